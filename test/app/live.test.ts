import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { journalIn, onOwnDisplay, pageOf, present, xdotool } from '../support/app';
import { folderWith, readText } from '../support/files';
import { CRASHER, ENDLESS, flakyServer, isRunning, LIVE_BASH, STUBBORN, talkOf } from '../support/live';
import { HOPELESS, NESTED, tooSlow, WORDS } from '../support/patterns';

onOwnDisplay();

const TALK = talkOf([
  ['echo first | tee -a log', 'canned first\n'],
  ['echo one real; sleep 600', 'one canned\ntwo canned\n'],
  ['echo third | tee -a log', 'canned third\n'],
]);

/** The stage and the presenter console side by side, with the program started in the app's data folder. */
async function presentLive(
  talk,
  { program = LIVE_BASH, patience = ENDLESS, flags = [], userData = folderWith() } = {},
) {
  const args = ['--rehearse', '--live', '--patience', String(patience), ...flags, '--', ...program];
  const shown = await present(talk, args, { userData });
  const presenter = await pageOf(shown.app, 'presenter');
  const bar = () => presenter.getByRole('region', { name: 'Live or canned' }).innerText();
  await expect.poll(bar).toMatch(/is ready|not running|still answers/);
  const cue = () => presenter.getByRole('region', { name: 'Next command' }).innerText();
  const click = async () => {
    await expect.poll(cue).toMatch(/Next types/i);
    xdotool('key', 'Next');
    await expect.poll(cue).toMatch(/Next runs/i);
    xdotool('key', 'Next');
    await expect.poll(cue).not.toMatch(/Next runs/i);
  };
  return { ...shown, presenter, bar, cue, click };
}

test('bash hangs half-way: the console counts down and says why, and the stage says nothing', async () => {
  const { screen, bar, click, presenter, userData } = await presentLive(TALK, { patience: 3 });
  await click();
  await click();
  await presenter.getByRole('timer').waitFor();
  expect(await bar()).toMatch(/^LIVE/);
  await expect.poll(bar).toMatch(/^CANNED\s+"echo one real; sleep 600" was silent for too long/);
  await click();
  await expect
    .poll(screen)
    .toBe(
      '$ echo first | tee -a log\nfirst\n$ echo one real; sleep 600\none real\ntwo canned\n$ echo third | tee -a log\ncanned third\n$',
    );
  expect(readText(userData, 'log')).toBe('first\n');
});

test('a pattern that would never finish leaves the stage running, and only the console names it', async () => {
  const talk = talkOf([
    ['head -1 data', 'first\n'],
    ['tail -1 data', 'second\n'],
  ]);
  const userData = folderWith({ data: `${WORDS}\n!${WORDS}\n` });
  const flags = ['--fail-on', NESTED, '--fail-on', `^!${HOPELESS}`];
  const { screen, bar, click } = await presentLive(talk, { flags, userData });
  await click();
  await click();
  await expect.poll(bar).toMatch(/^CANNED\s+"tail -1 data" printed something that could not be checked/);
  expect(await bar()).toContain(tooSlow('--fail-on', `^!${HOPELESS}`));
  await expect.poll(screen).toMatch(/^\$ head -1 data\ntwelve healthy [a-z\s]+\n\$ tail -1 data\nsecond\n\$$/);
});

test('Python hangs before any output, after a label that looks like its prompt', async () => {
  const label = `print('>>> ', end='', flush=True); time.sleep(1); print('real')`;
  const talk = talkOf(
    [
      [label, '@sleep 60000\ncanned\n'],
      ['time.sleep(600)', 'woke\n'],
    ],
    '@prompt=>>> \n',
  );
  const { screen, click } = await presentLive(talk, {
    program: ['python3', '-q'],
    patience: 1,
    flags: ['--before', 'import time'],
  });
  await click();
  await click();
  await expect.poll(screen).toBe(`>>> ${label}\n>>> real\n>>> time.sleep(600)\nwoke\n>>>`);
});

