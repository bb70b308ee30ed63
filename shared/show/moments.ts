import { AT_ONCE, Budget } from '../engine/budget';
import { isSameCommand } from '../engine/match';
import { textOf } from '../engine/output';
import { promptOf, type Reply, respond, type State, start } from '../engine/respond';
import type { Demo } from '../format/demo';
import type { Diagnostic } from '../format/diagnostic';
import { CANCEL, CLEAR_SCREEN } from '../terminal/escapes';
import { leaveModes } from '../terminal/modes';
import { BLANK_SCREEN, extend, type ScreenRecord } from '../terminal/screen-record';
import { echoOf } from './line-view';

/** What a show is made of. Replaying its events gives the same screen and state. */
export type ShowEvent =
  /** `cutAt` is how much of the output had been shown at Ctrl+C. */
  | { readonly kind: 'start'; readonly cutAt?: number }
  | { readonly kind: 'command'; readonly line: string; readonly cutAt?: number }
  /** Ctrl+C at the prompt. */
  | { readonly kind: 'abandon'; readonly line: string }
  | { readonly kind: 'clear' };

/** All the events up to a moment, newest first. They are small, and are never let go. */
interface EventTrail {
  readonly last: ShowEvent;
  readonly earlier?: EventTrail;
}

/** The show at a prompt. Immutable, so going back is only picking an earlier one. */
export interface Moment {
  /** Absent at the start, and where earlier moments were let go to bound memory. */
  readonly previous?: Moment;
  readonly events: EventTrail;
  /** Roughly the memory that it and the moments before it hold. */
  readonly weight: number;
  readonly state: State;
  /** The index of the next script step. */
  readonly position: number;
  readonly screen: ScreenRecord;
  readonly exited: boolean;
  readonly notes: readonly string[];
  /** The last command, if it had no rule. */
  readonly missed?: string;
  readonly refusal?: Diagnostic;
}

/** An event whose outcome is decided, and whose output is still to be shown. */
export interface Take {
  readonly from?: Moment;
  readonly event: Extract<ShowEvent, { kind: 'start' | 'command' }>;
  readonly reply: Reply;
  readonly position: number;
  /** Up to and including the echoed line. */
  readonly screen: ScreenRecord;
}

export function openingTake(demo: Demo): Take {
  return { event: { kind: 'start' }, reply: start(demo), position: 0, screen: BLANK_SCREEN };
}

export function commandTake(demo: Demo, from: Moment, line: string): Take {
  const position = positionAfter(demo, from, line);
  // A comment is one wherever it is typed, unless the script marked it as text.
  const isComment = position > from.position ? demo.script.steps[position - 1]?.isComment : line.startsWith('$$');
  const reply = respond(demo, from.state, { command: line, isComment });
  return { from, event: { kind: 'command', line }, reply, position, screen: extend(from.screen, `${echoOf(line)}\n`) };
}

/** The next scripted command advances the script, also past comments that nobody typed. */
function positionAfter(demo: Demo, { position, state }: Moment, line: string): number {
  const meanings = line === '' && demo.settings.repeat ? [line, state.lastCommand] : [line];
  for (let index = position; ; index++) {
    const step = demo.script.steps[index];
    if (step && meanings.some((meaning) => isSameCommand(demo, meaning, step.command))) return index + 1;
    if (!step?.isComment) return position;
  }
}

/** Ends a take whose output is on `screen`. `ending` is what follows that output. */
export function settle(take: Take, screen: ScreenRecord, cutAt?: number): { moment: Moment; ending: string } {
  const { from, event, reply, position } = take;
  const exited = reply.exited && cutAt === undefined;
  const tidying = cutAt === undefined ? (screen.modes.unfinished ? CANCEL : '') : interruption(screen);
  const ending = tidying + (exited ? '' : promptOf(reply.state));
  const moment: Moment = {
    ...following(from, { ...event, cutAt }, reply.size + reply.state.variables.size * VARIABLE_WEIGHT),
    state: reply.state,
    position,
    screen: extend(screen, ending),
    exited,
    notes: reply.notes,
    missed: event.kind === 'command' && !reply.understood ? event.line : undefined,
    refusal: reply.refusal,
  };
  return { moment, ending };
}

const VARIABLE_WEIGHT = 50;
const MOMENT_WEIGHT = 1000;
/** Past this the older half of the moments is let go. Going back that far works them out again from their events. */
const HEAVIEST_PAST = 64 * 2 ** 20;

function following(
  from: Moment | undefined,
  event: ShowEvent,
  weight: number,
): Pick<Moment, 'previous' | 'events' | 'weight'> {
  const previous = from && from.weight + weight > HEAVIEST_PAST ? withNewestOnly(from) : from;
  return {
    previous,
    events: { last: event, earlier: from?.events },
    weight: (previous?.weight ?? 0) + weight + MOMENT_WEIGHT,
  };
}

function withNewestOnly(newest: Moment): Moment {
  const kept = [newest];
  for (let at = newest.previous; at && newest.weight - (at.previous?.weight ?? 0) < HEAVIEST_PAST / 2; at = at.previous)
    kept.push(at);
  const dropped = kept.at(-1)?.previous?.weight ?? 0;
  let previous: Moment | undefined;
  for (const moment of kept.reverse()) previous = { ...moment, previous, weight: moment.weight - dropped };
  return previous ?? newest;
}

