import fs from 'node:fs';
import { createRequire } from 'node:module';
import type SubsetFont from 'subset-font';
import type { PageFonts } from '../../shared/page-data';
import { type DemoFont, isSymbol, SYMBOL_FONT } from '../../shared/terminal/fonts';
import { installed } from '../installation';

/** Whoever has the page can type these, whatever the demo holds. */
const TYPABLE = Array.from({ length: 0x100 - 0x20 }, (_, index) => String.fromCharCode(0x20 + index)).join('');

/** A font keeps the names that hold its licence, and loses its ligatures. WOFF2 would take many seconds over a large one. */
const SUBSET = { targetFormat: 'woff' as const, preserveNameIds: [13, 14], keepFeatures: ['ccmp', 'mark', 'mkmk'] };

/** A demo that is too large for the page's aim anyway is not made to lose its font over it. */
const LEAST_ROOM = 200_000;
/** Characters differ in size, so a smaller subset aims a little below what would fit. */
const MARGIN = 0.9;

async function subset(font: Uint8Array, characters: string): Promise<string> {
  const subsetFont: typeof SubsetFont = createRequire(import.meta.url)('subset-font');
  return (await subsetFont(Buffer.from(font), characters, SUBSET)).toString('base64');
}

/** The characters beyond Latin-1 in `texts`, the commonest first. */
function rareCharactersOf(texts: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const text of texts)
    for (const [character] of text.matchAll(/[^\0-\xff]/gu)) counts.set(character, (counts.get(character) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([character]) => character);
}

/** The fonts that a page with these texts needs, in about `room` characters. */
export async function pageFontsFor(
  texts: readonly string[],
  font: DemoFont | undefined,
  room: number,
): Promise<PageFonts> {
  const characters = rareCharactersOf(texts);
  const needed = characters.filter(isSymbol).join('');
  const symbols = needed ? await subset(fs.readFileSync(installed('dist', 'renderer', SYMBOL_FONT.file)), needed) : '';
  const left = room - symbols.length;
  return {
    symbols: symbols || undefined,
    own: font && (await ownFont(font, characters, left > 0 ? left : LEAST_ROOM)),
  };
}

/** Where room is short, the rarest characters are left to the reader's own fonts. */
async function ownFont(font: DemoFont, characters: string[], room: number): Promise<PageFonts['own']> {
  const { bytes, family, fingerprint, advance, ascent, descent } = font;
  for (let kept = characters.length; ; ) {
    const base64 = await subset(bytes, TYPABLE + characters.slice(0, kept).join('')).catch(() => undefined);
    if (base64 !== undefined && base64.length <= room) return { family, fingerprint, advance, ascent, descent, base64 };
    if (base64 === undefined || kept === 0) {
      const cause = base64 === undefined ? 'is damaged' : 'does not fit in the page';
      console.error(`standin: the font ${family} ${cause}, so the page uses the default.`);
      return undefined;
    }
    kept = Math.floor((MARGIN * kept * room) / base64.length);
  }
}
