import type { Printed } from '../../../shared/capture/session';
import { durationOf, textOf } from '../../../shared/engine/output';
import { playScript } from '../../../shared/engine/play-script';
import type { Reply } from '../../../shared/engine/reply';
import { promptOf } from '../../../shared/engine/reply';
import type { Demo } from '../../../shared/format/demo';
import { quote } from '../../../shared/format/quote';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { type Patience, ProgramDriver, type Stop } from '../../program/driver';
import type { FoundPrompt } from '../../program/prompt-finder';
import { RealProgram } from '../../program/real-program';
import type { SeenLine } from '../read/seen';
import { styledStart } from '../read/styled-row';

export type RealLine = Extract<Printed, { kind: 'line' }>;

/** What the real program printed for one step of the script. */
export interface RealAnswer {
  /** The step's index. */
  readonly step: number;
  readonly lines: readonly RealLine[];
  /** Why these may not be the step's whole answer, or not its answer alone. */
  readonly doubt?: string;
}

export interface RealRun {
  readonly answers: readonly RealAnswer[];
  /** Why the script was not played to its end. */
  readonly failure?: string;
}

export interface RealRunOptions {
  readonly timeoutMs: number;
  readonly promptPattern?: string;
  onStep?(index: number): void;
}

/** A step that has been typed, and the prompt that it ended at, if the program went on. */
interface Turn extends Omit<RealAnswer, 'lines'> {
  readonly command: string;
  readonly prompt?: FoundPrompt;
}

const PATIENCE: Patience = { sure: 40, likely: 1500, doubtful: Infinity, none: Infinity, fullScreen: Infinity };
const PAGER_PATIENCE_MS = 600;
const ENTER_FULL_SCREEN = '\x1b[?1049h';

/** Types the demo's script into the real program. No process of it is left when this returns. */
export async function runForReal(demo: Demo, words: readonly string[], options: RealRunOptions): Promise<RealRun> {
  const program = new RealProgram(words, demo.settings.size ?? DEFAULT_GRID);
  const driver = new ProgramDriver(program, options.promptPattern);
  try {
    const { turns, failure } = await takeTurns(demo, driver, options);
    const lines = (await driver.finish()).filter((seen) => seen.kind === 'line');
    return { answers: answersOf(turns, lines), failure };
  } finally {
    program.end();
  }
}

async function takeTurns(
  demo: Demo,
  driver: ProgramDriver,
  { timeoutMs, onStep }: RealRunOptions,
): Promise<{ turns: Turn[]; failure?: string }> {
  const turns: Turn[] = [];
  let index = -2;
  let hasEnded = false;
  // After a wrong guess a command is typed too early, so the answers from there on may be each other's.
  let guess: { readonly text: string; readonly where: string } | undefined;
  for (const { step, reply } of playScript(demo)) {
    index++;
    if (step?.isComment) continue;
    const where = step ? `step ${index + 1}, ${quote(step.command)}` : 'its start';
    if (hasEnded) return { turns, failure: `The program ended before ${where}.` };
    if (step) {
      onStep?.(index);
      driver.type(`${step.command}\r`);
    }
    const allowedMs = timeoutMs + durationOf(reply.output, 0);
    const stop = await waitForAnswer(driver, reply, allowedMs);
    if (stop.kind === 'timed-out' || stop.kind === 'full-screen')
      return { turns, failure: `Timed out at ${where}: no prompt came in ${Math.round(allowedMs / 1000)} s.` };

    const prompt = stop.kind === 'prompt' ? stop.prompt : undefined;
    hasEnded = !prompt;
    const confirmsFirstPrompt = turns.length === 0 && step && prompt?.text === guess?.text;
    if (confirmsFirstPrompt) guess = undefined;
    if (prompt && prompt.confidence !== 'sure')
      guess ??= { text: prompt.text, where: step ? `step ${index + 1}` : 'the start' };
    const doubt = guess
      ? `${guess.where} ended at ${quote(guess.text)}, which is only guessed to be a prompt. If it is one, name it with --prompt`
      : undefined;
    const ending = hasEnded && !reply.exited ? 'the program ended there, and the demo does not' : undefined;
    if (step) turns.push({ step: index, command: step.command, prompt, doubt: doubt ?? ending });
  }
  return { turns };
}

async function waitForAnswer(driver: ProgramDriver, { output, state }: Reply, timeoutMs: number): Promise<Stop> {
  const printed = textOf(output);
  const expected = { prompt: stripEscapes(promptOf(state)), output: stripEscapes(printed) };
  const fullScreen = printed.includes(ENTER_FULL_SCREEN) ? PAGER_PATIENCE_MS : Infinity;
  const stop = await driver.waitForPrompt({ patience: { ...PATIENCE, fullScreen }, expected, timeoutMs });
  if (stop.kind !== 'full-screen') return stop;
  // The keys that left a pager were never stored.
  driver.type('q');
  return driver.waitForPrompt({ patience: PATIENCE, expected, timeoutMs });
}

/** Cuts the run's lines at those on which Enter was pressed. */
function answersOf(turns: readonly Turn[], lines: readonly SeenLine[]): RealAnswer[] {
  const entered = lines.flatMap(({ enters = 0 }, index) => Array<number>(enters).fill(index));
  // Some shells redraw a two-line prompt as one line when a command is entered.
  const movedUp = (turn: number): number => {
    const endsInCommand = (index: number): boolean | undefined =>
      lines[index]?.text.trimEnd().endsWith(turns[turn]?.command ?? '');
    const at = entered[turn] ?? 0;
    return Number(endsInCommand(at) === false && endsInCommand(at - 1) === true);
  };
  return turns.map(({ step, prompt, doubt }, turn) => {
    const start = (entered[turn] ?? lines.length) - movedUp(turn) + 1;
    const promptAt = entered[turn + 1] ?? lines.length;
    const end = promptAt - Math.max(movedUp(turn + 1), (prompt?.height ?? 1) - 1);
    const whole = lines
      .slice(start, Math.max(start, end))
      .map(({ styled }): RealLine => ({ kind: 'line', text: styled }));
    const open =
      prompt?.lead && promptAt >= start ? styledStart(lines[promptAt]?.styled ?? '', prompt.lead.length) : '';
    return { step, doubt, lines: open === '' ? whole : [...whole, { kind: 'line', text: open, isOpen: true }] };
  });
}
