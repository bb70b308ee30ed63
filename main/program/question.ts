import type { Sight } from './driver';

/** It ends in a question mark, or offers yes and no. */
const PLAINLY_ASKS = /(?:[?？]|[[(]\[?(?:y|n|yes|no)\]?(?:[/,|]| or ).*[\])]:?) *$/i;
/** As `Password: ` and `Name [me]: ` do, but also many a prompt and label. */
const ENDS_IN_A_COLON = /[^:][:：] *$/;
const ASKS_FOR_A_KEY = /\b(?:press|hit)\b.*\b(?:key|enter|return)\b/i;
const SILENCE_BEFORE_A_GUESS_MS = 1500;

/** Whether the program waits at a question, where the next command would be taken for the answer. */
export function isAsking({ prompt, isEditing, silenceMs, foreground }: Sight): boolean {
  if (isEditing) return PLAINLY_ASKS.test(prompt.text);
  if (prompt.confidence === 'sure' || silenceMs < SILENCE_BEFORE_A_GUESS_MS) return false;
  return looksLikeAQuestion(prompt.text) && (foreground.awaits === 'key' || foreground.awaits === 'line');
}

export function looksLikeAQuestion(text: string): boolean {
  return PLAINLY_ASKS.test(text) || ENDS_IN_A_COLON.test(text) || asksForAKey(text);
}

export function asksForAKey(text: string): boolean {
  return ASKS_FOR_A_KEY.test(text);
}
