export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** A line end closes a line, so a final one adds no empty line. */
export function splitLines(text: string): string[] {
  const lines = withLineFeeds(text).split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function joinLines(lines: readonly string[]): string {
  return lines.length === 0 ? '' : `${lines.join('\n')}\n`;
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Counted from 1. */
export function lineNumberAt(text: string, offset: number): number {
  return countLineFeeds(text.slice(0, offset)) + 1;
}

export function countDirectives(text: string): number {
  let count = 0;
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
    if (at === 0 || text[at - 1] === '\n' || text[at - 1] === '\r') count++;
  }
  return count;
}
