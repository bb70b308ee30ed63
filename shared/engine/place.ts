import type { Demo } from '../format/demo';
import { isSameCommand } from './match';
import type { State } from './reply';

/** The index of the step that `line` runs: the waiting one, or the first after comments that nobody typed. */
export function stepRunBy(demo: Demo, { position, lastCommand }: State, line: string): number | undefined {
  const meanings = line === '' && demo.settings.repeat ? [line, lastCommand] : [line];
  for (let index = position; ; index++) {
    const step = demo.script.steps[index];
    if (step && meanings.some((meaning) => isSameCommand(demo, meaning, step.command))) return index;
    if (!step?.isComment) return undefined;
  }
}
