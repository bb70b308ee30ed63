import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { BASH, CLI, SHELL, standin } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { ENDLESS, LIVE_BASH, liveShow, talkOf } from '../support/live';

const PROGRAMS = path.join(import.meta.dirname, '../programs');
const LOGGER = [process.execPath, path.join(PROGRAMS, 'line-logger.cjs')];
const COMMENT = '$$ Clean up; touch ran';

const logOf = (text: string): { line: string; runs?: string }[] =>
  text.split('\n').flatMap((entry) => (entry === '' ? [] : [JSON.parse(entry)]));

/** A show of the logging program. Each rule's answer is `canned`, and each real one `real`. */
async function loggedShow(script: string[], rules: string[]) {
  const stage = await liveShow(
    {
      'rules.txt': `@prompt=(gdb) \n@typing=1000\n${rules.join('\n')}\n`,
      'script.txt': `${script.join('\n')}\n`,
      'a.txt': 'canned\n',
      'silent.txt': '',
      'ask.txt': '@write Sure? \n@ask sure\ncanned\n',
    },
    { program: LOGGER, grid: { columns: 60, rows: 100 } },
  );
  const log = () => logOf(stage.read('log'));
  const rest = () => vi.waitUntil(() => /waiting|held/.test(stage.show.status.phase), { interval: 2, timeout: 20_000 });
  return {
    ...stage,
    log,
    rest,
    lines: () => log().map(({ line }) => line),
    /** One Next, which is all that a bare Enter takes. */
    next() {
      stage.cue('next');
      return rest();
    },
    async goLive(steps: number[]) {
      const { position } = stage.show.status;
      stage.live.goLive({ position, restarts: false, steps }, () => position);
      await expect.poll(() => stage.live.status.isLive).toBe(true);
    },
  };
}

/** Plays piped lines once the program is ready. */
function piped(folder: string, input: string, flags: string[] = [], program = LOGGER) {
  const [cli, cwd] = [path.join(PROGRAMS, 'when-live.cjs'), folderWith({ log: '' })];
  const args = ['play', folder, ...flags, '--live', '--patience', String(ENDLESS), '--', ...program];
  const { stdout } = standin([CLI, ...args], { cli, cwd, input });
  return { stdout, log: readText(cwd, 'log') };
}

