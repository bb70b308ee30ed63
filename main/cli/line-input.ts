import type readline from 'node:readline';
import type { Question } from '../../shared/engine/reply';
import type { Command } from '../../shared/engine/run-command';
import type { Script, ScriptedAnswer, Step } from '../../shared/format/script';

/** Undefined at the end of the input. A command passes over the scripted answers that no question took. */
export type ReadLine = (purpose: 'command' | Question) => Promise<Command | undefined>;

/** A doubtful line is held back from the real program, until it is entered again or an empty line follows it. */
export async function readCommand(
  readLine: ReadLine,
  cautionFor: (typed: Command) => string | undefined,
  say: (text: string) => void,
): Promise<Command | undefined> {
  let typed = await readLine('command');
  for (let caution = typed && cautionFor(typed); typed && caution !== undefined; caution = typed && cautionFor(typed)) {
    say(`standin: ${caution}\n`);
    const next = await readLine('command');
    if (next?.command === '' || next?.command === typed.command) break;
    typed = next;
  }
  return typed;
}

/** For what a running program reads. Only a script's own comments are passed over, since a line of SQL may start with `$$` too. */
export function withoutComments(readLine: ReadLine, { steps }: Script): ReadLine {
  const isComment = (line: Command): boolean =>
    line.isComment || steps.some((step) => step.isComment && step.command === line.command);
  return async (purpose) => {
    let line = await readLine(purpose);
    while (line && isComment(line)) line = await readLine(purpose);
    return line;
  };
}

export function typedLines(keyboard: readline.Interface): ReadLine {
  const lines = keyboard[Symbol.asyncIterator]();
  return async () => {
    const { done, value } = await lines.next();
    return done ? undefined : { command: value.replace(/^\ufeff/, '') };
  };
}

/** Each line is shown, and waits for Enter. A question takes the step's own answers, and after those the next line. */
export function cannedLines({ steps, openingAnswers }: Script, readTyped: ReadLine): ReadLine {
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
