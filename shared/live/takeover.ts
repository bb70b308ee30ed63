import { quote } from '../format/quote';
import type { Departure } from '../show/live-link';

/** Why the canned answer took over from the real one. */
export type Takeover =
  | { readonly cause: 'silence' | 'not-ready' | 'death' | 'key' | 'overdue' | 'editor' }
  | { readonly cause: 'no-secret' | 'control-keys' | 'stopped-asking' }
  | { readonly cause: 'failure'; readonly line: string }
  | { readonly cause: 'unjudged'; readonly why: string }
  | { readonly cause: 'exit-status'; readonly status: number };

const DEPARTURES: Readonly<Record<Departure['by'], string>> = {
  key: 'You switched to the canned answers.',
  back: 'You went back. What really ran is off the screen, but is not undone.',
  jump: 'You jumped. The program has not followed.',
  resume: 'The show was resumed, and the program has started afresh.',
};

export function describeDeparture({ by }: Departure): string {
  return DEPARTURES[by];
}

/** A sentence for the speaker. */
export function describeTakeover(takeover: Takeover, command: string): string {
  const subject = command === '' ? 'The empty line' : quote(command);
  switch (takeover.cause) {
    case 'silence':
      return `${subject} was silent for too long.`;
    case 'not-ready':
      return `The program was not at its prompt in time, so ${quote(command)} was not sent.`;
    case 'death':
      return `The program ended during ${quote(command)}.`;
    case 'key':
      return `You let the canned answer take over from ${quote(command)}.`;
    case 'overdue':
      return `${subject} was taking long, and Next skipped to its end.`;
    case 'editor':
      return `${subject} opened an editor, in which Next cannot type.`;
    case 'no-secret':
      return `${subject} asked for a secret that the script does not hold. Type it by hand to stay live.`;
    case 'control-keys':
      return `The answer to ${quote(command)} has a control character, which the stage cannot show, so it was not sent.`;
    case 'stopped-asking':
      return `${subject} did not wait for its answer.`;
    case 'failure':
      return `${subject} failed: ${takeover.line.slice(0, 200)}`;
    case 'unjudged':
      return `${subject} printed something that could not be checked. ${takeover.why}`;
    case 'exit-status':
      return `${subject} failed with the exit status ${takeover.status}.`;
  }
}

export function describeSlip(line: string, meant: string): string {
  return `${quote(line)} looks like a slip for ${quote(meant)}, and was not sent. Change it, or press Enter again to send it.`;
}

export function describeOtherPlace(line: string, realPrompt: string): string {
  return `The real program is still at the prompt ${quote(realPrompt)}, so ${quote(line)} was not sent. Press Enter again to send it there.`;
}
