import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { captureLog } from '../../main/capture/capture';
import { transcriptOf } from '../../main/export/text';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { checkDemo } from '../../shared/check/check';
import { filmOf } from '../../shared/show/film';
import { readText } from '../support/files';
import { demoOf, emulator } from '../support/show';

// Beside each sample: its `.commands`; lines that its text has, in `.expect`; pieces that show one after another, in
// `.frames`; rows that stand together, in `.screen`; and patterns that must be nowhere, in `.absent`.
const FOLDER = 'test/samples';
const SAMPLES = fs.readdirSync(FOLDER).filter((name) => /\.(?:cast|txt|typescript)$/.test(name));
const LONG_ENOUGH_TO_SEE_MS = 30;

function beside(sample: string, kind: string) {
  const file = path.join(FOLDER, sample.replace(/\w+$/, kind));
  return fs.existsSync(file) ? readText(file).split(/\r?\n/).slice(0, -1) : [];
}

async function screensOf(demo) {
  const grid = demo.settings.size ?? { columns: 80, rows: 24 };
  const { write, view } = emulator(grid);
  const outputs = [...filmOf(demo, grid, {})].filter(({ kind }) => kind === 'output');
  const screens: string[] = [];
  for (const [index, { text, ms }] of outputs.entries()) {
    write(text);
    if ((outputs[index + 1]?.ms ?? Infinity) - ms >= LONG_ENOUGH_TO_SEE_MS) screens.push(await view());
  }
  return screens;
}

/** Those of `wanted` that are found in order, each in a later item than the one before. */
function foundInOrder(wanted: string[], items: string[], has: (item: string, piece: string) => boolean) {
  let at = -1;
  return wanted.filter((piece) => {
    const found = items.findIndex((item, index) => index > at && has(item, piece));
    at = Math.max(at, found);
    return found >= 0;
  });
}

test.each(SAMPLES)('%s', async (sample) => {
  const capture = await captureLog(sample, readText(FOLDER, sample));
  const files = Object.fromEntries(demoFilesOf(capture.session));
  const demo = demoOf(files);
  const screens = await screensOf(demo);
  const side = (kind: string) => beside(sample, kind);

  expect(checkDemo(demo).filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(capture.doubts.filter((doubt) => !doubt.includes('whole recording'))).toEqual([]);
  const echoed = capture.session.steps.filter(({ inside }) => inside !== 'hidden-answer');
  expect(echoed.map(({ command }) => command)).toEqual(side('commands'));
  const lines = (await transcriptOf(demo)).split('\n');
  expect(foundInOrder(side('expect'), lines, (line, piece) => line.trimEnd() === piece)).toEqual(side('expect'));
  expect(foundInOrder(side('frames'), screens, (screen, piece) => screen.includes(piece))).toEqual(side('frames'));
  expect(screens).toContainEqual(expect.stringContaining(side('screen').join('\n')));
  const everything = [...Object.entries(files).flat(), ...screens].join('\n');
  expect(side('absent').filter((pattern) => new RegExp(pattern, 'm').test(everything))).toEqual([]);
});
