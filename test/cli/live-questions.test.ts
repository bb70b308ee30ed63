import { describe, expect, test } from 'vitest';
import { Show } from '../../shared/show/show';
import { isRunning, liveShow, STUBBORN, talkOf } from '../support/live';
import { emulator, fakeClock } from '../support/show';

const LOGGED = talkOf(
  [
    ['echo first | tee -a log', 'canned first\n'],
    ['echo second | tee -a log', 'canned second\n'],
    ['echo third | tee -a log', 'canned third\n'],
  ],
  '@prompt=$ \n@tool=bash\n@guard=on\n',
);
const FIRST = '$ echo first | tee -a log\nfirst\n$';

describe('a line with no canned answer', () => {
  test('is answered for real, and the script goes on where it was', async () => {
    const stage = await liveShow(LOGGED);
    await stage.ask('expr 6 \\* 7');
    await stage.ask('cat missing');
    await stage.step();
    expect(await stage.text()).toBe(
      `$ expr 6 \\* 7\n42\n$ cat missing\ncat: missing: No such file or directory\n${FIRST}`,
    );
    expect(stage.live.answers).toEqual([
      { command: 'expr 6 \\* 7', lines: ['42'], endsOpen: false },
      { command: 'cat missing', lines: ['cat: missing: No such file or directory'], endsOpen: false },
      { command: 'echo first | tee -a log', step: 0, lines: ['first'], endsOpen: false },
    ]);
  });

  test('waits its turn when it is typed ahead', async () => {
    const stage = await liveShow(LOGGED);
    stage.type('sleep 1; expr 1\nexpr 2\necho first | tee -a log\n');
    await expect.poll(stage.text).toBe(`$ sleep 1; expr 1\n1\n$ expr 2\n2\n${FIRST}`);
  });

  test('is held as usual once the program has ended', async () => {
    const stage = await liveShow(LOGGED);
    await stage.ask('exit');
    await stage.ask('ls');
    expect(stage.show.status.isLineHeld).toBe(true);
    expect(await stage.text()).toBe('$ exit\n$ ls');
  });

  test('gives its keys to a pager, and those after q to the show', async () => {
    const stage = await liveShow(LOGGED);
    stage.type('seq 100 | less\n');
    await expect.poll(stage.view).toMatch(/^1\n/);
    stage.show.send({ kind: 'key', key: 'down', sequence: '\x1b[B' });
    await expect.poll(stage.view).toMatch(/^2\n/);
    for (const key of 'qexpr 5\n') stage.type(key);
    await expect.poll(stage.view).toBe('$ seq 100 | less\n$ expr 5\n5\n$');
  });

  test('gives its keys to an editor', async () => {
    const stage = await liveShow(LOGGED);
    stage.type('vim -u NONE -n note\n');
    await stage.holdsFor('keys');
    stage.type('ihello');
    await expect.poll(stage.view).toMatch(/^hello\n~/);
    stage.show.send({ kind: 'program-key', sequence: '\x1b' });
    stage.type(':wq\n');
    await expect.poll(stage.view).toBe('$ vim -u NONE -n note\n$');
    expect(stage.read('note')).toBe('hello\n');
  });

  test('may be a program with prompts of its own, or go on over several lines', async () => {
    const stage = await liveShow(LOGGED);
    stage.type('python3 -q\n');
    await expect.poll(stage.text).toContain('>>>');
    stage.type('6 * 7\nexit()\n');
    await expect.poll(stage.text).toBe('$ python3 -q\n>>> 6 * 7\n42\n>>> exit()\n$');
    stage.type('expr "a\nb"\n');
    await expect.poll(stage.text).toContain('\n$ expr "a\n> b"\na\nb\n$');
  });

  const STUCK = [
    'sleep 600',
    'seq 100 | less',
    'seq 100 | less -X',
    'vim -u NONE -n',
    'top',
    'python3 -q',
    'cat',
    'expr "open',
    'yes',
  ];
  test.each(
    STUCK.flatMap((line) => [
      [line, 'next'],
      [line, 'interrupt'],
    ]),
  )('%j gives the prompt back at %s, and the next step is real', async (line, cue) => {
    const stage = await liveShow(LOGGED);
    stage.type(`${line}\n`);
    if (/sleep|yes/.test(line)) await new Promise((resolve) => setTimeout(resolve, 300));
    else await stage.holdsFor('keys');
    stage.cue(cue);
    await stage.atPrompt();
    await stage.step();
    expect((await stage.view()).slice(-FIRST.length - 1)).toBe(`\n${FIRST}`);
  });

  test('that ignores Ctrl+C still gives the prompt back, and the script plays canned', async () => {
    const stage = await liveShow(LOGGED, { files: STUBBORN, patience: 0.5 });
    stage.type('sh stubborn.sh\n');
    await expect.poll(() => stage.read('pids').split('\n')).toHaveLength(3);
    stage.cue('interrupt');
    await stage.atPrompt();
    await stage.step();
    expect(await stage.text()).toBe('$ sh stubborn.sh\n^C\n$ echo first | tee -a log\ncanned first\n$');
    const pids = stage.read('pids').trim().split('\n');
    expect(pids.map(isRunning)).toEqual([true, true]);
    stage.end();
    await expect.poll(() => pids.map(isRunning)).toEqual([false, false]);
  });

  test('is held where the demo has gone on to a prompt that the real program is not at', async () => {
    const stage = await liveShow(talkOf([['./connect prod', '@let prompt=prod> \n']]), { files: { local: 'kept' } });
    await stage.step();
    await stage.ask('rm local');
    expect(stage.show.status.caution).toContain('still at the prompt "$ "');
    expect([await stage.text(), stage.read('local')]).toEqual(['$ ./connect prod\nprod> rm local', 'kept']);
  });

  test('may leave gdb in its own full screen, from which the next step is real', async () => {
    const stage = await liveShow(talkOf([['print 6 * 7', 'canned\n']], '@prompt=(gdb) \n'), {
      program: ['gdb', '-q', '-nx'],
    });
    stage.type('tui enable\n');
    await stage.holdsFor('keys');
    stage.cue('next');
    await stage.step();
    expect(await stage.text()).toBe('(gdb) tui enable\n(gdb) print 6 * 7\n$1 = 42\n(gdb)');
  });

  test('shows no secret of the set-up, and history shows no set-up', async () => {
    const stage = await liveShow(LOGGED, { before: ['export DB_PASSWORD=c0rrecth0rse'] });
    await stage.ask('printenv DB_PASSWORD');
    await stage.ask('history');
    expect(await stage.text()).toBe(
      '$ printenv DB_PASSWORD\n************\n$ history\n    1  printenv DB_PASSWORD\n    2  history\n$',
    );
  });
});

