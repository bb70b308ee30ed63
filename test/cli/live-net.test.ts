import { execFileSync } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/files';
import { CRASHER, flakyServer, LIVE_BASH, liveShow, talkOf } from '../support/live';

const CANNED = 'one canned\ntwo canned\nthree canned\n';
const TOKEN = 'ghp_Zx81Qw7Lm2Vb5Nc9Rt4Yp6Hs3Kd0Fg1Ja8Ue';

/** Plays one step that runs `script`, and gives what shows between its command and the next prompt. */
async function played(script: string, canned = CANNED, setup = {}) {
  const stage = await liveShow(talkOf([['sh step', canned]]), { files: { step: script }, ...setup });
  await stage.step();
  const text = await stage.text();
  expect(text).toMatch(/^\$ sh step\n(?:.*\n)*.*\$$/);
  return { ...stage, shown: text.slice('$ sh step\n'.length, -1), status: stage.live.status };
}

describe('the real answer', () => {
  test('shows with the demo’s own prompt, and the show stays live', async () => {
    const { shown, status } = await played('echo real; printf "a\\tb\\n"');
    expect(shown).toBe('real\na       b\n');
    expect(status).toMatchObject({ isLive: true, reason: undefined });
  });

  test('keeps its colours and a last line with no end, but no query or title', async () => {
    const { written } = await played(String.raw`printf '\033]0;title\007\033[31mred\033[0m open'`);
    expect(written()).toContain('\x1b[31mred\x1b[0m open$ ');
    expect(written()).not.toContain('title');
  });

  test('is whole when it is far taller than the screen, and a line wider', async () => {
    const { shown } = await played('seq 900; printf "%0200d\\n" 7');
    expect(shown).toBe(
      `${Array.from({ length: 900 }, (_, index) => `${index + 1}\n`).join('')}${'7'.padStart(200, '0')}\n`,
    );
  });

  test('may be as silent as the canned one is there', async () => {
    const { shown } = await played('echo one real; sleep 2; echo two real', 'one canned\n@sleep 60000\ntwo canned\n', {
      patience: 1,
    });
    expect(shown).toBe('one real\ntwo real\n');
  });

  test.each(['Building: ', 'real$ ', '$ ', '>>> ', '(gdb) '])('is not ended by the label %j', async (label) => {
    const { shown, status } = await played(
      `printf '${label}'; sleep 1; echo done; echo after`,
      `@write ${label}\n@sleep 500\ndone\n`,
    );
    expect(shown).toBe(`${label}done\nafter\n`);
    expect(status.isLive).toBe(true);
  });

  test('may fail where that is the point of the demo', async () => {
    const script = 'echo really; echo "cat: key: Permission denied"; exit 1';
    const before = [String.raw`PROMPT_COMMAND='printf "\e]133;D;$?\a"'`];
    const { shown, status } = await played(script, 'cat: key: Permission denied\n', { before });
    expect(shown).toBe('really\ncat: key: Permission denied\n');
    expect(status.isLive).toBe(true);
  });

  test('redraws a progress bar and a display of several rows', async () => {
    const script = String.raw`printf '10%%\r'; sleep .4; printf '50%%\r'; sleep .1; printf '100%%\na 1\nb 1\n'; sleep .1; printf '\033[2Aa 2\nb 2\n'`;
    const { shown, written } = await played(script);
    expect(shown).toBe('100%\na 2\nb 2\n');
    expect(written()).toContain('10%');
  });

  test('has its secrets masked and its names replaced, even when they come in pieces', async () => {
    const pieces = [
      `echo start`,
      `printf 'in /home/al'`,
      `printf 'ice ${TOKEN.slice(0, 14)}'`,
      `echo '${TOKEN.slice(14)}'`,
    ];
    const canned = `start\nin ~ ghp_${'*'.repeat(36)}\n`;
    const { shown, written } = await played(pieces.join('; sleep .4; '), canned, {
      replace: [{ from: '/home/alice', to: '~' }],
    });
    expect(shown).toBe(canned);
    expect(written()).not.toMatch(/Zx8|\/home/);
  });
});

