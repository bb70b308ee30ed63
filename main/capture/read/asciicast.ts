import * as v from 'valibot';
import type { Grid } from '../../../shared/format/settings';
import { Failure } from '../../files/failure';
import { inputEvent, type RecordedEvent, type Recording } from './recording';

/** The most columns, and the most rows, that a recording can have. */
export const LARGEST_EXTENT = 2000;

export const extent = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LARGEST_EXTENT));
/** A recorder that had no terminal, as in CI, writes a size of 0. */
const extentOr = (usual: number) =>
  v.pipe(
    v.number(),
    v.transform((given) => given || usual),
    extent,
  );
const [width, height] = [extentOr(80), extentOr(24)];
const command = v.fallback(v.optional(v.pipe(v.string(), v.nonEmpty())), undefined);
const header = v.variant('version', [
  v.object({
    version: v.literal(1),
    width,
    height,
    command,
    stdout: v.array(v.tuple([v.number(), v.string()])),
  }),
  v.object({ version: v.literal(2), width, height, command }),
  v.object({ version: v.literal(3), term: v.object({ cols: width, rows: height }), command }),
]);
const entry = v.tuple([v.number(), v.string(), v.unknown()]);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined if `text` is no asciicast at all. */
export function readAsciicast(name: string, text: string): Recording | undefined {
  if (!/^\s*\{/.test(text) || !/"version"\s*:\s*\d/.test(text)) return undefined;
  const lines = text.trimStart().split(/\r\n?|\n/);
  const first = parseJson(lines[0] ?? '') ?? parseJson(text);
  const parsed = v.safeParse(header, first);
  if (!parsed.success) {
    if (!/"(width|term)"\s*:/.test(text)) return undefined;
    const [issue] = parsed.issues;
    const cause = first === undefined ? 'it is not valid JSON' : `${v.getDotPath(issue)}: ${issue.message}`;
    throw new Failure(`${name}:1: this is not an asciicast of version 1, 2 or 3: ${cause}.`);
  }
  const cast = parsed.output;
  const size =
    cast.version === 3 ? { columns: cast.term.cols, rows: cast.term.rows } : { columns: cast.width, rows: cast.height };
  const entries =
    cast.version === 1 ? cast.stdout.map(([seconds, data]) => [seconds, 'o', data] as const) : entriesOf(name, lines);

  const events: RecordedEvent[] = [];
  let ms = 0;
  for (const [seconds, code, data] of entries) {
    ms = cast.version === 2 ? Math.max(ms, seconds * 1000) : ms + Math.max(0, seconds * 1000);
    const event = typeof data === 'string' ? eventOf(ms, code, data) : undefined;
    if (event) events.push(event);
  }
  return { events, size, isTimed: true, command: cast.command };
}

function* entriesOf(name: string, lines: readonly string[]): Generator<v.InferOutput<typeof entry>> {
  for (const [index, line] of lines.entries()) {
    if (index === 0 || line.trim() === '' || line.startsWith('#')) continue;
    const parsed = v.safeParse(entry, parseJson(line));
    if (parsed.success) yield parsed.output;
    // A recorder that was killed leaves its last line unfinished.
    else if (index < lines.length - 1)
      throw new Failure(`${name}:${index + 1}: this line is not an asciicast event, [time, code, data].`);
  }
}

function eventOf(ms: number, code: string, data: string): RecordedEvent | undefined {
  if (code === 'o') return { kind: 'output', ms, text: data };
  if (code === 'i') return inputEvent(ms, data);
  const [columns, rows] = data.split('x').map(Number);
  return code === 'r' && v.is(extent, columns) && v.is(extent, rows)
    ? { kind: 'resize', ms, size: { columns, rows } }
    : undefined;
}

/** The first line of a version 2 file. */
export function castHeader({ columns, rows }: Grid, extras: object = {}): string {
  return `${JSON.stringify({ version: 2, width: columns, height: rows, ...extras })}\n`;
}

export function castLine(event: RecordedEvent | { kind: 'marker'; ms: number; text: string }): string {
  const code = { output: 'o', input: 'i', resize: 'r', marker: 'm' }[event.kind];
  const data = event.kind === 'resize' ? `${event.size.columns}x${event.size.rows}` : event.text;
  return `${JSON.stringify([Math.round(event.ms * 1000) / 1e6, code, data])}\n`;
}
