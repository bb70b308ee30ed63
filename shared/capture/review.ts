import { stripEscapes } from '../terminal/escapes';
import type { Printed, Session } from './session';

// What the author's review shows of a session, and its corrections to where steps begin and end.

/** A line of output, at its index there; or else the rows that frames showed, and how many frames there were. */
export type Listed =
  | { readonly kind: 'line'; readonly at: number; readonly text: string }
  | { readonly kind: 'frames'; readonly at: number; readonly count: number; readonly rows: readonly string[] };

/** A step's output for reading through. Its frames are listed once, where the first of them stands. */
export function listedOutput(output: readonly Printed[]): Listed[] {
  const firstFrame = output.findIndex(({ kind }) => kind === 'frame');
  return output.flatMap((printed, at): Listed[] => {
    if (printed.kind === 'line') return [{ kind: 'line', at, text: printed.text }];
    if (at !== firstFrame) return [];
    const count = output.filter(({ kind }) => kind === 'frame').length;
    return [{ kind: 'frames', at, count, rows: restingRows(output) }];
  });
}

/** Each row once, of the frames that stay in view: those at which the output waits, and the last. */
function restingRows(output: readonly Printed[]): string[] {
  const last = output.findLast(({ kind }) => kind === 'frame');
  const rows = output.flatMap((printed, at) =>
    printed.kind === 'frame' && (printed === last || output[at + 1]?.kind === 'wait') ? printed.rows : [],
  );
  const byText = new Map(rows.map((row) => [stripEscapes(row).trimEnd(), row]));
  return [...byText].flatMap(([text, row]) => (text === '' ? [] : [row]));
}

/** A command's answers go with it. */
export function dropStep(session: Session, index: number): Session {
  let end = index + 1;
  while (!session.steps[index]?.inside && session.steps[end]?.inside) end++;
  return { ...session, steps: session.steps.toSpliced(index, end - index) };
}

/** For a line that only looked like a command: it becomes output of the step before. */
export function mergeStep(session: Session, index: number): Session {
  const [before, step] = [session.steps[index - 1], session.steps[index]];
  if (!step) return session;
  const echoed = `${step.prompt}${step.command}`.split('\n').map((text): Printed => ({ kind: 'line', text }));
  const output = [...(before?.output ?? session.opening), ...echoed, ...step.output];
  if (!before) return { ...session, steps: session.steps.slice(1), opening: output };
  return { ...session, steps: session.steps.toSpliced(index - 1, 2, { ...before, output }) };
}

/** For a command that was missed: line `at` of the step's output becomes a step, `command` being the end of that line. */
export function splitStep(session: Session, index: number, at: number, command: string): Session {
  const step = session.steps[index];
  const line = step?.output[at];
  if (!step || line?.kind !== 'line') return session;
  const shown = stripEscapes(line.text).trimEnd();
  const prompt = shown.endsWith(command) ? shown.slice(0, shown.length - command.length) : step.prompt;
  const halves = [
    { ...step, output: step.output.slice(0, at) },
    { prompt, command, output: step.output.slice(at + 1) },
  ];
  return { ...session, steps: session.steps.toSpliced(index, 1, ...halves) };
}
