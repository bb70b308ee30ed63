import { createCanvas, ImageData, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import type { DemoFont } from '../../../shared/terminal/fonts';
import { drawShape, mayBeShape } from '../../../shared/terminal/shapes';
import type { Layout } from './layout';
import { type Pixel, pixelOf } from './pixel';
import type { SceneCell } from './scene';
import { TypeCase } from './type-case';

/** The pixels that a character covers. `x` counts from its cell's left edge, and may reach into the next cells. */
export type Glyph = readonly Dot[];

interface Dot {
  readonly x: number;
  readonly y: number;
  /** From 1 to 255. */
  readonly opacity: number;
  /** Only an emoji has colours of its own. */
  readonly colour: Pixel | undefined;
}

/** A talk in Chinese can show thousands of characters. Past this many, they are drawn afresh. */
const MOST_KEPT = 1000;
/** The widest character, with a cell to spare on each side. */
const CELLS_ACROSS = 4;
const WHITE = 0xffffff;

// xterm's drawing of shapes expects a browser's globals.
Object.assign(globalThis, { ImageData, Path2D });
const ownerDocument = { createElement: () => createCanvas(1, 1) };

/** Draws each character once, in white, and keeps its pixels. */
export class Glyphs {
  readonly #layout: Layout;
  readonly #typeCase: TypeCase;
  readonly #context: SKRSContext2D;
  readonly #kept = new Map<string, Glyph>();

  constructor(layout: Layout, font: DemoFont | undefined) {
    const { cell } = layout;
    this.#layout = layout;
    this.#typeCase = new TypeCase(font);
    this.#context = Object.assign(createCanvas(CELLS_ACROSS * cell.width, cell.height), { ownerDocument }).getContext(
      '2d',
    );
  }

  of(cell: SceneCell): Glyph {
    const key = `${Number(cell.isBold)}${Number(cell.isItalic)}${cell.text}`;
    if (this.#kept.size >= MOST_KEPT) this.#kept.clear();
    const glyph = this.#kept.get(key) ?? this.#draw(cell);
    this.#kept.set(key, glyph);
    return glyph;
  }

  #draw(character: SceneCell): Glyph {
    const [context, { cell, fontSize, baseline }] = [this.#context, this.#layout];
    const { width, height } = context.canvas;
    context.clearRect(0, 0, width, height);
    context.fillStyle = context.strokeStyle = '#ffffff';
    context.save();
    const isShape = mayBeShape(character.text) && drawShape(context, character.text, cell);
    context.restore();
    if (isShape) return dotsOf(context.getImageData(0, 0, cell.width, height), 0);
    context.font = this.#typeCase.fontFor(character.text, character, fontSize);
    context.textAlign = 'center';
    context.fillText(character.text, cell.width * (1 + character.width / 2), baseline);
    return dotsOf(context.getImageData(0, 0, width, height), cell.width);
  }
}

function dotsOf({ data, width }: ImageData, left: number): Glyph {
  const dots: Dot[] = [];
  for (let at = 0; at < data.length; at += 4) {
    const opacity = data[at + 3] ?? 0;
    const colour = pixelOf([data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0]);
    if (opacity > 0) dots.push({ x: ((at / 4) % width) - left, y: Math.floor(at / 4 / width), opacity, colour });
  }
  const hasColours = dots.some(({ colour }) => colour !== WHITE);
  return hasColours ? dots : dots.map((dot) => ({ ...dot, colour: undefined }));
}
