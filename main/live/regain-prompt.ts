import { setTimeout as delay } from 'node:timers/promises';
import { GDB } from '../../shared/tools/debuggers';
import type { Sight } from '../program/driver';
import { FullScreenExit } from '../program/full-screen-exit';
import { PAGERS } from '../program/pagers';
import type { CommandPrompts } from './command-prompts';
import type { Arrival, Bench } from './command-watch';

/** A Ctrl+C that meets the prompt draws another, and the next command must not come between the two. */
const SETTLED_MS = 120;
const BEFORE_NEXT_KEY_MS = 300;
const STUCK_MS = 5000;
const MOST_KEYS = 4;
const LEAVE_GDB_TUI = '\x18a';

/**
 * Brings a program whose command nobody wants any more back to its prompt, with keys that run nothing. It is never
 * killed, since it may be cleaning up. Undefined if it ends. `stuck` is called if it takes long, and the wait goes on.
 */
export async function regainPrompt(
  { driver, screen, prompts }: Bench,
  { wasInterrupted, stuck }: { wasInterrupted: boolean; stuck(): void },
): Promise<Arrival | undefined> {
  const fullScreen = new FullScreenExit(driver);
  const began = performance.now();
  let mustInterrupt = !wasInterrupted;
  let keysLeft = MOST_KEYS;
  for (let sight = await driver.look(); sight; sight = await driver.look()) {
    const { silenceMs, waitedMs, isFullScreen, foreground } = sight;
    const place = prompts.placeIn(sight, () => screen.linesUpwards, '');
    // A background job may never fall silent.
    if (place && (place.linesSince === undefined ? silenceMs : waitedMs) >= SETTLED_MS) return { sight, place };
    if (place || (silenceMs >= SETTLED_MS && (await driver.isOutdated(sight)))) continue;

    if (mustInterrupt && !isFullScreen) driver.type('\x03');
    else if (isFullScreen && sight.leftOfCursor === GDB.prompt) {
      if (waitedMs >= BEFORE_NEXT_KEY_MS && keysLeft-- > 0) driver.press(LEAVE_GDB_TUI);
    } else if (isFullScreen) fullScreen.attend(sight, 0);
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