describe('the canned answer takes over', () => {
  test('from a hang before any output', async () => {
    const { shown, status } = await played('sleep 600', CANNED, { patience: 0.5 });
    expect(shown).toBe(CANNED);
    expect(status).toMatchObject({ isLive: false, reason: '"sh step" was silent for too long.' });
  });

  test('from a hang half-way, at the matching line, and only ever appends', async () => {
    const { shown, written } = await played('echo one real; echo two real; sleep 600', CANNED, { patience: 1.5 });
    expect(shown).toBe('one real\ntwo real\nthree canned\n');
    expect(written()).not.toContain('\x1b');
  });

  test('in the middle of a line', async () => {
    const canned = '@write Connecting to 10.0.0.5... \n@sleep 10\ndone\nbye\n';
    const { shown, written } = await played('printf "Connecting to 10.0.0.17... "; sleep 600', canned, {
      patience: 1.5,
    });
    expect(shown).toBe('Connecting to 10.0.0.17... done\nbye\n');
    expect(written()).not.toContain('\x1b');
  });

  test('from a quick failure, of which nothing shows', async () => {
    const { shown, status, written } = await played('echo one real; cat missing');
    expect(shown).toBe(CANNED);
    expect(written()).not.toContain('real');
    expect(status.reason).toBe('"sh step" failed: cat: missing: No such file or directory');
  });

  test('from a late failure that comes in pieces', async () => {
    const { shown, written } = await played(
      'echo one real; sleep 1; printf "curl: Conn"; sleep .3; echo "ection refused"',
    );
    expect(shown).toBe('one real\ntwo canned\nthree canned\n');
    expect(written()).not.toContain('curl');
  });

  test('at a line that the speaker has named', async () => {
    expect((await played('echo "quota: 0 left"', CANNED, { failOn: ['quota: 0\\b'] })).shown).toBe(CANNED);
  });

  test('from a failing exit status', async () => {
    const before = [String.raw`PROMPT_COMMAND='printf "\e]133;D;$?\a"'`];
    const { shown, status } = await played('echo odd; exit 3', CANNED, { before });
    expect(shown).toBe(CANNED);
    expect(status.reason).toContain('exit status 3');
  });

  test('from a crash of the program itself', async () => {
    const { shown, status } = await played('echo one real; sleep 1; kill -9 $PPID');
    expect(shown).toBe('one real\ntwo canned\nthree canned\n');
    expect(status).toMatchObject({ isLive: false, hasFinished: false, programState: 'ended' });
    expect(status.reason).toBe('The program ended during "sh step".');
  });

  test('from a program that will not start', async () => {
    const { shown, status } = await played('echo real', CANNED, { program: ['no-such-program'] });
    expect(shown).toBe(CANNED);
    expect(status.reason).toBe('Cannot start no-such-program: there is no such program.');
  });

  test('from a question or a pager that the demo does not have, which never shows', async () => {
    const files = { step: 'printf "Passphrase: "; read word' };
    expect((await played('', CANNED, { files, patience: 0.7 })).written()).not.toContain('Pass');
    expect((await played('seq 100 | less', CANNED, { patience: 0.7 })).written()).toBe(
      `$ sh step\r\n${CANNED.replaceAll('\n', '\r\n')}$ `,
    );
  });

  test('at the speaker’s key, without the pause that the demo has there', async () => {
    const stage = await liveShow(talkOf([['echo one real; sleep 600', 'one canned\n@sleep 3600000\ntwo canned\n']]));
    await stage.click();
    await expect.poll(stage.text).toContain('\none real');
    stage.cue('next');
    expect(stage.live.status.isLive).toBe(true);
    stage.cue('take-over');
    await expect.poll(stage.text).toBe('$ echo one real; sleep 600\none real\ntwo canned\n$');
  });

  test.each(['hang', 'close'] as const)('when a server that has answered once goes on to %s', async (fault) => {
    const server = await flakyServer();
    const talk = talkOf([
      ['python3 get.py', 'pods: 3 canned\n'],
      ['python3 get.py again', 'pods: 4 canned\n'],
    ]);
    const stage = await liveShow(talk, { files: server.files, patience: 5 });
    await stage.step();
    server[fault]();
    await stage.step();
    expect(await stage.text()).toBe('$ python3 get.py\npods: 3 real\n$ python3 get.py again\npods: 4 canned\n$');
  });

  test('for the rest of the script, whose state has kept up, and nothing more is sent', async () => {
    const talk = talkOf([
      ['echo 1 >> log', '@let at=one\n'],
      ['cat missing', 'fine\n'],
      ['echo 3 >> log', '@print after ${at}\n'],
    ]);
    const stage = await liveShow(talk);
    for (let count = 0; count < 3; count++) await stage.step();
    await stage.ask('cat log');
    expect(await stage.text()).toBe(
      '$ echo 1 >> log\n$ cat missing\nfine\n$ echo 3 >> log\nafter one\n$ cat log\n1\n$',
    );
  });
});

