import { CLEAR_SCREEN, ESCAPE_SEQUENCE } from './escapes';
import { withoutFrames } from './frame-spans';

/** The lines that output leaves on the screen and in the scrollback, with no escapes but colours. */
export function lastingLinesOf(output: string): string[] {
  const [lasting = ''] = withoutFrames([output.split(CLEAR_SCREEN).at(-1) ?? '']);
  return lasting
    .replace(ESCAPE_SEQUENCE, (sequence) => (/^\x1b\[[\d;:]*m$/.test(sequence) ? sequence : ''))
    .split('\n')
    .map(
      (line) =>
        line.split('\r').findLast((state) => state.replace(ESCAPE_SEQUENCE, '') !== '') ?? line.replaceAll('\r', ''),
    );
}
