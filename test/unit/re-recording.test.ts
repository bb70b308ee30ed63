import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadDemo } from '../../main/files/load';
import { addExtraAnswers, extraAnswersIn } from '../../shared/capture/extra-answers';
import { recordedAnswers } from '../../shared/capture/recorded-commands';
import { checkDemo } from '../../shared/check/check';
import { applyChanges } from '../../shared/edit/change';
import { replaceAnswer } from '../../shared/edit/replace-answer';
import { textOf } from '../../shared/engine/output';
import { playScript, textOfTurn } from '../../shared/engine/play-script';
import { demoOf } from '../support/show';

type Files = Record<string, string>;

const editable = (files: Files) => ({ demo: demoOf(files), files: new Map(Object.entries(files)) });
const after = (files: Files, edit): Files =>
  Object.fromEntries(applyChanges(editable(files).files, edit(editable(files))));
const redone = (files: Files, step: number, response: string[], answers = []) =>
  after(files, (demo) => replaceAnswer(demo, step, { response, answers }));
const changed = (before: Files, now: Files) =>
  Object.fromEntries(Object.entries(now).filter(([name, text]) => before[name] !== text));
const transcript = (files: Files) => [...playScript(demoOf(files))].slice(1).map(textOfTurn);

const RULES = '@prompt=> \nk=k.txt\ngo=go.txt\n';
const BRANCHED = 'head\n@if at=end\nlate\n@elif at=never\nunseen\n@else\nearly\n@endif\n';
const talk = (k: string, script = 'k\ngo\nk\n') => ({
  'rules.txt': RULES,
  'script.txt': script,
  'k.txt': k,
  'go.txt': '@let at=end\n',
});

describe('a step’s new answer', () => {
  test.each([
    [
      'replaces its lines, and keeps notes and effects',
      talk('@note n\nold\n@let a=1\nolder\n', 'k\n'),
      0,
      ['new'],
      '@note n\nnew\n@let a=1\n',
    ],
    ['fills an empty response', talk('', 'k\n'), 0, ['new'], 'new\n'],
    [
      'goes into the branch that the step takes',
      talk(BRANCHED),
      2,
      ['@sleep 50', 'head', 'new'],
      BRANCHED.replace('late', 'new'),
    ],
    [
      'gets a branch if another step shares its lines',
      talk('old\n'),
      2,
      ['new'],
      '@if time-in-script=2\nnew\n@else\nold\n@endif\n',
    ],
    [
      'gets a branch if it differs in what all states print',
      talk(BRANCHED),
      0,
      ['new'],
      `@if time-in-script=1\nnew\n@else\n${BRANCHED}@endif\n`,
    ],
    [
      'joins the branches of a captured demo',
      talk('@if time-in-script=1\none\n@else\nusual\n@endif\n', 'k\nk\nk\n'),
      1,
      ['new'],
      '@if time-in-script=1\none\n@elif time-in-script=2\nnew\n@else\nusual\n@endif\n',
    ],
  ])('%s', (_, files, step, response, text) => {
    expect(changed(files, redone(files, step, response))).toEqual({ 'k.txt': text });
  });

  test('leaves a shared file and a pattern alone, and still does what they did', () => {
    const files = {
      'rules.txt': '@prompt=> \n@pattern cd *=cd.txt\n',
      'script.txt': 'cd a\ncd b\n',
      'cd.txt': '@print in ${1}\n@note n\n@set prompt=${1}> \n',
    };
    expect(changed(files, redone(files, 0, ['new']))).toEqual({
      'rules.txt': `${files['rules.txt']}cd a=cd-a.txt\n`,
      'cd-a.txt': 'new\n@let prompt=a> \n@note n\n',
    });
  });

  test('keeps the chapter, notes and marks, and brings its own answers but for a hidden one', () => {
    const files = talk(
      '@ask name\n@ask-hidden word\nold\n',
      '@chapter C\n@note N\nk\n@answer me\n@mark old\n@answer sesame\n@mark l\ngo\n',
    );
    const answers = ['', 'y'].map((text) => ({ text, goesStraightOn: false }));
    expect(changed(files, redone(files, 0, ['@ask-hidden password', '@ask answer', 'new'], answers))).toEqual({
      'k.txt': '@ask-hidden password\n@ask answer\nnew\n',
      'script.txt': '@chapter C\n@note N\nk\n@answer sesame\n@answer y\n@mark old\n@mark l\ngo\n',
    });
  });

  test('hands on an old answer that a later step prints', () => {
    const files = { ...talk('@ask name\n', 'k\n@answer me\ngo\n'), 'go.txt': '@print hi ${name}\n' };
    expect(transcript(redone(files, 0, ['new']))).toEqual(['> k\nnew\n', '> go\nhi me\n']);
  });

  test('is refused, with the reason, where it cannot be the step’s alone', () => {
    const files = { 'rules.txt': '@tool=bash\n', 'script.txt': 'echo hi\necho hi\n' };
    expect(() => redone(files, 0, ['new'])).toThrow('because step 2 would change with it');
    expect(() => redone(talk('@exit\n'), 1, ['new'])).toThrow('The script ends before step 2.');
  });

  test.each(['breakpoint', 'deadlock', 'deploy', 'gdb-crash'])(
    'changes no other step of %s, and adds no error',
    (name) => {
      const files = Object.fromEntries(loadDemo(`demos/${name}`).demo.texts);
      const before = transcript(files);
      for (const [index, { command, isComment }] of demoOf(files).script.steps.entries()) {
        if (isComment) continue;
        const now = redone(files, index, ['new']);
        const typed = before[index].slice(0, before[index].indexOf(`${command}\n`) + command.length);
        expect(transcript(now)).toEqual(before.with(index, `${typed}\nnew\n`));
        expect(checkDemo(demoOf(now), Object.keys(now)).filter(({ severity }) => severity === 'error')).toEqual([]);
      }
    },
  );

  test('is the only change to the talk, whatever the responses and however often', () => {
    const piece = fc.constantFrom(
      'a',
      'b',
      '@print ${v}',
      '@let v=1',
      '@set v=${v}x',
      '@set prompt=${v}> ',
      '@ask v',
      '@include shared.txt',
      '@if v=1\nc\n@else\nd\n@let v=2\n@endif',
      '@if time-in-script=2\ne\n@endif',
      '@if v=',
    );
    const response = fc.array(piece, { maxLength: 4 }).map((lines) => lines.map((line) => `${line}\n`).join(''));
    const script = fc.array(fc.constantFrom('x', 'X', 'y', 'z', 'p 1', 'p 2', 'none'), { minLength: 1, maxLength: 6 });
    const takes = fc.array(fc.tuple(fc.nat(), fc.subarray(['a', 'new', 'b'])), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(response, response, script, takes, (x, y, steps, retakes) => {
        let files: Files = {
          'rules.txt': '@match=loose\n@unknown=y.txt\nx=x.txt\ny=y.txt\nz=y.txt\n@pattern p *=y.txt\n',
          'script.txt': steps.join('\n'),
          'x.txt': x,
          'y.txt': y,
          'shared.txt': 'shared\n@set v=${v}s\n',
        };
        const seen = () =>
          [...playScript(demoOf(files))].slice(1).map(({ prompt, reply }) => [prompt, textOf(reply.output)]);
        const expected = seen();
        for (const [pick, lines] of retakes) {
          const step = pick % steps.length;
          files = redone(files, step, lines);
          expected[step][1] = lines.map((line) => `${line}\n`).join('');
          expect(seen()).toEqual(expected);
        }
      }),
      { numRuns: 400 },
    );
  });
});