test('a server stops answering, and a button that was assigned takes over at once', async () => {
  const server = await flakyServer();
  const keys = JSON.stringify({ version: 1, bindings: [{ chord: 'F5', action: 'take-over' }] });
  const talk = talkOf([
    ['python3 get.py', 'pods: 3 canned\n'],
    ['python3 get.py again', 'pods: 4 canned\n'],
  ]);
  const { screen, click, bar } = await presentLive(talk, {
    userData: folderWith({ ...server.files, 'keys.json': keys }),
  });
  await click();
  await expect.poll(screen).toContain('real\n$');
  server.hang();
  await click();
  await expect.poll(bar).toContain('is running');
  xdotool('key', 'F5');
  await expect.poll(screen).toBe('$ python3 get.py\npods: 3 real\n$ python3 get.py again\npods: 4 canned\n$');
});

test('gdb shows the crash that is the point, dies, and is brought back live from the console', async () => {
  const userData = folderWith({ 'cart.c': CRASHER });
  execFileSync('gcc', ['-g', '-o', 'cart', 'cart.c'], { cwd: userData });
  const crash = 'Program received signal SIGSEGV, Segmentation fault.\n';
  const talk = talkOf(
    [
      ['run', crash],
      ['print total', '$1 = 7\n'],
      ['print total + 1', '$2 = 8\n'],
    ],
    '@prompt=(gdb) \n',
  );
  const flags = ['--before', 'set debuginfod enabled off'];
  const { screen, click, bar, presenter } = await presentLive(talk, {
    program: ['gdb', '-q', '-nx', './cart'],
    flags,
    userData,
  });
  await click();
  await expect.poll(screen).toMatch(/adding up\n\nProgram received signal SIGSEGV.*\(gdb\)$/s);
  expect(await bar()).toMatch(/^LIVE/);
  xdotool('type', 'shell kill -9 $PPID\n');
  await expect.poll(bar).toMatch(/^CANNED\s+The program has ended/);
  await click();
  await expect.poll(screen).toContain('$1 = 7');

  await presenter.getByRole('button', { name: 'Go live again…' }).click();
  const card = presenter.getByRole('region', { name: 'Go live again' });
  await expect
    .poll(() => card.innerText())
    .toMatch(/gdb -q -nx \.\/cart\nset debuginfod enabled off.*run.*print total/s);
  await card.getByRole('button', { name: 'Run 2 steps and go live' }).click();
  await expect.poll(bar).toMatch(/^LIVE/);
  await presenter.getByRole('button', { name: 'Next', exact: true }).click();
  await presenter.getByText('Next runs').waitFor();
  await presenter.getByRole('button', { name: 'Next', exact: true }).click();
  await expect.poll(screen).toMatch(/\$1 = 7\n\(gdb\) print total \+ 1\n\$2 = 43\n\(gdb\)$/);
});

test('the console can start a running program again, and a scripted exit is no alarm', async () => {
  const talk = talkOf([
    ['echo first | tee -a log', 'canned first\n'],
    ['exit', '@exit\n'],
  ]);
  const { screen, click, bar, presenter, userData } = await presentLive(talk);
  await click();
  await expect.poll(screen).toMatch(/\nfirst\n\$$/);
  xdotool('key', 'F9');
  await presenter.getByRole('button', { name: 'Go live again…' }).click();
  await presenter.getByText('No step has to be run first.').waitFor();
  await presenter.getByRole('checkbox', { name: 'Start the program again first' }).check();
  await presenter.getByRole('button', { name: 'Run 1 step and go live' }).click();
  await expect.poll(bar).toMatch(/^LIVE/);
  expect(readText(userData, 'log')).toBe('first\nfirst\n');
  await click();
  await expect.poll(bar).toMatch(/^ENDED\s.*has ended, as it does in the demo$/s);
});

