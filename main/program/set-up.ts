import { quote } from '../../shared/format/quote';
import { Failure } from '../files/failure';
import type { Patience, ProgramDriver, Sight, Verdict, WaitOptions } from './driver';
import { PAGERS } from './pagers';
import type { FoundPrompt } from './prompt-finder';
import { isAsking } from './question';

const PATIENCE: Patience = { sure: 80, likely: 1500, doubtful: Infinity, none: Infinity, fullScreen: Infinity };
/** Nobody sees the screen, so a program that sits waiting this long will wait for ever. */
const STUCK_MS = 2500;

type SetUpOptions = Pick<WaitOptions, 'expected' | 'timeoutMs'>;

/** Waits for the program's first prompt, where nobody can answer anything before it. */
export function waitOffStage(driver: ProgramDriver, options: SetUpOptions = {}): Promise<FoundPrompt> {
  return promptAfter('The start-up', driver, options);
}

/** Types each command once, from the prompt that the program is at. Gives the prompt that the last one leaves. */
export async function typeSetUp(
  driver: ProgramDriver,
  from: FoundPrompt,
  commands: readonly string[],
  options: SetUpOptions = {},
): Promise<FoundPrompt> {
  let prompt = from;
  for (const command of commands) {
    driver.enter(command);
    prompt = await promptAfter(`The set-up ${quote(command)}`, driver, options, prompt.text);
  }
  return prompt;
}

async function promptAfter(
  subject: string,
  driver: ProgramDriver,
  options: SetUpOptions,
  lastPrompt?: string,
): Promise<FoundPrompt> {
  let trouble = 'did not come back to a prompt in time';
  const watch = (sight: Sight): Verdict => {
    const { prompt, silenceMs, isFullScreen, foreground } = sight;
    if (!isFullScreen && prompt.text !== lastPrompt && !prompt.isNamed && isAsking(sight)) {
      trouble = `asks ${quote(prompt.text)}, which nobody can answer off the stage. If that is a prompt, name it with --prompt`;
      return 'stop';
    }
    if (silenceMs < STUCK_MS || foreground.awaits === 'nothing' || foreground.awaits === 'unknown') return undefined;
    const isBare = isFullScreen || prompt.confidence === 'none';
    if (!isBare && !foreground.runs(PAGERS)) return 'prompt';
    // ssh and its like take single keys all the while, so only a full screen or a read of a line is proof.
    if (isBare && !isFullScreen && foreground.awaits === 'key') return undefined;
    trouble = 'waits for input, which nobody can give off the stage';
    return 'stop';
  };
  const stop = await driver.waitForPrompt({ ...options, patience: PATIENCE, watch, takesLateGuess: false });
  if (stop.kind === 'prompt') return stop.prompt;
  throw new Failure(`${subject} ${stop.kind === 'ended' ? 'left no prompt: the program has ended' : trouble}.`);
}