test('over random talks, the program’s log is the lines that the stage shows as answered by it', async () => {
  const SCRIPT = [
    'branch -D café',
    'next',
    '@text',
    COMMENT,
    'delete',
    '@answer y',
    'step',
    '@text',
    'branhc -D café',
    'next',
  ];
  const RULES = ['branch -D café', 'next', 'step', 'info locals', '@pattern print *'].map((rule) => `${rule}=a.txt`);
  const TYPED = [
    ...['branch -D café', 'branch -d café', 'branch -D cafe\u0301', 'branch  -D café ', 'brnach -D café', 'b -D café'],
    ...['next', 'n', ' NEXT', 'over', 'step', 'stpe', 'delete', 'y', 'N', 'PRINT  x', 'info lcoals', 'i locals'],
    ...['whatis x', COMMENT, ` ${COMMENT}`, '$$ other', '', '', ' '],
  ];
  const talks = fc.record({
    match: fc.constantFrom('exact', 'spaces', 'loose', 'fuzzy'),
    enter: fc.constantFrom('@repeat=on', '=a.txt'),
    moves: fc.array(
      fc.oneof(
        { weight: 10, arbitrary: fc.constant({ kind: 'next' }) },
        { weight: 9, arbitrary: fc.record({ kind: fc.constant('enter'), text: fc.constantFrom(...TYPED) }) },
        { weight: 1, arbitrary: fc.record({ kind: fc.constant('type'), text: fc.constantFrom(...TYPED) }) },
        { weight: 1, arbitrary: fc.constantFrom({ kind: 'back' }, { kind: 'mash' }) },
      ),
      { minLength: 15, maxLength: 35 },
    ),
  });

  async function play({ match, enter, moves }) {
    const rules = [`@match=${match}`, '@tool=gdb', '@alias b=branch', '@rewrite over=next', 'delete=ask.txt', enter];
    const stage = await loggedShow(SCRIPT, [...rules, ...RULES]);
    const about = JSON.stringify({ match, enter, moves });
    const typedLines = async () => {
      const rows = (await stage.exactText()).split('\n');
      return rows.flatMap((row, index) => {
        const [, prompt, line] = /^(\(gdb\) |Sure\? )(.*)/.exec(row) ?? [];
        const isAnswered = rows[index + 1] === 'real';
        // The question looks the same from the demo and from the program.
        const mayBeSent = isAnswered || rows[index + 1]?.startsWith('Sure? ');
        return prompt ? [{ line, isAnswered, mayBeSent }] : [];
      });
    };
    let lastOwn = '';
    let isCanned = false;
    for (const { kind, text } of moves) {
      const [before, logged, { position }] = [await typedLines(), stage.log().length, stage.show.status];
      if (kind === 'enter' || kind === 'type') stage.type(kind === 'enter' ? `${text}\n` : text);
      else if (kind === 'mash') {
        stage.cue('mash');
        for (const key of 'x'.repeat(15)) stage.type(key);
        stage.type('\n');
        stage.cue('mash');
      } else stage.cue(kind);
      await stage.rest();
      isCanned ||= !stage.live.status.isLive;

      const sent = stage.log().slice(logged);
      const entered = kind === 'back' ? [] : (await typedLines()).slice(before.length - 1, -1);
      const shown = entered.filter(({ isAnswered, mayBeSent }) => isAnswered || (mayBeSent && sent.length > 0));
      const hasMovedOn = stage.show.status.position > position;
      const step = hasMovedOn ? stage.demo.script.steps[stage.show.status.position - 1] : undefined;
      if (step?.command === '' && !isCanned) {
        expect(
          sent.map(({ runs }) => runs),
          about,
        ).toEqual([lastOwn]);
        continue;
      }
      expect(
        sent.map(({ line }) => line),
        about,
      ).toEqual(shown.map(({ line }) => line));
      expect(
        sent.filter(({ runs }) => runs?.trim().startsWith('$$')),
        about,
      ).toEqual([]);
      if (!step || step.isComment) continue;
      lastOwn = sent[0]?.runs;
      expect(sent, about).toHaveLength(isCanned ? 0 : 1);
    }
    stage.end();
  }

  const waiting = fc.sample(talks, 24);
  const worker = async () => {
    for (let talk = waiting.pop(); talk; talk = waiting.pop()) await play(talk);
  };
  await Promise.all(Array.from({ length: 4 }, worker));
});

describe('a line that the demo takes for its step', () => {
  test.each([
    ['@match=loose', 'branch -d café'],
    ['@match=exact', 'branch -d café'],
    ['@match=spaces', ' branch  -D café '],
    ['@match=exact', 'branch -D cafe\u0301'],
    ['@alias b=branch', 'b -D café'],
    ['@rewrite drop=branch -D', 'drop café'],
  ])('with %s, %j is sent as it was typed', async (rule, line) => {
    const stage = await loggedShow(['branch -D café'], [rule, 'branch -D café=a.txt']);
    await stage.ask(line);
    expect(stage.lines()).toEqual([line]);
  });

  test('is not offered as the step’s new answer, unless it is the step’s command', async () => {
    const stage = await loggedShow(
      ['branch -D x', 'next'],
      ['@match=loose', '@tool=gdb', 'branch -D x=a.txt', 'next=a.txt'],
    );
    await stage.ask('branch -d x');
    await stage.ask('n');
    expect(stage.live.answers.map(({ step }) => step)).toEqual([1]);
  });

  test('is held if it is a slip, and Next then types the step in its place', async () => {
    const stage = await loggedShow(['remove a.txt'], ['@match=fuzzy', 'remove a.txt=a.txt']);
    await stage.ask('remove b.txt');
    expect(stage.show.status.caution).toContain('a slip for "remove a.txt"');
    await stage.step();
    expect([await stage.text(), stage.lines()]).toEqual(['(gdb) remove a.txt\nreal\n(gdb)', ['remove a.txt']]);
  });

  test('is sent as the script has it, though only a near rule answers it', async () => {
    const stage = await loggedShow(['remove b.txt'], ['@match=fuzzy', 'remove a.txt=a.txt']);
    await stage.step();
    expect(stage.lines()).toEqual(['remove b.txt']);
  });
});