describe('extra answers', () => {
  const recorded = (...steps: string[][]) =>
    recordedAnswers({
      opening: [],
      finalPrompt: 'elsewhere$ ',
      steps: steps.map(([command, text], at) => ({ prompt: `${at}$ `, command, output: [{ kind: 'line', text }] })),
    });
  const files = { ...talk('old\n', 'k\np 1\n'), 'rules.txt': `${RULES}@pattern p *=k.txt\n@rewrite r=k\n` };

  test('get rules, and change neither the script, nor the prompt, nor an answer that is there', () => {
    const session = recorded(
      ['k', 'x'],
      ['go', 'x'],
      ['ls', 'first'],
      ['p 1', 'x'],
      ['p 2', 'two'],
      ['rm', 'x'],
      ['ls', 'last'],
      ['exit', 'x'],
    );
    const { fresh, leftOut } = extraAnswersIn(demoOf(files), session);
    expect(leftOut.map(({ command, reason }) => `${command}: ${reason}`)).toEqual([
      'k: it is step 1',
      'go: it has an answer',
      'p 1: it is step 2',
      'rm: a @rewrite changes it',
    ]);
    expect(
      changed(
        files,
        after(files, (demo) => addExtraAnswers(demo, fresh)),
      ),
    ).toEqual({
      'rules.txt': `${files['rules.txt']}ls=ls.txt\np 2=p-2.txt\n`,
      'ls.txt': 'last\n',
      'p-2.txt': 'two\n',
    });
  });

  test('are refused if one would take a forgiven slip of the script for itself', () => {
    const fuzzy = { 'rules.txt': '@match=fuzzy\nstatus=s.txt\n', 'script.txt': 'statux\n', 's.txt': 'up\n' };
    const { fresh } = extraAnswersIn(demoOf(fuzzy), recorded(['statux', 'what?']));
    expect(() => addExtraAnswers(editable(fuzzy), fresh)).toThrow('would change what step 1 prints');
  });
});
