import { create, type Font } from 'fontkitten';
import { type FontResult, refused } from '../../shared/format/folder';
import { CASCADIA, type FontMetrics } from '../../shared/terminal/fonts';
import { fingerprintOf } from './fingerprint';
import { faceAt, startInCollection } from './sfnt';

// The build makes this a file of its own, which only a demo with a font loads.

const PRINTABLE_ASCII = Array.from({ length: 95 }, (_, index) => 0x20 + index);
const SIGNATURE = /^(\0\x01\0\0|true|OTTO|ttcf|wOFF|wOF2)/;

/** Where a WOFF or WOFF2 file gives its own length. */
const WOFF_LENGTH = 8;

/** Lines that are flatter or taller than this, in characters' widths, come from metrics that cannot be right. */
const LINE = { least: 1.4, most: 3.2 } as const;

/** Tells whether a console can use the font in `file`. Of a collection it takes the first that is monospaced. */
export function inspectFont(file: Buffer): FontResult {
  if (!SIGNATURE.test(file.toString('latin1', 0, 4))) return refused('is not a TrueType, OpenType or WOFF font');
  try {
    const bytes = wholeFaceOf(file);
    return bytes ? inspectFace(bytes) : refused('is damaged: its end is missing');
  } catch {
    return refused('is damaged: its tables cannot be read');
  }
}

/** The parser reads a table only when asked, so it would not notice a download that stopped half-way. */
function wholeFaceOf(file: Buffer): Buffer | undefined {
  const parsed = create(file);
  if (parsed.isCollection)
    return faceAt(file, startInCollection(file, Math.max(0, parsed.fonts.findIndex(isMonospaced))));
  if (parsed.type === 'TTF') return faceAt(file, 0);
  return file.readUInt32BE(WOFF_LENGTH) <= file.length ? file : undefined;
}

function inspectFace(bytes: Buffer): FontResult {
  const font = create(bytes) as Font;
  if (font.characterSet.length === 0 || !(font.unitsPerEm > 0)) return refused('is damaged: it has no characters');
  if (!PRINTABLE_ASCII.every((codePoint) => font.hasGlyphForCodePoint(codePoint)))
    return refused('lacks some of the letters, digits and signs of ASCII');
  if (!isMonospaced(font)) return refused('is not monospaced, so its columns would not line up');
  if (PRINTABLE_ASCII.slice(1).some((codePoint) => font.glyphForCodePoint(codePoint).path.commands.length === 0))
    return refused('is damaged: some of its letters have no shape');
  const family = String(font.familyName ?? 'Unnamed');
  return {
    ok: true,
    font: { ...metricsOf(font), family, fingerprint: fingerprintOf(bytes), bytes: new Uint8Array(bytes) },
  };
}

function isMonospaced(font: Font): boolean {
  const advances = PRINTABLE_ASCII.map((codePoint) => font.glyphForCodePoint(codePoint).advanceWidth);
  return Math.min(...advances) > 0 && Math.min(...advances) === Math.max(...advances);
}

function metricsOf(font: Font): FontMetrics {
  const advance = font.glyphForCodePoint(0x20).advanceWidth / font.unitsPerEm;
  const halfGap = Math.max(0, font.lineGap) / 2;
  const ascent = (font.ascent + halfGap) / font.unitsPerEm;
  const descent = (Math.abs(font.descent) + halfGap) / font.unitsPerEm;
  const line = (ascent + descent) / advance;
  if (ascent > descent && line >= LINE.least && line <= LINE.most) return { advance, ascent, descent };
  const scale = advance / CASCADIA.advance;
  return { advance, ascent: CASCADIA.ascent * scale, descent: CASCADIA.descent * scale };
}
