import fs from 'node:fs';
import { GlobalFonts } from '@napi-rs/canvas';
import { create, type Font } from 'fontkitten';
import { CASCADIA, type DemoFont, isSymbol, SYMBOL_FONT, scaleOf } from '../../../shared/terminal/fonts';
import { installed } from '../../installation';
import type { Face } from './scene';

/** The pages' own copies of Cascadia Mono: one file for each script and weight. */
const CASCADIA_FILE = /^cascadia-mono-.+-(400|700)-normal/;
const SYMBOLS = 'Standin Symbols';
const OWN = 'Standin Demo';
/** Other fonts have some of these in outline, and would come first. */
const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;
const EMOJI_FAMILIES = ['Apple Color Emoji', 'Segoe UI Emoji', 'Noto Color Emoji'];

/** The stage's fonts, for a canvas. A character that they lack comes from the computer's own. */
export class TypeCase {
  readonly #ownScale: number;
  readonly #own: Font | undefined;
  readonly #cascadia = { 400: [] as string[], 700: [] as string[] };

  constructor(font: DemoFont | undefined) {
    const read = (...file: string[]): Buffer => fs.readFileSync(installed('dist', 'renderer', ...file));
    for (const file of fs.readdirSync(installed('dist', 'renderer', 'assets')).sort()) {
      const weight = CASCADIA_FILE.exec(file)?.[1];
      if (weight !== '400' && weight !== '700') continue;
      GlobalFonts.register(read('assets', file), file);
      this.#cascadia[weight].push(file);
    }
    GlobalFonts.register(read(SYMBOL_FONT.file), SYMBOLS);
    const isTaken = font && GlobalFonts.register(Buffer.from(font.bytes), OWN);
    if (font && !isTaken) console.error(`standin: the font ${font.family} is damaged, so the video uses the default.`);
    this.#own = isTaken ? (create(Buffer.from(font.bytes)) as Font) : undefined;
    this.#ownScale = scaleOf(font ?? CASCADIA);
  }

  /** The font for a character, in CSS's words. */
  fontFor(text: string, { isBold, isItalic }: Face, size: number): string {
    const style = `${isItalic ? 'italic ' : ''}${isBold ? 'bold ' : ''}`;
    const font = (scale: number, families: readonly string[]): string =>
      `${size * scale}px ${families.map((family) => `"${family}"`).join()}`;
    if (EMOJI.test(text)) return font(1, EMOJI_FAMILIES);
    if (this.#own?.hasGlyphForCodePoint(text.codePointAt(0) ?? 0)) return style + font(this.#ownScale, [OWN]);
    return isSymbol(text) ? font(SYMBOL_FONT.scale, [SYMBOLS]) : style + font(1, this.#cascadia[isBold ? 700 : 400]);
  }
}
