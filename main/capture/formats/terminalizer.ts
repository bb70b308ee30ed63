import * as v from 'valibot';
import { withLineFeeds } from '../../../shared/format/lines';
import { Failure } from '../../files/failure';
import type { RecordedEvent, Recording } from '../read/recording';
import { startOf, startsAsLog } from './log-signs';
import { guessSize } from './screen-size';

/** The size may also be `auto`, and the command `null`. */
const extent = v.fallback(v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(2000))), undefined);
const file = v.object({
  config: v.nullish(
    v.object({ cols: extent, rows: extent, command: v.fallback(v.optional(v.string()), undefined) }),
    {},
  ),
  records: v.array(v.object({ delay: v.number(), content: v.union([v.string(), v.number()]) })),
});

function isTerminalizer(text: string): boolean {
  const start = startOf(text);
  const firstKey = /^(?!#|---)\S.*/m.exec(start)?.[0] ?? '';
  if (startsAsLog(start)) return false;
  return /^(?:config|records):/.test(firstKey) && /^records:/m.test(start) && /\b(?:delay|content): /.test(start);
}

/** Undefined if `text` is no Terminalizer recording at all. */
export async function readTerminalizer(name: string, text: string): Promise<Recording | undefined> {
  if (!isTerminalizer(text)) return undefined;
  const { isNode, LineCounter, parseDocument } = await import('yaml');
  const lineCounter = new LineCounter();
  const document = parseDocument(withLineFeeds(text), { lineCounter, prettyErrors: false, uniqueKeys: false });
  const failure = (offset: number, cause: string): Failure =>
    new Failure(`${name}:${lineCounter.linePos(offset).line}: this Terminalizer recording is damaged: ${cause}.`);
  const [error] = document.errors;
  if (error) throw failure(error.pos[0], error.message);
  const parsed = v.safeParse(file, document.toJS());
  if (!parsed.success) {
    const [{ path = [] }] = parsed.issues;
    const record = document.getIn(
      path.slice(0, 2).map(({ key }) => key),
      true,
    );
    throw failure((isNode(record) && record.range?.[0]) || 0, 'each record needs a delay, as a number, and content');
  }

  const { config, records } = parsed.output;
  let ms = 0;
  const events = records.map(({ delay, content }): RecordedEvent => {
    ms += Math.max(0, delay);
    return { kind: 'output', ms, text: String(content) };
  });
  const guessed = guessSize(records.map(({ content }) => content).join(''));
  const size = { columns: config.cols ?? guessed.columns, rows: config.rows ?? guessed.rows };
  return { events, size, isTimed: true, command: config.command };
}
