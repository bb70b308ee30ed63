/** For every key as a record of Windows' own, and for news of the focus. */
const REQUEST = /\x1b\[\?(?:9001|1004)[hl]/g;
const UNFINISHED = /\x1b(?:\[(?:\?\d{0,4})?)?$/;

/**
 * Passes on ConPTY's output without what it asks of its terminal. Under `record` that is the person's own console,
 * which would then send keys in which no Enter can be seen, and go on doing so to their shell.
 */
export function withoutConsoleRequests(listener: (text: string) => void): (chunk: string) => void {
  let held = '';
  return (chunk) => {
    const text = (held + chunk).replace(REQUEST, '');
    held = UNFINISHED.exec(text.slice(-7))?.[0] ?? '';
    if (text.length > held.length) listener(text.slice(0, text.length - held.length));
  };
}