describe('a step that is a bare Enter', () => {
  test.each(['@repeat=on', '=a.txt'])('with %s, repeats the step before it, and not a question', async (rule) => {
    const stage = await loggedShow(['next', '@text', '@text', '@text'], [rule, 'next=a.txt']);
    await stage.step();
    await stage.next();
    await stage.ask('print i++');
    await stage.next();
    await stage.next();
    expect(stage.lines()).toEqual(['next', '', 'print i++', 'next', '']);
  });

  test('does so in real gdb', async () => {
    const talk = {
      ...talkOf([['print ++$n', 'canned\n']], '@prompt=(gdb) \n=0.txt\n'),
      'script.txt': 'print ++$n\n@text\n',
    };
    const stage = await liveShow(talk, { program: ['gdb', '-q', '-nx'], before: ['set $n = 0'] });
    await stage.step();
    await stage.ask('print $n += 100');
    stage.cue('next');
    await expect.poll(stage.text).toMatch(/\n\$2 = 101\n\(gdb\)\n\$3 = 102\n\(gdb\)$/);
  });

  test('does not run a command again that it did not repeat in the recording', async () => {
    const stage = await loggedShow(['run', '@text'], ['run=a.txt', '=silent.txt']);
    await stage.step();
    await stage.ask('print i++');
    await stage.next();
    expect([stage.show.status.position, stage.lines()]).toEqual([2, ['run', 'print i++']]);
  });

  test('repeats nothing in a shell', async () => {
    const talk = talkOf([['echo ran >> log', '']], '@prompt=gdb-talk$ \n=done.txt\n');
    const stage = await liveShow({ ...talk, 'script.txt': 'echo ran >> log\n@text\n', 'done.txt': '[1]+ Done\n' });
    await stage.step();
    await stage.ask('expr 1');
    stage.cue('next');
    await stage.ask('cat log');
    await expect.poll(stage.text).toMatch(/cat log\nran\ngdb-talk\$$/);
  });

  test.each([
    [
      [0, 1],
      ['print i++', 'next', ''],
    ],
    [[1], ['print i++']],
  ])('on the way back to live with the steps %j, sends %j', async (ticked, lines) => {
    const stage = await loggedShow(['next', '@text', 'step'], ['@repeat=on', 'next=a.txt', 'step=a.txt']);
    stage.show.send({ kind: 'jump', step: 2 });
    await stage.ask('print i++');
    await stage.goLive(ticked);
    expect(stage.lines()).toEqual(lines);
  });

  test('does not repeat a question that was asked while the program was catching up', async () => {
    const stage = await loggedShow(['next', '@text', 'step'], ['@repeat=on', 'next=a.txt', 'step=a.txt']);
    stage.show.send({ kind: 'jump', step: 2 });
    const caughtUp = stage.goLive([0, 1]);
    await stage.ask('print i++');
    await caughtUp;
    expect(stage.lines()).toEqual(['next', 'print i++', 'next']);
  });
});

