// What the studio's main process does with a form, on plain Node. Like the studio it lives on after its program, and
// never calls process.exit.
import fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { readLiveForm } from '../../main/app/studio/read-live-form';
import { locateDemo } from '../../main/files/locate';
import { RealProgram } from '../../main/program/real-program';
import { typeSetUp, waitOffStage } from '../../main/program/set-up';
import { TranscribingDriver } from '../../main/program/transcribing-driver';

const GRID = { columns: 200, rows: 20 };

async function run(fields) {
  const read = readLiveForm({ before: '', patience: '', failOn: '', replace: '', prompt: '', ...fields });
  if ('mistake' in read) return read;
  const { program: words, folder, before } = read.setup;
  const program = new RealProgram(words, GRID, folder);
  const driver = new TranscribingDriver(program);
  await typeSetUp(driver, await waitOffStage(driver), before);
  const lines = (await driver.finish()).filter(({ kind }) => kind === 'line').map(({ text }) => text);
  program.end();
  // A window can be resized, and a key pressed, at any moment of a program's end.
  while (!program.hasEnded) {
    program.resize(GRID);
    program.type('k');
    await delay(20);
  }
  program.end();
  return { lines };
}

async function main({ form, demos, staysUntil }) {
  console.log(JSON.stringify(form ? await run(form) : demos.map((demo) => locateDemo(demo))));
  while (staysUntil && !fs.existsSync(staysUntil)) await delay(50);
}

void main(JSON.parse(fs.readFileSync(0, 'utf8')));
