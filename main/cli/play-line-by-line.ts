import readline from 'node:readline';
import type { Question } from '../../shared/engine/reply';
import { promptOf, type Reply } from '../../shared/engine/reply';
import { respond } from '../../shared/engine/respond';
import type { Command } from '../../shared/engine/run-command';
import { start } from '../../shared/engine/run-command';
import type { Demo } from '../../shared/format/demo';
import type { Diagnostic } from '../../shared/format/diagnostic';
import type { Script, ScriptedAnswer, Step } from '../../shared/format/script';
import { CannedSource } from '../../shared/show/canned-source';
import { clockOf } from '../../shared/show/clock';
import type { Hold, OutputSource } from '../../shared/show/output-source';

interface Options {
  /** The original's canned input. */
  readonly canned?: Script;
  readonly fast?: boolean;
  refused(refusal: Diagnostic): void;
}

/** Undefined at the end of the input. A command passes over the scripted answers that no question took. */
type ReadLine = (purpose: 'command' | Question) => Promise<Command | undefined>;

/** Plays as the original does: a prompt, a line read, an answer. */
export async function playLineByLine(demo: Demo, { canned, fast, refused }: Options): Promise<void> {
  const { stdin, stdout } = process;
  const keyboard = readline.createInterface({ input: stdin, crlfDelay: Infinity, terminal: false });
  const readLine = canned ? cannedLines(canned, typedLines(keyboard)) : typedLines(keyboard);
  const pace = { fast, lineDelay: demo.settings['line-delay'], clock: clockOf(globalThis) };
  // Ctrl+C only ever cuts output short.
  const ignore = (): void => {};
  process.on('SIGINT', ignore);

  let replyGiven = (answers: readonly string[]): Reply => start(demo, { answers });
  for (;;) {
    const source = new CannedSource(replyGiven, pace);
    const ending = await playOut(source, readLine);
    const { refusal, exited, state } = source.reply;
    if (refusal) refused(refusal);
    if (ending === 'end-of-input' || (ending === 'done' && exited)) break;
    stdout.write(promptOf(state));
    const command = await readLine('command');
    if (!command) break;
    replyGiven = (answers) => respond(demo, state, command, { answers });
  }
  process.off('SIGINT', ignore);
  keyboard.close();
  stdin.destroy();
}

function typedLines(keyboard: readline.Interface): ReadLine {
  const lines = keyboard[Symbol.asyncIterator]();
  return async () => {
    const { done, value } = await lines.next();
    return done ? undefined : { command: value.replace(/^\ufeff/, '') };
  };
}

/** Each line is shown, and waits for Enter. A question takes the step's own answers, and after those the next line. */
function cannedLines({ steps, openingAnswers }: Script, readTyped: ReadLine): ReadLine {
  const remaining = steps.values();
  let answers = openingAnswers.values();
  return async (purpose) => {
    const answer: ScriptedAnswer | undefined = purpose === 'command' ? undefined : answers.next().value;
    const step: Step | undefined = answer ? undefined : remaining.next().value;
    const line = answer ? { command: answer.text } : step;
    if (!line) return undefined;
    if (step) answers = step.answers.values();
    process.stdout.write(`${purpose !== 'command' && purpose.isHidden ? '' : line.command}\n`);
    const goesStraightOn = step?.isComment || answer?.goesStraightOn;
    return goesStraightOn || (await readTyped(purpose))?.command !== 'q' ? line : undefined;
  };
}

/** Waits are passed at once, since there is no key to wait for. */
async function playOut(source: OutputSource, readLine: ReadLine): Promise<'done' | 'cut' | 'end-of-input'> {
  const { stdout } = process;
  let stopped: (why: Hold | 'done' | 'cut') => void = () => {};
  const untilStopped = (act: () => void): Promise<Hold | 'done' | 'cut'> =>
    new Promise((resolve) => {
      stopped = resolve;
      act();
    });
  const drained = (): void => source.input({ kind: 'drained' });
  const interrupted = (): void => stopped('cut');
  stdout.on('drain', drained);
  process.on('SIGINT', interrupted);
  try {
    let stop = await untilStopped(() =>
      source.start({
        write: (text) => stdout.write(text),
        isBusy: () => stdout.writableNeedDrain,
        held: (hold) => stopped(hold),
        done: () => stopped('done'),
      }),
    );
    while (typeof stop !== 'string') {
      const line = stop.kind === 'question' ? await readLine(stop) : undefined;
      if (stop.kind === 'question' && !line) return 'end-of-input';
      stop = await untilStopped(() => source.input(line ? { kind: 'answer', text: line.command } : { kind: 'go-on' }));
    }
    return stop;
  } finally {
    source.stop();
    stdout.off('drain', drained);
    process.off('SIGINT', interrupted);
  }
}