describe('the script', () => {
  test('answers the real program’s questions, hidden and one-key ones too', async () => {
    const command = 'read -p "Name: " a; read -sp "Password: " b; echo; read -n1 -p "Sure? " c; echo; echo $a $b $c';
    const canned = '@write Name: \n@ask a\n@write Password: \n@ask-hidden b\n@write Sure? \n@ask c\ncanned\n';
    const stage = await liveShow(talkOf([[`${command}\n@answer ada\n@answer opensesame\n@answer y`, canned]]), {
      grid: { columns: 120, rows: 16 },
    });
    for (let count = 0; count < 3; count++) await stage.click().then(() => stage.holdsFor('question'));
    await stage.step();
    expect(await stage.text()).toBe(`$ ${command}\nName: ada\nPassword:\nSure? y\nada ********** y\n$`);
    expect(JSON.stringify(stage.show.events)).not.toContain('opensesame');
  });

  test('never gives an answer as a command, where the program does not ask', async () => {
    const stage = await liveShow(talkOf([['echo gone\n@answer touch ran', '@write Sure? \n@ask got\n']]));
    await stage.step();
    await stage.ask('ls');
    expect(await stage.text()).toBe('$ echo gone\ngone\n$ ls\n$');
    expect(stage.show.status.state.variables.get('got')).toBe('touch ran');
  });

  test('goes on canned if the program dies while the speaker is answering', async () => {
    const command = '(sleep 1; kill -9 $$) & read -p "Name: " a';
    const stage = await liveShow(talkOf([[`${command}\n@answer ada`, '@write Name: \n@ask a\n@print hello ${a}\n']]));
    await stage.click();
    await stage.holdsFor('question');
    stage.type('ad');
    await expect.poll(() => stage.live.status.programState).toBe('ended');
    await stage.ask('a');
    expect(await stage.text()).toMatch(/\nName: ada\nhello ada\n\$$/);
  });

  test.each(['next', 'interrupt'])('interrupts a real server at %s, however long it has been silent', async (cue) => {
    const files = {
      serve: 'trap "echo; echo really stopped; exit" INT; echo listening on 81; while :; do sleep .1; done',
    };
    const stage = await liveShow(talkOf([['sh serve', 'listening on 80\n@wait-interrupt\n^C\nstopped\n']]), {
      files,
      patience: 1.5,
    });
    await stage.click();
    await stage.holdsFor('wait');
    expect(stage.live.status.takeoverInMs).toBeUndefined();
    stage.cue(cue);
    await expect.poll(stage.text).toBe('$ sh serve\nlistening on 81\n^C\nreally stopped\n$');
  });

  test('takes a real pager through its pages by clicker', async () => {
    const canned = '@write \\e[?1049h\npage one\n@wait\npage two\n@wait\n@write \\e[?1049l\n';
    const stage = await liveShow(talkOf([['seq 100 | less', canned]]));
    await stage.click();
    await expect.poll(stage.view).toMatch(/^1\n.*\n15\n:$/s);
    await stage.holdsFor('keys');
    stage.cue('next');
    await expect.poll(stage.view).toMatch(/^16\n.*\n30\n:$/s);
    await stage.holdsFor('keys');
    stage.cue('next');
    await expect.poll(stage.view).toBe('$ seq 100 | less\n$');
    expect(stage.live.status.isLive).toBe(true);
  });

  test('runs in real Python, a function being one step, until a hang', async () => {
    const block = '@write ... \n@ask line\n@write ... \n@ask line\n';
    const talk = talkOf(
      [
        ['def twice(n):\n@more     return 2 * n\n@more', block],
        ['twice(21)', '0\n'],
        [`print('>>> ', end='', flush=True); __import__('time').sleep(1); print('x')`, '@sleep 60000\ncanned\n'],
        [`__import__('time').sleep(600)`, 'woke\n'],
      ],
      '@prompt=>>> \n',
    );
    const stage = await liveShow(talk, { program: ['python3', '-q'], patience: 2, grid: { columns: 90, rows: 16 } });
    await stage.click();
    await expect.poll(stage.text).toBe('>>> def twice(n):\n...     return 2 * n\n...\n>>>');
    for (let count = 0; count < 3; count++) await stage.step();
    await stage.ask('twice(4)');
    expect((await stage.text()).split('\n').slice(3)).toEqual([
      '>>> twice(21)',
      '42',
      `>>> print('>>> ', end='', flush=True); __import__('time').sleep(1); print('x')`,
      '>>> x',
      `>>> __import__('time').sleep(600)`,
      'woke',
      '>>> twice(4)',
      '8',
      '>>>',
    ]);
  });

  test('runs in real gdb, where the crash is the point, until gdb is killed', async () => {
    const folder = folderWith({ 'cart.c': CRASHER });
    execFileSync('gcc', ['-g', '-o', 'cart', 'cart.c'], { cwd: folder });
    const crash = '\nProgram received signal SIGSEGV, Segmentation fault.\n';
    const talk = talkOf(
      [
        ['run', crash],
        ['print total', '$1 = 7\n'],
        ['shell kill -9 $PPID', ''],
        ['bt', '#0  canned ()\n'],
      ],
      '@prompt=(gdb) \n',
    );
    const stage = await liveShow(talk, {
      program: ['gdb', '-q', '-nx', './cart'],
      folder,
      before: ['set debuginfod enabled off'],
    });
    await stage.step();
    expect(await stage.text()).toContain(`adding up\n${crash}`);
    for (let count = 0; count < 3; count++) await stage.step();
    expect(await stage.text()).toMatch(
      /\(gdb\) print total\n\$1 = 42\n\(gdb\) shell kill -9 \$PPID\n\(gdb\) bt\n#0 {2}canned \(\)\n\(gdb\)$/,
    );
  });

  test.each([
    ['zsh', ['env', 'PS1=first line\n%% ', 'zsh', '-f']],
    ['fish', ['fish', '--no-config', '--private']],
    ['dash', ['env', 'PS1=$ ', 'dash']],
    ['bash with two lines of prompt', ['env', 'PS1=[first line]\\n$ ', ...LIVE_BASH.slice(2)]],
  ])('runs in %s, of whose prompt and echo nothing shows', async (_, program) => {
    const long = `echo ${'word '.repeat(13)}| wc -w`;
    const exact = `echo ${'x'.repeat(45)} | wc -c`;
    const stage = await liveShow(
      talkOf([
        ['echo real', 'canned\n'],
        [long, '0\n'],
        [exact, '0\n'],
        ['true', 'canned\n'],
      ]),
      { program },
    );
    for (let count = 0; count < 4; count++) await stage.step();
    await stage.ask('cd / && echo asked');
    expect(await stage.text()).toBe(
      `$ echo real\nreal\n$ ${long}\n13\n$ ${exact}\n46\n$ true\n$ cd / && echo asked\nasked\n$`,
    );
  });
});