describe('a comment', () => {
  const TALK = talkOf([
    ['delete', '@write Sure? \n@ask sure\ncanned\n'],
    ['next', 'canned\n'],
  ]);
  const linesOf = ({ log }: { log: string }) => logOf(log).map(({ line }) => line);

  test('is not sent from a piped script, and nor is a note', () => {
    const script = `${COMMENT}\n@chapter One; touch ran\n@note Say; touch ran\nnext\n@mark real\n`;
    expect(linesOf(piped(folderWith({ ...TALK, 'script.txt': script }), `${script}  $$ indented\n`))).toEqual(['next']);
  });

  test('is not given to a question, though a further line may start as one does', () => {
    const folder = folderWith({ ...TALK, 'script.txt': `delete\n${COMMENT}\n` });
    expect(linesOf(piped(folder, `delete\n${COMMENT}\n$$ LANGUAGE sql;\n`))).toEqual(['delete', '$$ LANGUAGE sql;']);
  });

  test('in canned input is not given to a shell that a question started', () => {
    const folder = folderWith({ ...TALK, 'input.txt': 'sh\n$$ x; echo ran >> log\necho typed >> log\nexit\n' });
    expect(piped(folder, '\n'.repeat(4), [path.join(folder, 'input.txt')], LIVE_BASH).log).toBe('typed\n');
  });
});

describe('keys that the stage does not show', () => {
  const ERASING = 'echo shown\x15echo hidden >> log';

  test('keep a step from being sent', async () => {
    const stage = await liveShow(talkOf([[ERASING, 'canned\n']]));
    await stage.step();
    expect([await stage.text(), stage.read('log')]).toEqual(['$ echo shown echo hidden >> log\ncanned\n$', '']);
  });

  test('keep an answer from being sent', async () => {
    const stage = await loggedShow(['delete', '@answer no\x15yes'], ['delete=ask.txt']);
    await stage.click();
    await stage.holdsFor('question');
    await stage.step();
    expect(stage.lines()).toEqual(['delete']);
    expect(stage.live.status.reason).toContain('control character');
  });

  test('make verify skip the step', () => {
    const cwd = folderWith({ log: '' });
    const talk = talkOf([
      [ERASING, ''],
      ['read a; echo $a >> log\n@answer no\x15yes', '@ask a\n'],
    ]);
    const { stdout } = standin(['verify', folderWith(talk), ...BASH], { cwd, env: SHELL });
    expect([stdout.match(/is skipped: it has a control character/g)?.length, readText(cwd, 'log')]).toEqual([2, '']);
  });

  test('a tab in a step completes nothing, live or in verify', async () => {
    const [talk, files] = [talkOf([['echo no\t>> log', '']]), { 'not-this': '' }];
    const stage = await liveShow(talk, { files });
    await stage.step();
    const cwd = folderWith(files);
    standin(['verify', folderWith(talk), ...BASH], { cwd, env: SHELL });
    expect([await stage.text(), stage.read('log'), readText(cwd, 'log')]).toEqual([
      '$ echo no >> log\n$',
      'no\n',
      'no\n',
    ]);
  });

  test('the terminal’s answer to a query that nobody read is no part of the next line', async () => {
    const stage = await liveShow(talkOf([['echo ran >> log', '']]));
    await stage.ask(String.raw`printf '\e[c'; sleep .2; echo`);
    await stage.step();
    expect(stage.read('log')).toBe('ran\n');
  });

  test('an answer of one letter is not erased after a key wait', async () => {
    const files = { step: 'read -sn1 -p "Press a key"; echo; read -p "Delete? [Y/n] " a; echo "[$a]" > log' };
    const canned = '@write Press a key\n@wait\n\n@write Delete? [Y/n] \n@ask a\n';
    const stage = await liveShow(talkOf([['bash step\n@answer n', canned]]), { files });
    await stage.click();
    await stage.holdsFor('keys');
    stage.cue('next');
    await stage.holdsFor('question');
    await stage.step();
    expect(stage.read('log')).toBe('[n]\n');
  });
});
