import type { Grid } from '../../../shared/format/settings';
import { Failure } from '../../files/failure';
import { LARGEST_EXTENT } from '../read/asciicast';
import type { TimedBytes, TimedPiece } from './timed-bytes';

/** A classic line has no letter, and counts output. */
const TRANSFER = /^(?:([IO]) )?(\d+(?:[.,]\d+)?) (\d+)$/;
const REMARK = /^([HS]) (\d+(?:[.,]\d+)?) (\S+) ?(.*)$/;
/** The last line of a log, in English or translated. */
const FOOTER = /\n?(?:Script done.*|.*\[COMMAND_EXIT_CODE="\d+"\])\n?$/;
const LONGEST_FOOTER = 300;

type Entry =
  | { readonly kind: 'output' | 'input'; readonly ms: number; readonly length: number; readonly line: number }
  | Extract<TimedPiece, { kind: 'resize' }>;

export interface Timing {
  readonly name: string;
  readonly entries: readonly Entry[];
  /** The `H` lines of the advanced format, such as COLUMNS and COMMAND. */
  readonly facts: ReadonlyMap<string, string>;
}

export function looksLikeTiming(text: string): boolean {
  const lines = text.slice(0, 2000).split(/\r?\n/).slice(0, -1);
  return lines.length > 1 && lines.every((line) => /\.\d{6} /.test(line) && (TRANSFER.test(line) || REMARK.test(line)));
}

/** Reads the timing file of util-linux's `script`, classic or advanced. */
export function readTiming(name: string, text: string): Timing {
  const entries: Entry[] = [];
  const facts = new Map<string, string>();
  const lines = text.split(/\r?\n/);
  let ms = 0;
  for (const [index, line] of lines.entries()) {
    const [, letter, seconds, subject = '', detail = ''] = TRANSFER.exec(line.trim()) ?? REMARK.exec(line) ?? [];
    if (seconds === undefined) {
      // A recorder that was killed leaves its last line unfinished, and a COMMAND may have several.
      if (line.trim() === '' || index === lines.length - 1 || [...facts.keys()].at(-1) === 'COMMAND') continue;
      throw new Failure(`${name}:${index + 1}: this is not a line of a timing file, such as "0.25 12" or "O 0.25 12".`);
    }
    ms += Number(seconds.replace(',', '.')) * 1000;
    if (!Number.isFinite(ms * 1000)) throw new Failure(`${name}:${index + 1}: this pause is too long.`);
    if (letter === 'H' && /^(?:COLUMNS|LINES)$/.test(subject)) refuseIfHuge(Number(detail), `${name}:${index + 1}`);
    if (letter === 'H') facts.set(subject, detail);
    else if (letter === 'S') {
      const size = gridOf(/COLS=(\d+)/.exec(detail)?.[1], /ROWS=(\d+)/.exec(detail)?.[1]);
      if (size) entries.push({ kind: 'resize', ms, size });
    } else entries.push({ kind: letter === 'I' ? 'input' : 'output', ms, length: Number(subject), line: index + 1 });
  }
  if (!entries.some(({ kind }) => kind === 'output')) throw new Failure(`${name}:1: this file times no output.`);
  return { name, entries, facts };
}

/** Cuts a log at its times. `isWhole` says that the timing accounts for every byte, and so surely belongs to it. */
export function timeLog(name: string, log: Buffer, timing: Timing): TimedBytes & { readonly isWhole: boolean } {
  const { facts } = timing;
  // Keys are in this log only if it was made with --log-io.
  const hasKeys = facts.has('INPUT_LOG') && facts.get('INPUT_LOG') === facts.get('OUTPUT_LOG');
  const entries = timing.entries.filter(({ kind }) => hasKeys || kind !== 'input');
  const total = entries.reduce((sum, entry) => sum + (entry.kind === 'resize' ? 0 : entry.length), 0);
  // A command with line ends in it makes the header longer than a line.
  const withCommand = /^Script started on .*? \[COMMAND=".*?" (?:TERM=|<not ).*?\]\n/s.exec(
    log.toString('latin1', 0, 4096),
  );
  const firstLineEnd = withCommand?.[0].length ?? log.indexOf(0x0a) + 1;
  const firstLine = log.toString('utf8', 0, firstLineEnd);
  const hasHeader = firstLine.startsWith('Script started') || firstLineEnd + total <= log.length;
  const header = hasHeader ? firstLine : '';

  let at = hasHeader ? firstLineEnd : 0;
  const pieces = entries.map((entry): TimedPiece => {
    if (entry.kind === 'resize') return entry;
    at += entry.length;
    if (at > log.length)
      throw new Failure(`${timing.name}:${entry.line}: ${name} ends before this line. Are the two from one session?`);
    return { kind: entry.kind, ms: entry.ms, bytes: log.subarray(at - entry.length, at) };
  });
  const footer = FOOTER.exec(log.toString('latin1', Math.max(at, log.length - LONGEST_FOOTER)))?.[0] ?? '';
  const untimed = log.subarray(at, log.length - footer.length);
  // Keys among untimed bytes could be a password, and cannot be told from output.
  if (untimed.length > 0 && !hasKeys) pieces.push({ kind: 'output', ms: pieces.at(-1)?.ms ?? 0, bytes: untimed });

  const fact = (key: string): string | undefined => facts.get(key) ?? new RegExp(`${key}="(\\d+)"`).exec(header)?.[1];
  const size = gridOf(fact('COLUMNS'), fact('LINES'));
  if (size) refuseIfHuge(Math.max(size.columns, size.rows), `${name}:1`);
  return {
    pieces,
    size,
    command: facts.get('COMMAND') ?? /\[COMMAND="(.*)" (?:TERM=|<not )/.exec(header)?.[1],
    headerLines: Number(hasHeader),
    isWhole: untimed.length === 0,
  };
}

function refuseIfHuge(extent: number, where: string): void {
  if (extent > LARGEST_EXTENT)
    throw new Failure(`${where}: a screen can have ${LARGEST_EXTENT} columns or rows at most.`);
}

function gridOf(columns: string | undefined, rows: string | undefined): Grid | undefined {
  const size = { columns: Number(columns), rows: Number(rows) };
  return size.columns > 0 && size.rows > 0 ? size : undefined;
}
