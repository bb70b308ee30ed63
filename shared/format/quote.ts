import { INVISIBLE_CHARACTER } from './look-alikes';

const LONGEST_QUOTE = 80;

/** Shows a user's text inside a message: short, with control characters made harmless and invisible ones spelled out. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const spelled = short.replace(INVISIBLE_CHARACTER, (unseen) => `\\u{${unseen.charCodeAt(0).toString(16)}}`);
  return `"${showControls(spelled)}"`;
}

export function showControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) =>
    control === '\x1b' ? '\\e' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
