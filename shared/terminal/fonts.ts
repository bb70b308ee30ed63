/** In ems. */
export interface FontMetrics {
  /** The width of each character. */
  readonly advance: number;
  readonly ascent: number;
  readonly descent: number;
}

/** A demo's own font, which is known to be monospaced. */
export interface DemoFont extends FontMetrics {
  readonly family: string;
  /** Stands for its bytes. */
  readonly fingerprint: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export const FONT_FILE = /\.(ttf|otf|ttc|woff2?)$/i;

export const CASCADIA: FontMetrics = { advance: 1200 / 2048, ascent: 1900 / 2048, descent: 480 / 2048 };

/** Every font is scaled to Cascadia Mono's width, which leaves cells that fit whatever it lacks and the built-in fonts have. */
export const scaleOf = ({ advance }: FontMetrics): number => CASCADIA.advance / advance;

/** The height of a row, in ems. */
export const lineOf = (font: FontMetrics): number => (font.ascent + font.descent) * scaleOf(font);

/** The Powerline and Nerd Font symbols: their file among the app's pages, and their code points. */
export const SYMBOL_FONT = {
  file: 'symbols.woff2',
  /** The symbols are an em wide, with margins. At this size the widest reach a little past their cell, as in a Nerd Font. */
  scale: 0.8,
  ranges: [
    [0x23fb, 0x23fe],
    [0x2b58, 0x2b58],
    [0xe000, 0xf533],
    [0xf0001, 0xf1af0],
  ],
} as const;

export function isSymbol(character: string): boolean {
  const codePoint = character.codePointAt(0) ?? 0;
  return SYMBOL_FONT.ranges.some(([first, last]) => codePoint >= first && codePoint <= last);
}