describe('the border between output and prompt', () => {
  const bashWith = (prompt: string) => ({ program: ['env', `PS1=${prompt}`, ...LIVE_BASH.slice(2)] });

  test.each([
    ['bash', LIVE_BASH],
    ['zsh', ['env', 'PS1=real%% ', 'zsh', '-f']],
    ['dash', ['env', 'PS1=real$ ', 'dash']],
  ])('holds in %s when a background job writes just after the prompt', async (_, program) => {
    const files = { late: '(sleep .004; echo listening) &' };
    const stage = await liveShow(talkOf(Array.from({ length: 6 }, (_, step) => [`sh late ${step}`, 'listening\n'])), {
      program,
      files,
    });
    for (let count = 0; count < 6; count++) await stage.step().then(() => delay(100));
    expect(await stage.text()).toMatch(/^(?:\$ sh late \d\n(?:listening\n)?){6}\$$/);
  });

  test('leaves a last line with no end to the output, under a tall prompt', async () => {
    const stage = await liveShow(talkOf([['printf real', 'canned\n']]), bashWith('[top]\\n> '));
    await stage.step();
    expect(await stage.text()).toBe('$ printf real\nreal$');
  });

  test('is the demo’s, where that has the prompt’s upper lines in its responses', async () => {
    const stage = await liveShow(
      talkOf([['echo real', 'canned\n\n[top]\n']], '@prompt=> \n'),
      bashWith('\\n[top]\\n> '),
    );
    await stage.step();
    await stage.ask('expr 1');
    expect(await stage.text()).toBe('> echo real\nreal\n\n[top]\n> expr 1\n1\n\n[top]\n>');
  });

  test('is the demo’s, where that has an open line in its prompt', async () => {
    const stage = await liveShow(talkOf([['printf hello', '@let prompt=hello$ \n']]), {
      program: ['env', 'PS1=$ ', 'dash'],
    });
    await stage.step();
    expect(await stage.text()).toBe('$ printf hello\nhello$');
  });
});

