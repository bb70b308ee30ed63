/** What a show is made of. Replaying its events gives the same screen and state. */
export type ShowEvent = ReplyEvent | PromptEvent;

/** The start-up or a command. */
export type ReplyEvent = ({ readonly kind: 'start' } | { readonly kind: 'command'; readonly line: string }) & {
  /** How much of the output had been shown at Ctrl+C. */
  readonly cutAt?: number;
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
