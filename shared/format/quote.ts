const LONGEST_QUOTE = 80;

/** Shows a user's text inside a message: short, and with control characters made harmless. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${showControls(short)}"`;
}

export function showControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) =>
    control === '\x1b' ? '\\e' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
