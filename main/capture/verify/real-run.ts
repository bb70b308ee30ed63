import type { Printed } from '../../../shared/capture/session';
import { durationOf, textOf } from '../../../shared/engine/output';
import { rehearse } from '../../../shared/engine/rehearse';
import { promptOf } from '../../../shared/engine/respond';
import type { Demo } from '../../../shared/format/demo';
import { quote } from '../../../shared/format/diagnostic';
import type { Grid } from '../../../shared/format/settings';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { type Outcome, Watcher } from '../../program/driver';
import { endProgram, startProgram } from '../../program/pty';
import { hasUpperLine } from '../prompts/entries';
import { isWholePrompt } from '../prompts/shapes';
import type { SeenLine } from '../read/seen';
import { styledStart } from '../read/styled-row';
import { transcribe } from '../read/transcribe';

export type RealLine = Extract<Printed, { kind: 'line' }>;

export interface RealRun {
  /** By step index. */
  readonly answers: Map<number, RealLine[]>;
  /** Why the script was not played to its end. */
  readonly failure?: string;
}

export interface PerformOptions {
  readonly timeoutMs: number;
  onStep?(index: number): void;
}

/** How long the program must be silent at a prompt that is expected, at one that looks like it, and at any other. */
const PATIENCE_MS = { expected: 40, likely: 600, doubtful: 1500 };
const ENTER_FULL_SCREEN = '\x1b[?1049h';

/** Types the demo's script into the real program. No process of it is left when this returns, or when we are ended. */
export async function perform(
  demo: Demo,
  words: readonly string[],
  { timeoutMs, onStep }: PerformOptions,
): Promise<RealRun> {
  const size = demo.settings.size ?? DEFAULT_GRID;
  const program = startProgram(words, size);
  const watcher = new Watcher(program);
  const end = (): void => endProgram(program);
  process.once('exit', end);
  let received = '';
  program.onData((text) => {
    received += text;
  });

  const answers = new Map<number, RealLine[]>();
  let index = -2;
  let hasExited = false;
  /** The program's first prompt, if that has a line above it. The demo's need not. */
  let twoLinePrompt: string | undefined;
  try {
    for (const { step, reply } of rehearse(demo)) {
      index++;
      if (step?.isComment) continue;
      const where = step ? `step ${index + 1}, ${quote(step.command)}` : 'its start';
      if (hasExited) return { answers, failure: `The program ended before ${where}.` };
      const before = watcher.prompt;
      const promptLines = stripEscapes(promptOf(reply.state)).split('\n');
      const expected = promptLines.at(-1) ?? '';
      const knownEndOf = (text: string): string | undefined =>
        [expected, before].find((known) => known !== '' && text.endsWith(known));
      received = '';
      if (step) {
        onStep?.(index);
        program.write(`${step.command}\r`);
      }

      const patience = (prompt: string, hasMoved: boolean): number => {
        const isKnown = knownEndOf(prompt) !== undefined;
        if (step && !hasMoved)
          return isKnown && (received !== '' || expected !== before) ? PATIENCE_MS.doubtful : Infinity;
        if (isKnown) return PATIENCE_MS.expected;
        if (prompt === '' ? expected === '' : isWholePrompt(prompt)) return PATIENCE_MS.likely;
        // An unheard-of prompt is whatever the program first waits at, and later whatever ends like the last one.
        const ending = step ? before.slice(-2) : ' ';
        return ending !== '' && prompt.endsWith(ending) ? PATIENCE_MS.doubtful : Infinity;
      };
      const allowedMs = timeoutMs + durationOf(reply.output, 0);
      let outcome: Outcome;
      if (step && textOf(reply.output).includes(ENTER_FULL_SCREEN)) {
        // The keys that left a pager were never stored.
        const untilDrawn: typeof patience = (...state) =>
          watcher.isFullScreen ? PATIENCE_MS.likely : patience(...state);
        outcome = await watcher.waitForPrompt(untilDrawn, allowedMs);
        if (outcome === 'waiting' && watcher.isFullScreen) {
          program.write('q');
          outcome = await watcher.waitForPrompt((prompt) => patience(prompt, true), allowedMs);
        }
      } else outcome = await watcher.waitForPrompt(patience, allowedMs);
      if (outcome === 'timed out')
        return { answers, failure: `Timed out at ${where}: no prompt came in ${Math.round(allowedMs / 1000)} s.` };
      hasExited = outcome === 'exited';

      const lines = await linesShown(before + received, size);
      const prompt = hasExited ? '' : watcher.prompt;
      if (!step) {
        const above = lines.at(-2)?.text ?? '';
        if (hasUpperLine(prompt, [above, above])) twoLinePrompt = prompt;
        continue;
      }
      const height = prompt === twoLinePrompt ? 2 : knownEndOf(prompt) === expected ? promptLines.length : 1;
      answers.set(index, answerIn(lines.slice(1), prompt === '' ? 0 : height, knownEndOf(prompt)));
    }
    return { answers };
  } finally {
    process.off('exit', end);
    end();
  }
}

async function linesShown(text: string, size: Grid): Promise<SeenLine[]> {
  const seen = await transcribe({ events: [{ kind: 'output', ms: 0, text }], size, isTimed: false });
  return seen.filter((item) => item.kind === 'line');
}

/** The lines above the prompt, and output with no line end that stands before it. */
function answerIn(lines: readonly SeenLine[], promptHeight: number, prompt: string | undefined): RealLine[] {
  const answer = lines
    .slice(0, Math.max(0, lines.length - promptHeight))
    .map(({ styled }): RealLine => ({ kind: 'line', text: styled }));
  const last = promptHeight === 1 ? lines.at(-1) : undefined;
  const open = prompt && last?.text.endsWith(prompt) ? styledStart(last.styled, last.text.length - prompt.length) : '';
  return open === '' ? answer : [...answer, { kind: 'line', text: open, isOpen: true }];
}
