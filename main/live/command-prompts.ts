import { isSameQuestion } from '../../shared/live/likeness';
import type { Forecast } from '../../shared/live/live-program';
import { continuationOf } from '../capture/prompts/continuation';
import { shapeOf } from '../capture/prompts/shapes';
import type { Sight } from '../program/driver';
import { looksLikeAQuestion } from '../program/question';
import type { AwaitedInput } from '../systems/pty';
import type { PromptPlace } from './prompt-cut';

/** How long a prompt must stand before it is believed, in milliseconds. */
const SETTLED_MS = { drawn: 8, new: 25, likely: 150, unconfirmed: 500 };
const CONTINUATION = /^(?:[a-z ]*> ?|\.\.\. ?|>> ?)$/;

/** Tells the prompt at which the next command belongs from a question, from a nested program, and from output that looks like it. */
export class CommandPrompts {
  /** By their last lines. `awaits` is what the system said that the program waited for there. */
  readonly #known = new Map<string, { readonly awaits: AwaitedInput; readonly height: number }>();
  #last: { readonly text: string; readonly isEdited: boolean; readonly group?: number } = { text: '', isEdited: false };

  /** The program is at such a prompt. */
  take({ prompt: { text, height }, isEditing, foreground }: Sight): void {
    // A demo may take a question or a continuation line for a step of its own, but no other command ends there.
    if (this.#known.size > 0 && !this.#known.has(text) && this.#asksForMore(text, '')) return;
    const isSame = text === this.#last.text;
    if (!this.#known.has(text)) this.#known.set(text, { awaits: foreground.awaits, height });
    this.#last = { text, isEdited: isEditing, group: isSame ? this.#last.group : foreground.group };
  }

  /** `line` is what was sent last. With a `forecast` the script says where it leads, and otherwise only back to the same program. */
  #isAt(sight: Sight, line: string, forecast?: Forecast): boolean {
    return (
      this.#looksLikeOne(sight) &&
      this.#hasSettled(sight) &&
      this.#takesCommands(sight, line, forecast) &&
      this.#reads(sight)
    );
  }

  /** The prompt that the program is at, if it is at one. `lines` gives those of the output, from the cursor's upwards. */
  placeIn(sight: Sight, lines: () => readonly string[], line: string, forecast?: Forecast): PromptPlace | undefined {
    const { prompt, editing } = sight;
    const overtaken = this.#known.has(prompt.text) ? undefined : this.#overtakenIn(sight, lines);
    if (overtaken || !this.#isAt(sight, line, forecast)) return overtaken;
    // Readline says that it is reading just before the first line of its prompt.
    return { ...prompt, lead: editing?.linesSince ? editing.leftOfCursor : prompt.lead };
  }

  /** A background job can write after the prompt before that has been seen at the cursor. */
  #overtakenIn(sight: Sight, lines: () => readonly string[]): PromptPlace | undefined {
    const { editing, isEditing, isFullScreen, leftOfCursor, silenceMs, foreground } = sight;
    const mayBe = isEditing || (!this.#last.isEdited && leftOfCursor === '' && silenceMs >= SETTLED_MS.new);
    if (isFullScreen || !mayBe) return undefined;
    const recent = lines().slice(0, editing && editing.linesSince + 1);
    for (const [text, { height }] of this.#known) {
      const lead = editing && !editing.leftOfCursor.endsWith(text) ? editing.leftOfCursor : '';
      const linesSince = recent.findIndex(
        (line) => text.trim() !== '' && line.startsWith((height > 1 ? '' : lead) + text),
      );
      if (linesSince < 0) continue;
      const isReading =
        isEditing || (foreground.group === this.#last.group && ['key', 'line'].includes(foreground.awaits));
      return isReading ? { text, height, lead, linesSince } : undefined;
    }
    return undefined;
  }

  /** What stands at the cursor is not yet known to be such a prompt, but must not be shown as output either. */
  mayBecomeOne(sight: Sight, line: string, forecast?: Forecast): boolean {
    const { isEditing, silenceMs, foreground } = sight;
    // A line editor may be half-way through drawing it.
    if (isEditing) return silenceMs < (sight.prompt.text === '' ? SETTLED_MS.unconfirmed : SETTLED_MS.new);
    if (!this.#looksLikeOne(sight) || silenceMs >= SETTLED_MS.unconfirmed) return false;
    const hasHadTimeToRead = silenceMs >= SETTLED_MS.likely;
    return this.#takesCommands(sight, line, forecast) && !(hasHadTimeToRead && foreground.awaits === 'nothing');
  }

  #looksLikeOne({ prompt: { confidence }, isFullScreen, hasOutput }: Sight): boolean {
    // A line editor that has drawn every prompt so far would have spoken up.
    return !isFullScreen && hasOutput && (confidence === 'sure' || (confidence === 'likely' && !this.#last.isEdited));
  }

  /** It is the prompt of another program, which was started from the last one. */
  isNested({ prompt: { text }, foreground }: Sight): boolean {
    if (this.#known.has(text)) return false;
    const [now, before] = [shapeOf(text), shapeOf(this.#last.text)];
    // Over ssh, and on Windows, only the prompt's shape can tell.
    const isAnotherKind = now?.trust === 'known' && now.family !== 'shell' && now.family !== before?.family;
    return isAnotherKind || foreground.group !== this.#last.group;
  }

  #hasSettled({ prompt: { text, confidence }, isEditing, silenceMs }: Sight): boolean {
    if (confidence !== 'sure') return silenceMs >= SETTLED_MS.likely;
    return this.#known.has(text) ? isEditing || silenceMs >= SETTLED_MS.drawn : silenceMs >= SETTLED_MS.new;
  }

  #takesCommands(sight: Sight, line: string, forecast: Forecast | undefined): boolean {
    const { text, isNamed } = sight.prompt;
    if (this.#known.has(text) || isNamed) return true;
    if (forecast?.question !== undefined && isSameQuestion(forecast.question, text)) return false;
    const expected = forecast?.prompt.split('\n').at(-1);
    if (expected && isSameQuestion(expected, text)) return true;
    return !this.#asksForMore(text, line) && (forecast !== undefined || !this.isNested(sight));
  }

  #asksForMore(text: string, line: string): boolean {
    if (shapeOf(text)?.trust === 'known') return false;
    const continuation = continuationOf(text, { prompt: this.#last.text, lines: [line] });
    const isContinuation =
      continuation?.trim() === text.trim() || (CONTINUATION.test(text) && !/> ?$/.test(this.#last.text));
    return isContinuation || looksLikeAQuestion(text);
  }

  /** A label can look just like the prompt, but its program is not reading. */
  #reads({ isEditing, silenceMs, foreground, prompt }: Sight): boolean {
    if (isEditing) return true;
    if (foreground.awaits !== 'unknown') return foreground.awaits !== 'nothing';
    const before = this.#known.get(prompt.text)?.awaits;
    return before === undefined ? silenceMs >= SETTLED_MS.unconfirmed : before === 'unknown';
  }
}
