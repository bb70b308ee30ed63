import { stripEscapes } from '../terminal/escapes';
import type { Printed, Session } from './session';

// Corrections to where a session's steps begin and end.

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
