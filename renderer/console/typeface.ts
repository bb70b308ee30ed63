import { CASCADIA, type DemoFont, lineOf, SYMBOL_FONT, scaleOf } from '../../shared/terminal/fonts';

/** What all of a page's consoles are set in. Whatever the font, a character is as wide as in Cascadia Mono. */
export interface Typeface {
  /** For CSS. */
  readonly families: string;
  /** The height of a row, in ems. */
  readonly line: number;
}

export const BUILT_IN_TYPEFACE: Typeface = {
  families: '"Cascadia Mono", "Standin Symbols", monospace',
  line: lineOf(CASCADIA),
};

/** The DOM's types lack this descriptor. */
type Descriptors = FontFaceDescriptors & { readonly sizeAdjust: string };

const listeners = new Set<() => void>();
let typeface = BUILT_IN_TYPEFACE;
let ownFace: FontFace | undefined;

const percent = (share: number): string => `${100 * share}%`;

export function currentTypeface(): Typeface {
  return typeface;
}

/** Returns how to stop listening. */
export function onTypefaceChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** The browser fetches the symbols only when a console first shows one. */
export function offerSymbols(source: string | Uint8Array<ArrayBuffer> = `url(/${SYMBOL_FONT.file})`): void {
  const descriptors: Descriptors = {
    unicodeRange: SYMBOL_FONT.ranges.map((range) => `U+${range.map((end) => end.toString(16)).join('-')}`).join(),
    sizeAdjust: percent(SYMBOL_FONT.scale),
    // With every weight claimed, bold text does not smear its symbols.
    weight: '100 900',
    display: 'block',
  };
  document.fonts.add(new FontFace('Standin Symbols', source, descriptors));
}

/** xterm measures its font when it opens, so no console may open before this resolves. */
export async function loadConsoleFont(): Promise<void> {
  await document.fonts.load('16px "Cascadia Mono"').catch(() => []);
}

/** Sets the page's consoles in a demo's own font, or in the default. False if the browser refuses the font. */
export async function setConsoleFont(font: DemoFont | undefined): Promise<boolean> {
  const own = font && ownTypeface(font);
  const previous = ownFace;
  ownFace = own?.face;
  const isLoaded = await own?.face.load().then(Boolean, () => false);
  if (previous) document.fonts.delete(previous);
  if (ownFace === own?.face) {
    if (own && isLoaded) document.fonts.add(own.face);
    typeface = own && isLoaded ? own : BUILT_IN_TYPEFACE;
    for (const listener of listeners) listener();
  }
  return isLoaded !== false;
}

function ownTypeface(font: DemoFont): Typeface & { face: FontFace } {
  const { fingerprint, bytes, ascent, descent } = font;
  const family = `demo-${fingerprint}`;
  const descriptors: Descriptors = {
    sizeAdjust: percent(scaleOf(font)),
    ascentOverride: percent(ascent),
    descentOverride: percent(descent),
    lineGapOverride: percent(0),
  };
  return {
    face: new FontFace(family, bytes, descriptors),
    families: `${family}, ${BUILT_IN_TYPEFACE.families}`,
    line: lineOf(font),
  };
}