test('a step that was unticked stays so while the talk goes on, and does not run', async () => {
  const talk = talkOf(['one', 'two', 'three'].map((word) => [`echo ${word} >> log`, '']));
  const { click, bar, presenter, userData } = await presentLive(talk);
  const open = () => presenter.getByRole('button', { name: 'Go live again…' }).click();
  const card = presenter.getByRole('region', { name: 'Go live again' });
  const ticks = () =>
    card.locator('li input').evaluateAll((boxes: HTMLInputElement[]) => boxes.map(({ checked }) => checked));
  const next = presenter.getByRole('button', { name: 'Next', exact: true });
  xdotool('key', 'F9');
  await click();
  await open();
  await card.getByRole('checkbox', { name: 'echo one' }).uncheck();
  await next.click();
  await presenter.getByText('Next runs').waitFor();
  await next.click();
  await expect.poll(ticks).toEqual([false, true]);
  await card.getByRole('checkbox', { name: 'Start the program again first' }).check();
  expect(await ticks()).toEqual([false, true]);
  await presenter.keyboard.press('Escape');
  await card.waitFor({ state: 'detached' });
  await open();
  await expect.poll(ticks).toEqual([false, true]);
  await card.getByRole('button', { name: 'Run 1 step and go live' }).click();
  await expect.poll(bar).toMatch(/^LIVE/);
  expect(readText(userData, 'log')).toBe('two\n');
});

test('the list of keys and the way back to live take turns, and Esc closes either', async () => {
  const { presenter } = await presentLive(TALK);
  const open = () =>
    presenter
      .getByRole('region', { name: /^(Keys|Go live again)$/ })
      .getByRole('heading')
      .allTextContents();
  xdotool('key', 'F9');
  await presenter.getByRole('button', { name: 'Go live again…' }).click();
  await presenter.getByRole('button', { name: 'Keys' }).click();
  await expect.poll(open).toEqual(['Keys']);
  await presenter.keyboard.press('Escape');
  await expect.poll(open).toEqual([]);
  await presenter.getByRole('button', { name: 'Go live again…' }).click();
  await expect.poll(open).toEqual(['Go live again']);
  await presenter.keyboard.press('Escape');
  await expect.poll(open).toEqual([]);
});

test('the console says that the program will answer a question, for as long as it can', async () => {
  const { presenter } = await presentLive(TALK);
  const advice = () => presenter.getByRole('region', { name: 'Commands with an answer' }).innerText();
  xdotool('type', 'kill -9 $$');
  await expect.poll(advice).toContain('The real program will answer this line.');
  xdotool('key', 'Return');
  await presenter.getByText('The program has ended.').waitFor();
  xdotool('type', 'ls');
  await expect.poll(advice).toMatch(/^No match.*echo first/is);
});

test('a question opens a real editor and a pager, and the clicker gets out of them', async () => {
  const { screen, click, cue, userData } = await presentLive(TALK);
  xdotool('type', 'vim -u NONE -N -n note\n');
  await expect.poll(cue).toContain('The real program has the keyboard');
  xdotool('type', 'ihllo');
  xdotool('key', 'Left', 'Left', 'Left', 'e', 'Escape');
  await expect.poll(screen).toMatch(/^hello\n~/);
  xdotool('type', ':wq\nseq 100 | less\n');
  await expect.poll(screen).toMatch(/^1\n2\n/);
  expect(readText(userData, 'note')).toBe('hello\n');
  xdotool('key', 'ctrl+f');
  await expect.poll(screen).not.toMatch(/^1\n/);
  xdotool('key', 'Next');
  await click();
  await expect.poll(screen).toBe('$ vim -u NONE -N -n note\n$ seq 100 | less\n$ echo first | tee -a log\nfirst\n$');
});