describe('what a recording could not keep', () => {
  test('a masked command plays canned, and the show stays live', async () => {
    const talk = talkOf([
      ['export KEY=ghp_********', ''],
      ['echo ${#KEY}', 'canned\n'],
    ]);
    const stage = await liveShow(talk, { before: ['KEY=abc'] });
    for (let count = 0; count < 2; count++) await stage.step();
    expect(await stage.text()).toMatch(/\n3\n\$$/);
  });

  test('a hidden answer is never sent as an empty line', async () => {
    const command = 'read -sp "Password: " p && touch tried';
    const stage = await liveShow(talkOf([[`${command}\n@answer`, '@write Password: \n@ask-hidden p\nin\n']]));
    await stage.click();
    await stage.holdsFor('question');
    stage.cue('next');
    await stage.atPrompt();
    await stage.ask('ls');
    expect(await stage.text()).toBe(`$ ${command}\nPassword:\nin\n$ ls\n$`);
  });
});

describe('with a fault at a random place', () => {
  const FAULTS = {
    hang: 'sleep 600',
    'hang in a line': 'printf "item "; sleep 600',
    network: 'echo "curl: (7) Failed to connect to host: Connection refused"',
    'failure in pieces': 'printf "open: Permis"; sleep .05; echo "sion denied"; sleep 600',
    'not found': 'no-such-tool',
    death: 'kill -9 $PPID; exit',
    'exit status': 'exit 3',
    none: ':',
  };
  const runs = fc.record({
    lengths: fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 3 }),
    fault: fc.constantFrom(...Object.keys(FAULTS)),
    place: fc.nat(),
    slowLine: fc.nat(5),
  });

  async function playRun({ lengths, fault, place, slowLine }) {
    const lineOf = (step: number, line: number, how: string) =>
      `item ${'abcdef'[line]}${'xyz'[step]} of the ${how} answer`;
    const linesOf = (step: number, how: string) =>
      Array.from({ length: lengths[step] }, (_, line) => lineOf(step, line, how));
    const faulty = place % lengths.length;
    const at = place % (lengths[faulty] + 1);
    const files = Object.fromEntries(
      lengths.map((_, step) => {
        const script = linesOf(step, 'real').map(
          (line, index) => `echo ${line}${index === slowLine ? '; sleep .3' : ''}`,
        );
        return [`s${step}`, (step === faulty ? script.toSpliced(at, 0, FAULTS[fault]) : script).join('\n')];
      }),
    );
    const talk = talkOf(lengths.map((_, step) => [`sh s${step}`, `${linesOf(step, 'canned').join('\n')}\n`]));
    const before = fault === 'exit status' ? [String.raw`PROMPT_COMMAND='printf "\e]133;D;$?\a"'`] : [];
    const stage = await liveShow(talk, { files, before, ...(fault.startsWith('hang') && { patience: 0.6 }) });
    for (const _ of lengths) await stage.step();
    const screen = await stage.text();
    stage.end();

    const all = (how: string) => lengths.flatMap((_, step) => [`$ sh s${step}`, ...linesOf(step, how)]).concat('$');
    const [real, canned] = [all('real'), all('canned')];
    const faultAt = fault === 'none' ? real.length : real.indexOf(`$ sh s${faulty}`) + 1 + at;
    const allowed = Array.from({ length: faultAt + 1 }, (_, seam) =>
      [...real.slice(0, seam), ...canned.slice(seam)].join('\n'),
    );
    expect(fault === 'none' ? allowed.slice(-1) : allowed, JSON.stringify(files)).toContain(screen);
  }

  test('each of 200 runs of real bash ends as real lines and then canned ones, each line once', async () => {
    // Each running program listens for this process's exit.
    process.setMaxListeners(50);
    const waiting = fc.sample(runs, 200);
    const worker = async () => {
      for (let run = waiting.pop(); run; run = waiting.pop()) await playRun(run);
    };
    await Promise.all(Array.from({ length: 8 }, worker));
  }, 300_000);
});