describe('a slip', () => {
  test.each(['exact', 'fuzzy'])('with @match=%s is held, until a second Enter sends it as typed', async (match) => {
    const stage = await liveShow({ ...LOGGED, 'rules.txt': `@match=${match}\n${LOGGED['rules.txt']}` });
    await stage.ask('echo frist | tee -a log');
    stage.show.send({ kind: 'key', key: 'enter', held: true });
    expect(stage.show.status).toMatchObject({
      phase: 'waiting',
      caution: expect.stringContaining('a slip for "echo first | tee -a log"'),
    });
    await stage.ask('');
    expect(await stage.text()).toBe('$ echo frist | tee -a log\nfrist\n$');
    expect(stage.read('log')).toBe('frist\n');
  });
});

describe('leaving live and going back to it', () => {
  const goLive = (stage, steps: number[]) => {
    const { position, restart } = stage.live.wayBackAt(stage.show.status.position);
    stage.live.goLive({ position, restarts: restart !== undefined, steps }, () => stage.show.status.position);
    return expect.poll(() => stage.live.status).toMatchObject({ isLive: true, programState: 'ready' });
  };

  test('Back takes a real command off the screen, and it is not sent again', async () => {
    const stage = await liveShow(LOGGED);
    await stage.step();
    stage.cue('back');
    expect(stage.live.status.reason).toContain('not undone');
    expect(stage.live.wayBackAt(0)).toMatchObject({ steps: [], sentAhead: ['echo first | tee -a log'] });
    await stage.step();
    await stage.ask('cat log');
    expect(await stage.text()).toBe('$ echo first | tee -a log\ncanned first\n$ cat log\nfirst\n$');
  });

  test('a jump runs nothing, and going live runs just what was listed and agreed', async () => {
    const stage = await liveShow(LOGGED);
    stage.show.send({ kind: 'jump', step: 2 });
    expect(stage.live.wayBackAt(2).steps.map(({ command }) => command)).toEqual([
      'echo first | tee -a log',
      'echo second | tee -a log',
    ]);
    const before = await stage.text();
    await goLive(stage, [1, 2]);
    expect(await stage.text()).toBe(before);
    await stage.step();
    expect(stage.read('log')).toBe('second\nthird\n');
  });

  test('a program that has died is started again only when asked, with its set-up', async () => {
    const stage = await liveShow(LOGGED, { before: ['echo set up >> log'] });
    await stage.step();
    await stage.ask('kill -9 $$');
    await stage.step();
    expect(stage.read('log')).toBe('set up\nfirst\n');
    expect(stage.live.wayBackAt(2)).toMatchObject({
      restart: [expect.stringContaining('bash'), 'echo set up >> log'],
      steps: [
        { index: 0, wasSent: true },
        { index: 1, wasSent: false },
      ],
    });
    await goLive(stage, [1]);
    await stage.step();
    expect(stage.read('log')).toBe('set up\nfirst\nset up\nsecond\nthird\n');
  });

  test('starting the program again gives the prompt back from a question that is still running', async () => {
    const stage = await liveShow(LOGGED);
    stage.cue('take-over');
    stage.type('echo busy; sleep 600\n');
    await expect.poll(stage.text).toContain('\nbusy');
    stage.live.goLive({ position: 0, restarts: true, steps: [] }, () => 0);
    await stage.atPrompt();
    await stage.step();
    expect(stage.read('log')).toBe('first\n');
  });

  test('a program that ends where the demo does has finished, until Back', async () => {
    const stage = await liveShow(talkOf([['exit', '@exit\n']]));
    await stage.click();
    await expect.poll(() => stage.live.status).toMatchObject({ hasFinished: true, reason: undefined });
    stage.cue('back');
    expect(stage.live.status).toMatchObject({ hasFinished: false, isLive: false, reason: 'The program has ended.' });
  });

  test('a list that is out of date runs nothing', async () => {
    const stage = await liveShow(LOGGED);
    stage.show.send({ kind: 'jump', step: 2 });
    stage.live.goLive({ position: 1, restarts: false, steps: [0] }, () => 2);
    await stage.ask('ls');
    expect([stage.live.status.isLive, stage.read('log')]).toEqual([false, '']);
  });

  test('a bare Enter is not sent, where it would repeat a debugger’s last command', async () => {
    const stage = await liveShow(talkOf([['print $n = $n + 1', '']], '@prompt=(gdb) \n'), {
      program: ['gdb', '-q', '-nx'],
      before: ['set $n = 0'],
    });
    await stage.ask('output ++$n');
    await stage.ask('');
    await stage.ask('print $n');
    expect(await stage.text()).toContain('$1 = 1');
  });
});

test('the events bring back the real output, and finish a step that was running with the canned one', async () => {
  const stage = await liveShow(
    talkOf([['echo one real; sleep 600', 'one canned\ntwo canned\n']], '@prompt=$ \n@unknown=0.txt\n'),
  );
  await stage.ask('expr 42');
  await stage.click();
  await expect.poll(stage.text).toContain('\none real');
  const grid = { columns: 60, rows: 16 };
  const screen = emulator(grid);
  const events = JSON.parse(JSON.stringify(stage.show.events));
  new Show({ demo: stage.demo, events, grid, clock: fakeClock(), sink: { ...screen, isBusy: () => false } }).begin();
  expect(await screen.text()).toBe('$ expr 42\n42\n$ echo one real; sleep 600\none real\ntwo canned\n$');
});
