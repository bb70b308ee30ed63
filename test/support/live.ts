import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { liveRunOf } from '../../main/live/live-run-of';
import { clockOf } from '../../shared/show/clock';
import { Show } from '../../shared/show/show';
import { folderWith } from './files';
import { demoOf, emulator } from './show';

export const LIVE_BASH = ['env', 'PS1=real$ ', 'HISTFILE=/dev/null', 'INPUTRC=/dev/null', 'bash', '--norc'];
/** Long enough that no busy machine causes a takeover. */
export const ENDLESS = 600;

/** A demo whose script is `steps`, each a command and its canned answer. A command may go on with `@answer` lines. */
export function talkOf(steps: [string, string][], rules = '@prompt=$ \n') {
  const named = steps.map(([command], index) => `${command.split('\n')[0]}=${index}.txt\n`);
  return {
    'rules.txt': `@typing=1000\n${rules}${named.join('')}`,
    'script.txt': steps.map(([command]) => `${command}\n`).join(''),
    ...Object.fromEntries(steps.map(([, answer], index) => [`${index}.txt`, answer])),
  };
}

/** A show with no window, on the real clock and a real program, which starts in a folder that holds `files`. */
export async function liveShow(
  talk: Record<string, string>,
  { files = {}, grid = { columns: 60, rows: 16 }, ...setup } = {},
) {
  const [demo, folder, screen] = [demoOf(talk), folderWith(files), emulator(grid)];
  const live = liveRunOf(demo, { program: LIVE_BASH, patience: ENDLESS, folder, ...setup });
  let written = '';
  const write = (text: string) => {
    written += text;
    screen.write(text);
  };
  const sink = { write, repaint: screen.repaint, isBusy: () => false };
  const show = new Show({ demo, live, grid, sink, clock: clockOf(globalThis) });
  const end = () => {
    show.stop();
    live.end();
  };
  onTestFinished(end);
  live.begin(grid);
  show.begin();
  await expect.poll(() => live.status.programState).toMatch(/ready|ended/);
  const cue = (name) => show.send({ kind: 'cue', cue: name });
  const atPrompt = () => expect.poll(() => show.status.phase).toBe('waiting');
  /** Types and enters what the script has next, by two clicks. */
  const click = async () => {
    cue('next');
    await expect.poll(() => show.status.isDueTyped && show.status.phase !== 'typing').toBe(true);
    cue('next');
  };
  const type = (text: string) => show.send({ kind: 'text', text });
  return {
    ...screen,
    demo,
    show,
    live,
    folder,
    end,
    cue,
    click,
    type,
    atPrompt,
    /** All that was ever written, even if it was drawn over. */
    written: () => written,
    step: () => click().then(atPrompt),
    ask(line: string) {
      type(`${line}\n`);
      return atPrompt();
    },
    holdsFor: (kind: string) => expect.poll(() => show.status.hold?.kind).toBe(kind),
    read: (name: string) =>
      fs.existsSync(path.join(folder, name)) ? fs.readFileSync(path.join(folder, name), 'utf8') : '',
  };
}

/** A server on loopback that answers with one line, until it is told to hang or to close. */
export async function flakyServer() {
  let isHanging = false;
  const server = http.createServer((_, response) => void (isHanging || response.end('pods: 3 real\n')));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(close);
  const fetching = `import urllib.request as u\nprint(u.build_opener(u.ProxyHandler({})).open('${url}').read().decode(), end='')\n`;
  return { files: { 'get.py': fetching }, close, hang: () => (isHanging = true) };
}

/** A zombie has ended, though nobody has collected it. */
export function isRunning(pid: number | string) {
  try {
    return !/\) Z /.test(fs.readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Starts two processes that ignore signals, one of them a daemon with no environment, and writes their ids to `pids`. */
export const STUBBORN = {
  'stubborn.sh': `trap '' HUP INT TERM\n(env -i setsid sh -c 'echo $$ >> pids; exec sleep 600' &)\necho $$ >> pids\nexec sleep 600\n`,
};

export const CRASHER =
  '#include <stdio.h>\nint main(void) {\n  int total = 42;\n  puts("adding up");\n  return *(int *)0 + total;\n}\n';
