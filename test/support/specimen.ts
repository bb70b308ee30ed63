import fs from 'node:fs';
import type { Page } from 'playwright-core';
import type { PNG } from 'pngjs';
import { patchOf, type Rgb } from './pixels';

// Each thing to look for has a colour of its own, so a screenshot can be judged with no word from the page.
const BOX: Rgb = [255, 0, 0];
const BLOCKS: Rgb = [0, 255, 0];
const ARROW: Rgb = [0, 0, 255];
const BRANCH: Rgb = [0, 255, 255];
const FOLDER: Rgb = [255, 0, 255];
const NO_GLYPH: Rgb = [255, 255, 0];

const inked = (colour: Rgb, text: string) => `\x1b[38;2;${colour.join(';')}m${text}\x1b[m`;

/** Each takes ten columns, and is printed seven times. */
const ROWS = [
  'Latin text',
  '⣿⡇⠛⣤⠶⢸⣀⠉⠿⡟',
  'Привет мир',
  '日本語「」',
  '한국어漢字',
  'Ελληνικά ½',
  'e\u0301→✓●❯…λ≠😀',
  'שלום مرحبا',
  'हिन्दी ไทยดี',
  '\x1b[1mЖир\x1b[3m bold\x1b[m \x1b[4mЖ\x1b[m',
  [...'0123456789'].map((digit) => `\x1b[${digit % 2 ? 37 : 97}m${digit}`).join(''),
];

const SPECIMEN = [
  inked(BOX, `┌${'─'.repeat(70)}┐`),
  ...ROWS.map((row) => inked(BOX, '│') + row.repeat(7) + inked(BOX, '│')),
  inked(BOX, `└${'─'.repeat(35)}`) + inked(BOX, `\x1b[1m${'─'.repeat(35)}┘`),
  `${inked(BLOCKS, '▐███\x1b[1m███▌')} ${inked(ARROW, '\ue0b0')} ${inked(BRANCH, '\ue0a0')} ${inked(FOLDER, '\uf07b')}  ${inked(NO_GLYPH, '\u{10fffd}')}`,
  inked(BLOCKS, '▝▀▀▀▀▀▀▘'),
].join('\n');

/** At 74x17 the rows are set further apart than the font would have them. */
export const specimenDemo = (settings = '@size=74x17\n') => ({
  'rules.txt': `@prompt=> \n${settings}@startup=specimen.txt\n`,
  'specimen.txt': `${SPECIMEN}\n`,
});

/** What is wrong with a screenshot of the specimen. */
export function flawsIn(picture: PNG) {
  const box = patchOf(picture, BOX, 30);
  const blocks = patchOf(picture, BLOCKS, 30);
  const [arrow, branch, folder, missing] = [ARROW, BRANCH, FOLDER, NO_GLYPH].map((colour) =>
    patchOf(picture, colour, 110),
  );
  const cell = { width: box.xs.length / 71, height: box.ys.length / (ROWS.length + 1) };
  // The very tip of a corner is smoothed, and so is left out.
  const checks = {
    'the box is missing': box.count > 0,
    'a row ends early or late, or a side has a gap': box.ys
      .slice(1, -1)
      .every((y) => box.has(box.left, y) && box.has(box.right, y)),
    'the top or bottom has a gap': box.xs.slice(1, -1).every((x) => box.has(x, box.top) && box.has(x, box.bottom)),
    'the blocks have seams': blocks.filled === 1 && blocks.xs.length > 6.5 * cell.width,
    'the arrow is no triangle as tall as its row':
      arrow.filled > 0.4 && arrow.filled < 0.65 && arrow.ys.length > 0.8 * cell.height,
    'the branch is missing': branch.count > 0 && branch.count !== missing.count,
    'the folder is not solid': folder.filled > 0.7 && folder.xs.length > 0.7 * cell.width,
  };
  return Object.entries(checks).flatMap(([flaw, isFine]) => (isFine ? [] : [flaw]));
}

const systemFont = (name: string) => () => fs.readFileSync(`/usr/share/fonts/truetype/${name}`);
export const monospacedFont = systemFont('dejavu/DejaVuSansMono.ttf');
export const proportionalFont = systemFont('dejavu/DejaVuSans.ttf');
/** Five megabytes of Chinese, in a collection whose second font is the monospaced one. */
export const hugeFont = systemFont('wqy/wqy-microhei.ttc');

/** The same font, with other numbers in one of its tables. */
export function withTable(font: Buffer, tag: string, change: (table: Buffer) => void) {
  const copy = Buffer.from(font);
  change(copy.subarray(copy.readUInt32BE(copy.indexOf(tag) + 8)));
  return copy;
}

/** The fonts that the browser really drew an element's text with. */
export async function fontsDrawing(page: Page, selector: string) {
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send('DOM.getDocument');
  await session.send('CSS.enable');
  const { nodeId } = await session.send('DOM.querySelector', { nodeId: root.nodeId, selector });
  // The element is replaced whenever its row is drawn again.
  const { fonts } = await session.send('CSS.getPlatformFontsForNode', { nodeId }).catch(() => ({ fonts: [] }));
  await session.detach();
  return fonts.map(({ familyName }) => familyName).join();
}
