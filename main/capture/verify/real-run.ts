import { setTimeout as delay } from 'node:timers/promises';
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
interface RealTurn extends Omit<RealAnswer, 'lines'> {
  readonly command: string;
  /** How often Enter had been pressed before it, and by its end. */
  readonly entersBefore: number;
  readonly entersAfter: number;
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
): Promise<{ turns: RealTurn[]; failure?: string }> {
  const turns: RealTurn[] = [];
  let index = -2;
  let hasEnded = false;
  const commandPrompts = new Set<string>();
  let enters = 0;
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
    const { stop, answered, guessed } = await followReply(driver, reply, commandPrompts, allowedMs);
    if (stop.kind === 'timed-out' || stop.kind === 'full-screen')
      return { turns, failure: `Timed out at ${where}: no prompt came in ${Math.round(allowedMs / 1000)} s.` };

    const prompt = stop.kind === 'prompt' ? stop.prompt : undefined;
    hasEnded = !prompt;
    if (prompt) commandPrompts.add(prompt.text);
    const entersBefore = enters;
    enters += (step ? 1 : 0) + answered;
    const confirmsFirstPrompt = turns.length === 0 && step && prompt?.text === guess?.text;
    if (confirmsFirstPrompt) guess = undefined;
    if (guessed !== undefined) guess ??= { text: guessed, where: step ? `step ${index + 1}` : 'the start' };
    const doubt = guess
      ? `${guess.where} ended at ${quote(guess.text)}, which is only guessed to be a prompt. If it is one, name it with --prompt`
      : undefined;
    const ending = hasEnded && !reply.exited ? 'the program ended there, and the demo does not' : undefined;
    if (step)
      turns.push({
        step: index,
        command: step.command,
        entersBefore,
        entersAfter: enters,
        prompt,
        doubt: doubt ?? ending,
      });
  }
  return { turns };
}

/** Answers the questions that the demo's reply asks, interrupts where it waits for that, and waits for the prompt after it. */
async function followReply(
  driver: ProgramDriver,
  { output, answers, state }: Reply,
  commandPrompts: ReadonlySet<string>,
  timeoutMs: number,
): Promise<{ stop: Stop; answered: number; guessed?: string }> {
  const finalPrompt = stripEscapes(promptOf(state));
  let [answered, printed] = [0, ''];
  let guessed: string | undefined;
  const waitFor = async (prompt: string): Promise<Stop> => {
    const stop = await waitPastPager(driver, printed, prompt, timeoutMs);
    if (stop.kind === 'prompt' && stop.prompt.confidence !== 'sure') guessed ??= stop.prompt.text;
    return stop;
  };

  for (const part of output) {
    if (part.kind === 'wait' && part.isForInterrupt) {
      await delay(Math.min(timeoutMs, part.ms));
      driver.type('\x03');
    } else if (part.kind === 'answer') {
      const question = stripEscapes(printed.slice(printed.lastIndexOf('\n') + 1));
      const stop = await waitFor(question);
      // The program has not asked, and the answer must not run as a command.
      const hasMovedOn =
        stop.kind !== 'prompt' || (stop.prompt.text !== question && commandPrompts.has(stop.prompt.text));
      if (hasMovedOn) return { stop, answered, guessed };
      driver.type(`${answers[answered++]?.text ?? ''}\r`);
    }
    printed += textOf([part]);
  }
  return { stop: await waitFor(finalPrompt), answered, guessed };
}

async function waitPastPager(driver: ProgramDriver, printed: string, prompt: string, timeoutMs: number): Promise<Stop> {
  const expected = { prompt, output: stripEscapes(printed) };
  const fullScreen = printed.includes(ENTER_FULL_SCREEN) ? PAGER_PATIENCE_MS : Infinity;
  const stop = await driver.waitForPrompt({ patience: { ...PATIENCE, fullScreen }, expected, timeoutMs });
  if (stop.kind !== 'full-screen') return stop;
  // The keys that left a pager were never stored.
  driver.type('q');
  return driver.waitForPrompt({ patience: PATIENCE, expected, timeoutMs });
}

/** Cuts the run's lines at those on which Enter was pressed. */
function answersOf(turns: readonly RealTurn[], lines: readonly SeenLine[]): RealAnswer[] {
  const entered = lines.flatMap(({ enters = 0 }, index) => Array<number>(enters).fill(index));
  // Some shells redraw a two-line prompt as one line when a command is entered.
  const movedUp = (turn: number): number => {
    const endsInCommand = (index: number): boolean | undefined =>
      lines[index]?.text.trimEnd().endsWith(turns[turn]?.command ?? '');
    const at = entered[turns[turn]?.entersBefore ?? -1] ?? 0;
    return Number(endsInCommand(at) === false && endsInCommand(at - 1) === true);
  };
  return turns.map(({ step, prompt, doubt, entersBefore, entersAfter }, turn) => {
    const start = (entered[entersBefore] ?? lines.length) - movedUp(turn) + 1;
    const promptAt = entered[entersAfter] ?? lines.length;
    const end = promptAt - Math.max(movedUp(turn + 1), (prompt?.height ?? 1) - 1);
    const whole = lines
      .slice(start, Math.max(start, end))
      .map(({ styled }): RealLine => ({ kind: 'line', text: styled }));
    const open =
      prompt?.lead && promptAt >= start ? styledStart(lines[promptAt]?.styled ?? '', prompt.lead.length) : '';
    return { step, doubt, lines: open === '' ? whole : [...whole, { kind: 'line', text: open, isOpen: true }] };
  });
}
