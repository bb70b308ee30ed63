import { AT_ONCE, Budget } from '../engine/budget';
import { placingOf } from '../engine/place';
import { playScript, type Turn } from '../engine/play-script';
import { promptOf, type State } from '../engine/reply';
import type { Demo } from '../format/demo';
import type { Step } from '../format/script';
import { BLANK_SCREEN, extend } from '../terminal/screen-record';
import { afterFreshPrompt, afterReply, type Moment, pastReplyTo } from './moments';
import { eventsOf, type ReplyEvent, type ShowEvent } from './show-event';

// Ways to reach a moment without showing what leads to it: for a resumed show, for Back and for jumps.

const LONGEST_UNDRAWN_PROMPT = 1000;

export function replayEvents(demo: Demo, events: readonly ShowEvent[]): Moment {
  const opening: ReplyEvent = events[0]?.kind === 'start' ? events[0] : { kind: 'start' };
  const later = events.filter(({ kind }) => kind !== 'start');
  return catchUp(demo, afterReply(undefined, opening, pastReplyTo(demo, undefined, opening)), later, new Budget());
}

export function beforeLastCommand(demo: Demo, moment: Moment): Moment | undefined {
  let at = moment;
  while (at.previous && at.events.last.kind !== 'command') at = at.previous;
  // A moment with no weight was never drawn.
  if (at.previous?.weight) return at.previous;
  const events = eventsOf(moment.events);
  const last = events.findLastIndex(({ kind }) => kind === 'command');
  return last < 0 ? undefined : replayEvents(demo, events.slice(0, last));
}

/**
 * The moment after `events`, in bounded time however much they print or run. Once the budget lacks size, only the last
 * command is drawn. Once it lacks work, the commands before that one only move the script on.
 */
function catchUp(demo: Demo, from: Moment, events: readonly ShowEvent[], budget: Budget): Moment {
  const lastCommand = events.findLastIndex(({ kind }) => kind === 'command');
  return events.reduce((moment, event, index): Moment => {
    if (moment.exited) return moment;
    if (event.kind === 'abandon' || event.kind === 'clear') return afterFreshPrompt(moment, event).moment;
    if (budget.lacks === 'work' && index < lastCommand && event.kind === 'command') {
      const { position, skippedTo } = placingOf(demo, moment.state, { ...event, command: event.line });
      return undrawn(moment, event, { ...moment.state, position, skippedTo });
    }
    const reply = pastReplyTo(demo, moment, event);
    budget.spend(reply);
    const isDrawn = !budget.lacks || index === lastCommand || reply.exited;
    return isDrawn ? afterReply(moment, event, reply) : undrawn(moment, event, reply.state);
  }, from);
}

function undrawn(from: Moment, event: ShowEvent, state: State): Moment {
  const screen = extend(BLANK_SCREEN, promptOf(state).slice(0, LONGEST_UNDRAWN_PROMPT));
  return { ...from, state, screen, previous: undefined, events: { last: event, earlier: from.events }, weight: 0 };
}

function eventOf(step: Step | undefined): ReplyEvent {
  return step ? { kind: 'command', line: step.command, isScripted: true } : { kind: 'start' };
}

/** The show as it stands before each step when only the script is played. As much as a budget allows is worked out once, and kept. */
export class ScriptedMoments {
  readonly #demo: Demo;
  readonly #turns: Iterator<Turn>;
  readonly #kept: Moment[] = [];
  readonly #budget = new Budget();

  /** `turns` saves playing the script again, for one who has just done so. */
  constructor(demo: Demo, turns: Iterable<Turn> = playScript(demo)) {
    this.#demo = demo;
    this.#turns = turns[Symbol.iterator]();
  }

  /** Works out and keeps one more moment. False if there is none, or no room for it. */
  prepareNext(): boolean {
    const last = this.#kept.at(-1);
    const turn: Turn | undefined = last && this.#budget.lacks ? undefined : this.#turns.next().value;
    if (!turn) return false;
    this.#budget.spend(turn.reply);
    if (last && this.#budget.lacks) return false;
    this.#kept.push(afterReply(last, eventOf(turn.step), turn.reply));
    return true;
  }

  before(step: number): Moment {
    const wanted = Math.max(0, step);
    while (this.#kept.length <= wanted && this.prepareNext());
    const nearest = this.#kept[Math.min(wanted, this.#kept.length - 1)] as Moment;
    const rest = this.#demo.script.steps.slice(this.#kept.length - 1, wanted);
    return catchUp(this.#demo, nearest, rest.map(eventOf), new Budget({ ...AT_ONCE, size: 0 }));
  }
}