test('a flood leaves Ctrl+C working, and the leaving chord leaves no process behind', async () => {
  const { screen, exited, userData } = await presentLive(TALK, { userData: folderWith(STUBBORN) });
  xdotool('type', 'yes\n');
  await expect.poll(screen).toMatch(/^y\ny\n/);
  xdotool('key', 'ctrl+c');
  await expect.poll(screen).toMatch(/\^C\n\$$/);
  xdotool('type', 'sh stubborn.sh\n');
  const pids = () => (fs.existsSync(path.join(userData, 'pids')) ? readText(userData, 'pids').trim().split('\n') : []);
  await expect.poll(() => pids().map(isRunning)).toEqual([true, true]);
  xdotool('key', 'ctrl+shift+q');
  await exited;
  expect(pids().map(isRunning)).toEqual([false, false]);
});

test('a killed show resumes with its real output, and runs nothing again', async () => {
  const folder = folderWith(TALK);
  const first = await presentLive(folder);
  await first.click();
  xdotool('type', 'echo $$\n');
  await expect.poll(first.screen).toMatch(/\n\d+\n\$$/);
  const shown = await first.screen();
  await expect.poll(() => journalIn(first.userData)?.events.at(-1).output).toMatch(/^\d+\n$/);
  await first.kill();
  await expect.poll(() => isRunning(/\n(\d+)\n/.exec(shown)[1])).toBe(false);

  const second = await presentLive(folder, { userData: first.userData, flags: ['--resume'] });
  await expect.poll(second.screen).toBe(shown);
  expect(await second.bar()).toMatch(/^CANNED\s+The show was resumed/);
  expect(readText(first.userData, 'log')).toBe('first\n');
});

test('a secret that is typed in a live show is sent, and is not in the journal, even where it has no label', async () => {
  const secret = 'Qm73hZt5Lc8RnW2d';
  const { screen, userData } = await presentLive(TALK);
  xdotool('type', `echo ${secret} >kept\n`);
  await expect.poll(screen).toMatch(/>kept\n\$$/);
  xdotool('type', `DB_PASSWORD=${secret} wc -c <kept\n`);
  await expect
    .poll(() =>
      journalIn(userData)
        ?.events.slice(1)
        .map(({ line, output }) => [line, output ?? '']),
    )
    .toEqual([
      ['echo **************** >kept', ''],
      ['DB_PASSWORD=**************** wc -c <kept', '17\n'],
    ]);
  expect(JSON.stringify(journalIn(userData))).not.toContain(secret);
  expect(readText(userData, 'kept')).toBe(`${secret}\n`);
});

test('a program that will not start is reported on the console, and the show plays canned', async () => {
  const { screen, bar, click } = await presentLive(TALK, { program: ['no-such-program'] });
  expect(await bar()).toMatch(/^CANNED\s+Cannot start no-such-program: there is no such program/);
  await click();
  await expect.poll(screen).toBe('$ echo first | tee -a log\ncanned first\n$');
});

test('the stage’s page cannot switch live on', async () => {
  const { stage, bar, screen, userData } = await presentLive(TALK, { flags: ['--from', '2'] });
  expect(
    await stage.evaluate(() =>
      standin.getWayBack().then(
        () => 'served',
        () => 'refused',
      ),
    ),
  ).toBe('refused');
  await stage.evaluate(() => standin.goLive({ position: 1, restarts: false, steps: [0] }));
  xdotool('type', 'expr 7\n');
  await expect.poll(screen).toContain('\n7\n');
  expect(await bar()).toMatch(/^CANNED/);
  expect(fs.existsSync(path.join(userData, 'log'))).toBe(false);
});

test('without --live, no page can go live, and node-pty is not loaded', async () => {
  const { app, screen } = await present(TALK, ['--rehearse']);
  const presenter = await pageOf(app, 'presenter');
  await presenter.evaluate(() => standin.goLive({ position: 0, restarts: true, steps: [] }));
  xdotool('type', 'echo first | tee -a log\n');
  await expect.poll(screen).toContain('canned first');
  expect(await presenter.getByRole('region', { name: 'Live or canned' }).count()).toBe(0);
  expect(readText(`/proc/${app.process().pid}/maps`)).not.toContain('pty.node');
});
