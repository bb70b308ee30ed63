import type { StoredAnswer } from './stored-answers';

/** What a show is made of. Replaying its events gives the same screen and state. */
export type ShowEvent = ReplyEvent | PromptEvent;

/** The start-up or a command. */
export type ReplyEvent = (
  | { readonly kind: 'start' }
  | { readonly kind: 'command'; readonly line: string; readonly isScripted?: boolean }
) & {
  /** What was entered at its questions. If absent, they got the script's answers. */
  readonly answers?: readonly StoredAnswer[];
  /** How much of the output had been shown at Ctrl+C. */
  readonly cutAt?: number;
  /** The half-typed answer that Ctrl+C left on the screen. */
  readonly abandoned?: string;
  /** Present while it is still running: how many of its waits and questions are behind it. */
  readonly holdsPassed?: number;
  /** What showed in place of the demo's own output, if a real program gave it. */
  readonly output?: string;
  /** The demo had no answer, and played no part. */
  readonly isImprovised?: boolean;
};

/** Ctrl+C or Ctrl+L at the prompt, which only give a fresh one. */
export type PromptEvent = { readonly kind: 'abandon'; readonly line: string } | { readonly kind: 'clear' };

/** The events up to some moment, newest first. They are small, and are never let go. */
export interface EventTrail {
  readonly last: ShowEvent;
  readonly earlier?: EventTrail;
}

/** Oldest first. */
export function eventsOf(trail: EventTrail | undefined): ShowEvent[] {
  const events: ShowEvent[] = [];
  for (let at = trail; at; at = at.earlier) events.push(at.last);
  return events.reverse();
}

/** What was entered in an event, but for hidden answers and the script's own commands. */
export function typedIn(event: ShowEvent): string[] {
  if (event.kind === 'clear') return [];
  if (event.kind === 'abandon') return [event.line];
  const line = event.kind === 'command' && !event.isScripted ? event.line : undefined;
  return [line, ...(event.answers ?? []), event.abandoned].filter((text) => typeof text === 'string');
}
