import type { CapturedStep } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { withoutVisibleStart } from '../../../shared/terminal/visible-text';

/**
 * A background job may write just after the prompt, and the next command is then typed on a bare line below. That
 * prompt is moved from the output to the command, which would otherwise pass for an answer.
 */
export function withOvertakenPromptsMoved(steps: readonly CapturedStep[]): CapturedStep[] {
  const moved: CapturedStep[] = [];
  for (const step of steps) {
    const before = moved.at(-1);
    const prompt = stripEscapes(before?.prompt ?? '');
    const mayBe = before && step.prompt === '' && prompt.trim() !== '' && !prompt.includes('\n');
    const at = mayBe
      ? before.output.findLastIndex(
          (printed) => printed.kind === 'line' && stripEscapes(printed.text).startsWith(prompt),
        )
      : -1;
    const line = before?.output[at];
    if (!before || line?.kind !== 'line') {
      moved.push(step);
      continue;
    }
    const text = withoutVisibleStart(line.text, prompt.length);
    moved.splice(
      -1,
      1,
      { ...before, output: before.output.with(at, { kind: 'line', text }) },
      { ...step, prompt: before.prompt },
    );
  }
  return moved;
}
