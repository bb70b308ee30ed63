import { type Colour, colourOf, type Rgb, type Style } from './style';

/** What coloured text is drawn on. Colours are `#rrggbb`. */
export interface Ground {
  readonly background: string;
  readonly foreground: string;
  /** The sixteen ANSI colours. */
  readonly palette: readonly string[];
}

export interface Ink {
  readonly colour: string;
  readonly background?: string;
}

/** WCAG's least contrast for body text. */
export const READABLE = 4.5;
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

export function rgbOfHex(hex: string): Rgb {
  const value = Number.parseInt(hex.slice(-6), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

const hexOf = (rgb: Rgb): string => `#${rgb.map((part) => part.toString(16).padStart(2, '0')).join('')}`;

/** After the sixteen come xterm's cube of 216 colours, and its 24 greys. */
export function rgbOf(colour: Colour, palette: readonly string[]): Rgb {
  if (typeof colour !== 'number') return colour;
  if (colour < 16) return rgbOfHex(palette[colour] ?? '000000');
  const level = (place: number): number =>
    colour >= 232 ? 8 + 10 * (colour - 232) : (CUBE_LEVELS[Math.floor((colour - 16) / place) % 6] ?? 0);
  return [level(36), level(6), level(1)];
}

function luminanceOf([red, green, blue]: Rgb): number {
  const linear = (part: number): number => (part <= 10 ? part / 255 / 12.92 : ((part / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

export function contrastOf(one: Rgb, other: Rgb): number {
  const ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const part = (index: 0 | 1 | 2): number => Math.round(from[index] + (to[index] - from[index]) * share);
  return [part(0), part(1), part(2)];
}

/** Moves a colour towards black or white, just as far as it takes to be read. */
function readableOn(paper: Rgb, colour: Rgb): Rgb {
  const extreme: Rgb = contrastOf(paper, [0, 0, 0]) > contrastOf(paper, [255, 255, 255]) ? [0, 0, 0] : [255, 255, 255];
  for (let share = 0; share < 1; share += 0.05) {
    const moved = mix(colour, extreme, share);
    if (contrastOf(moved, paper) >= READABLE) return moved;
  }
  return extreme;
}

/** The colours for text that is being edited, which must be readable whatever its style. */
export function inkOf(style: Style, { palette, ...ground }: Ground): Ink {
  const layer = (name: 'foreground' | 'background'): Rgb =>
    style[name] ? rgbOf(colourOf(style[name]), palette) : rgbOfHex(ground[name]);
  const [text, paper] = style.inverse
    ? [layer('background'), layer('foreground')]
    : [layer('foreground'), layer('background')];
  return {
    colour: hexOf(readableOn(paper, style.dim || style.concealed ? mix(text, paper, 0.5) : text)),
    background: style.inverse || style.background ? hexOf(paper) : undefined,
  };
}
