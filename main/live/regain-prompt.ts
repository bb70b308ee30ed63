import { setTimeout as delay } from 'node:timers/promises';
import type { ProgramDriver, Sight } from '../program/driver';
import { FullScreenExit } from '../program/full-screen-exit';
import { PAGERS } from '../program/pagers';
import type { CommandPrompts } from './command-prompts';

/** A Ctrl+C that meets the prompt draws another, and the next command must not come between the two. */
const SETTLED_MS = 120;
const BEFORE_NEXT_KEY_MS = 300;
const STUCK_MS = 5000;
const MOST_KEYS = 4;

/**
 * Brings a program whose command nobody wants any more back to its prompt, with keys that run nothing. It is never
 * killed, since it may be cleaning up. Undefined if it ends. `stuck` is called if it takes long, and the wait goes on.
 */
export async function regainPrompt(
  driver: ProgramDriver,
  prompts: CommandPrompts,
  { wasInterrupted, stuck }: { wasInterrupted: boolean; stuck(): void },
): Promise<Sight | undefined> {
  const fullScreen = new FullScreenExit(driver);
  const began = performance.now();
  let mustInterrupt = !wasInterrupted;
  let keysLeft = MOST_KEYS;
  for (let sight = await driver.look(); sight; sight = await driver.look()) {
    const { silenceMs, waitedMs, isFullScreen, foreground } = sight;
    const isAtPrompt = prompts.isAt(sight, '');
    if (isAtPrompt && silenceMs >= SETTLED_MS) return sight;
    if (isAtPrompt || (silenceMs >= SETTLED_MS && (await driver.isOutdated(sight)))) continue;

    if (mustInterrupt && !isFullScreen) driver.type('\x03');
    else if (isFullScreen) fullScreen.attend(sight, 0);
    else if (keysLeft > 0 && Math.min(silenceMs, waitedMs) >= BEFORE_NEXT_KEY_MS) {
      const key = foreground.runs(PAGERS) ? 'q' : keyToLeave(sight, prompts);
      if (key === undefined) await delay(SETTLED_MS);
      else {
        keysLeft--;
        driver.press(key);
      }
    }
    mustInterrupt &&= isFullScreen;
    if (performance.now() - began < STUCK_MS) continue;
    stuck();
    await delay(BEFORE_NEXT_KEY_MS);
  }
  return undefined;
}

/** For what is still reading after a Ctrl+C: the end of input for a nested program, and another for a question. */
function keyToLeave(sight: Sight, prompts: CommandPrompts): string | undefined {
  const { prompt, foreground } = sight;
  if (prompts.isNested(sight) && ['sure', 'likely'].includes(prompt.confidence)) return '\x04';
  return prompt.text !== '' && ['key', 'line'].includes(foreground.awaits) ? '\x03' : undefined;
}