function interruption(screen: ScreenRecord): string {
  return `${leaveModes(screen.modes)}^C\n\x1b[J`;
}

/** What follows the line that was on the screen. */
export function endingOf(from: Moment, event: Extract<ShowEvent, { kind: 'abandon' | 'clear' }>): string {
  return (event.kind === 'clear' ? CLEAR_SCREEN : interruption(from.screen)) + promptOf(from.state);
}

/** The moment after `event`, without showing anything. */
export function advance(demo: Demo, from: Moment | undefined, event: ShowEvent): Moment {
  if (from && (event.kind === 'abandon' || event.kind === 'clear')) {
    const echo = event.kind === 'abandon' ? echoOf(event.line) : '';
    return {
      ...from,
      ...following(from, event, echo.length),
      screen: extend(from.screen, echo + endingOf(from, event)),
    };
  }
  return drawn(takeOf(demo, from, event), event);
}

function takeOf(demo: Demo, from: Moment | undefined, event: ShowEvent): Take {
  return from && event.kind === 'command' ? commandTake(demo, from, event.line) : openingTake(demo);
}

function drawn(take: Take, event: ShowEvent): Moment {
  const cutAt = 'cutAt' in event ? event.cutAt : undefined;
  return settle(take, extend(take.screen, textOf(take.reply.output).slice(0, cutAt)), cutAt).moment;
}

/**
 * The moment after `events`, in bounded time however much they print or run. Once the budget lacks size, only the last
 * command is drawn. Once it lacks work, the commands before that one only move the script on.
 */
function catchUp(demo: Demo, from: Moment, events: readonly ShowEvent[], budget = new Budget()): Moment {
  const lastCommand = events.findLastIndex(({ kind }) => kind === 'command');
  return events.reduce((moment, event, index): Moment => {
    if (moment.exited) return moment;
    if (event.kind !== 'command' || index === lastCommand) return advance(demo, moment, event);
    if (budget.lacks === 'work') return undrawn(moment, event, { position: positionAfter(demo, moment, event.line) });
    const take = commandTake(demo, moment, event.line);
    budget.spend(take.reply);
    const { state, exited } = take.reply;
    return budget.lacks ? undrawn(moment, event, { state, exited, position: take.position }) : drawn(take, event);
  }, from);
}

function undrawn(from: Moment, event: ShowEvent, changes: Partial<Moment>): Moment {
  const screen = extend(BLANK_SCREEN, promptOf(changes.state ?? from.state).slice(0, LONGEST_UNDRAWN_PROMPT));
  return { ...from, ...changes, screen, previous: undefined, events: { last: event, earlier: from.events }, weight: 0 };
}

const LONGEST_UNDRAWN_PROMPT = 1000;

export function replayEvents(demo: Demo, events: readonly ShowEvent[]): Moment {
  const [first, ...later] = events[0]?.kind === 'start' ? events : [{ kind: 'start' } as const, ...events];
  return catchUp(demo, advance(demo, undefined, first ?? { kind: 'start' }), later);
}

/** Oldest first. */
export function eventsOf(moment: Moment | undefined): ShowEvent[] {
  const events: ShowEvent[] = [];
  for (let at = moment?.events; at; at = at.earlier) events.push(at.last);
  return events.reverse();
}

export function beforeLastCommand(demo: Demo, moment: Moment): Moment | undefined {
  for (let at = moment; at.previous; at = at.previous) {
    if (at.events.last.kind !== 'command') continue;
    // A moment with no weight was never drawn.
    if (at.previous.weight > 0) return at.previous;
    break;
  }
  const events = eventsOf(moment);
  const last = events.findLastIndex(({ kind }) => kind === 'command');
  return last < 0 ? undefined : replayEvents(demo, events.slice(0, last));
}

/** Newest first, without blanks or immediate repeats. */
export function historyOf(moment: Moment): string[] {
  const history: string[] = [];
  for (const event of eventsOf(moment).reverse()) {
    if (event.kind === 'command' && event.line.trim() !== '' && event.line !== history.at(-1)) history.push(event.line);
  }
  return history;
}

/** The show as it stands before each step when only the script is played. As much as a budget allows is worked out once, and kept. */
export class ScriptedMoments {
  readonly #demo: Demo;
  readonly #kept: Moment[] = [];
  readonly #budget = new Budget();

  constructor(demo: Demo) {
    this.#demo = demo;
  }

  /** Works out and keeps one more moment. False if there is none, or no room for it. */
  prepareNext(): boolean {
    const last = this.#kept.at(-1);
    const step = this.#demo.script.steps[this.#kept.length - 1];
    if (last && (!step || last.exited || this.#budget.lacks)) return false;
    const take = takeOf(this.#demo, last, step ? { kind: 'command', line: step.command } : { kind: 'start' });
    this.#budget.spend(take.reply);
    if (last && this.#budget.lacks) return false;
    this.#kept.push(drawn(take, take.event));
    return true;
  }

  before(step: number): Moment {
    const wanted = Math.max(0, step);
    while (this.#kept.length <= wanted && this.prepareNext());
    const nearest = this.#kept[Math.min(wanted, this.#kept.length - 1)] as Moment;
    const rest = this.#demo.script.steps.slice(this.#kept.length - 1, wanted);
    const events = rest.map(({ command }): ShowEvent => ({ kind: 'command', line: command }));
    return catchUp(this.#demo, nearest, events, new Budget({ ...AT_ONCE, size: 0 }));
  }
}
