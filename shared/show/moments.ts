import { textOf } from '../engine/output';
import { placingOf } from '../engine/place';
import { asScripted } from '../engine/play-script';
import { promptOf, type Reply, type State } from '../engine/reply';
import { passOver, respond } from '../engine/respond';
import type { RunOptions } from '../engine/run';
import { answererOf, type Command, start } from '../engine/run-command';
import type { Demo } from '../format/demo';
import type { Diagnostic } from '../format/diagnostic';
import type { ScriptedAnswer } from '../format/script';
import { echoOf } from '../terminal/echo';
import { CANCEL, CLEAR_SCREEN } from '../terminal/escapes';
import { leaveModes } from '../terminal/modes';
import { BLANK_SCREEN, extend, type ScreenRecord } from '../terminal/screen-record';
import type { EventTrail, PromptEvent, ReplyEvent, ShowEvent } from './show-event';
import { restoredAnswer } from './stored-answers';

/** The show at a prompt. Immutable, so going back is only picking an earlier one. */
export interface Moment {
  /** Absent at the start, and where earlier moments were let go to bound memory. */
  readonly previous?: Moment;
  readonly events: EventTrail;
  /** Roughly the memory that it and the moments before it hold. */
  readonly weight: number;
  readonly state: State;
  readonly screen: ScreenRecord;
  readonly exited: boolean;
  readonly notes: readonly string[];
  /** The last command, if it had no rule. */
  readonly missed?: string;
  readonly refusal?: Diagnostic;
}

const VARIABLE_WEIGHT = 50;
const MOMENT_WEIGHT = 1000;
/** Past this the older half of the moments is let go. Going back that far works them out again from their events. */
const HEAVIEST_PAST = 64 * 2 ** 20;

export function replyTo(demo: Demo, from: Moment | undefined, event: ReplyEvent, options: RunOptions): Reply {
  if (!from || event.kind === 'start') return start(demo, options);
  const { command } = commandOf(demo, from.state, event.line, event.isScripted);
  return event.isImprovised ? passOver(demo, from.state, command) : respond(demo, from.state, command, options);
}

/** Whether Enter on this line must do nothing: the demo guards against it, or only the real tool could answer it. */
export function isHeldBack(demo: Demo, { state }: Moment, line: string): boolean {
  const { command, step } = commandOf(demo, state, line, false);
  return answererOf(demo, state, command, step !== undefined).isHeld;
}

/** How a line is taken, and the index of the step that it is taken for. */
export function commandOf(
  demo: Demo,
  state: State,
  line: string,
  isScripted?: boolean,
): { command: Command; step?: number } {
  const { step } = placingOf(demo, state, { command: line, isScripted });
  // A comment is one wherever it is typed, unless the script marked it as text.
  const isComment = demo.script.steps[step ?? -1]?.isComment ?? line.startsWith('$$');
  return { command: { command: line, isScripted, isComment }, step };
}

/** The reply that an event got when it happened. */
export function pastReplyTo(demo: Demo, from: Moment | undefined, event: ReplyEvent): Reply {
  const { answers, cutAt } = event;
  if (answers) {
    const texts = answers.map((answer) => restoredAnswer(demo, answer));
    return replyTo(demo, from, event, { answers: texts, isUnattended: cutAt === undefined });
  }
  const reply = replyTo(demo, from, event, {});
  return reply.question ? replyTo(demo, from, event, asScripted(scriptedAnswersOf(demo, event, reply))) : reply;
}

export function scriptedAnswersOf(
  { script }: Demo,
  event: ReplyEvent,
  { step = -1 }: Reply,
): readonly ScriptedAnswer[] {
  return event.kind === 'start' ? script.openingAnswers : (script.steps[step]?.answers ?? []);
}

/** The screen once the event's line has been entered, and before any output. */
export function screenAtEnter(from: Moment | undefined, event: ReplyEvent): ScreenRecord {
  return from && event.kind === 'command' ? extend(from.screen, `${echoOf(event.line)}\n`) : BLANK_SCREEN;
}

/** Ends an event whose output is on `screen`. `ending` is what follows that output. */
export function settle(
  from: Moment | undefined,
  event: ReplyEvent,
  reply: Reply,
  screen: ScreenRecord,
): { moment: Moment; ending: string } {
  const isCut = event.cutAt !== undefined;
  const exited = reply.exited && !isCut;
  const tidying = isCut ? interruption(screen) : screen.modes.unfinished ? CANCEL : '';
  const ending = tidying + (exited ? '' : promptOf(reply.state));
  const moment: Moment = {
    ...following(from, event, reply.size + (event.output?.length ?? 0) + reply.state.variables.size * VARIABLE_WEIGHT),
    state: reply.state,
    screen: extend(screen, ending),
    exited,
    notes: reply.notes,
    missed: event.kind === 'command' && !reply.understood ? event.line : undefined,
    refusal: reply.refusal,
  };
  return { moment, ending };
}

/** The moment after a reply, without showing anything. */
export function afterReply(from: Moment | undefined, event: ReplyEvent, reply: Reply): Moment {
  const shown = (event.output ?? textOf(reply.output)).slice(0, event.cutAt) + echoOf(event.abandoned ?? '');
  const screen = extend(screenAtEnter(from, event), shown);
  return settle(from, event, reply, screen).moment;
}

/** `ending` is what follows the line that was on the screen. */
export function afterFreshPrompt(from: Moment, event: PromptEvent): { moment: Moment; ending: string } {
  const echo = event.kind === 'abandon' ? echoOf(event.line) : '';
  const ending = (event.kind === 'clear' ? CLEAR_SCREEN : interruption(from.screen)) + promptOf(from.state);
  return {
    moment: { ...from, ...following(from, event, echo.length), screen: extend(from.screen, echo + ending) },
    ending,
  };
}

function interruption(screen: ScreenRecord): string {
  return `${leaveModes(screen.modes)}^C\n\x1b[J`;
}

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
