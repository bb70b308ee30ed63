import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/files';
import { liveShow, talkOf } from '../support/live';

const COUNTER = `#include <stdio.h>
#include <unistd.h>
int total;
void add(int amount) { total += amount; }
int main(void) {
  FILE *pid = fopen("pid", "w");
  fprintf(pid, "%d", getpid());
  fclose(pid);
  add(20);
  add(22);
}
`;

const TALK = talkOf(
  [
    ['run', 'canned run\n'],
    ['continue', 'canned continue\n'],
    ['print total', '$1 = canned\n'],
  ],
  '@prompt=(gdb) \n',
);

/** A show that has run its first step, and whose debuggee has then been sent `signal`. */
async function withDebuggeeKilled(signal: NodeJS.Signals) {
  const folder = folderWith({ 'counter.c': COUNTER });
  execFileSync('gcc', ['-g', '-o', 'counter', 'counter.c'], { cwd: folder });
  const stage = await liveShow(TALK, {
    program: ['gdb', '-q', '-nx', './counter'],
    before: ['set debuginfod enabled off', 'break add'],
    grid: { columns: 120, rows: 30 },
    folder,
  });
  await stage.step();
  expect(await stage.text()).toContain('add (amount=20)');
  process.kill(Number(fs.readFileSync(path.join(folder, 'pid'), 'utf8')), signal);
  return stage;
}

test.each(['SIGTERM', 'SIGHUP', 'SIGINT', 'SIGKILL'] as const)(
  'the room never sees that the program under gdb got %s',
  async (signal) => {
    const stage = await withDebuggeeKilled(signal);
    await stage.step();
    await stage.step();
    expect(await stage.text()).toMatch(
      /\n\(gdb\) continue\n(Continuing\.\n\n?)?canned continue\n\(gdb\) print total\n\$1 = canned\n\(gdb\)$/,
    );
    expect(stage.live.status.reason).toMatch(/^"continue" failed: /);
  },
);

test('a gdb whose debuggee has died can be started again, and catches up from the first step', async () => {
  const stage = await withDebuggeeKilled('SIGKILL');
  await stage.step();
  await expect.poll(() => stage.live.status.programState).toBe('ready');
  const { restart, steps, afresh } = stage.live.wayBackAt(2);
  expect([restart, steps.map(({ command }) => command)]).toEqual([undefined, ['continue']]);
  expect(afresh).toMatchObject({
    restart: ['gdb -q -nx ./counter', 'set debuginfod enabled off', 'break add'],
    steps: [{ command: 'run' }, { command: 'continue' }],
  });
  stage.live.goLive({ position: 2, restarts: true, steps: [0, 1] }, () => 2);
  await expect.poll(() => stage.live.status.isLive).toBe(true);
  await stage.step();
  expect(await stage.text()).toMatch(/\n\$1 = 20\n\(gdb\)$/);
});
