import * as v from 'valibot';
import { withLineFeeds } from '../../../shared/format/lines';
import { quote } from '../../../shared/format/quote';
import { causeOf, Failure } from '../../files/failure';
import { extent } from '../read/asciicast';
import type { RecordedEvent, Recording } from '../read/recording';
import { startOf, startsAsLog } from './log-signs';
import { guessSize } from './screen-size';

/** The size may also be `auto`, and the command `null`. */
const extentOrAuto = v.fallback(v.optional(extent), undefined);
const file = v.object({
  config: v.nullish(
    v.object({ cols: extentOrAuto, rows: extentOrAuto, command: v.fallback(v.optional(v.string()), undefined) }),
    {},
  ),
  records: v.array(v.object({ delay: v.number(), content: v.union([v.string(), v.number()]) })),
});

const MOST_REPEATED_CHARACTERS = 4 * 2 ** 20;
const TOO_REPEATED = 'its aliases repeat too much';
const TOO_DEEP = 'it is nested too deeply';

function isTerminalizer(text: string): boolean {
  const start = startOf(text);
  const firstKey = /^(?!#|---)\S.*/m.exec(start)?.[0] ?? '';
  if (startsAsLog(start)) return false;
  return /^(?:config|records):/.test(firstKey) && /^records:/m.test(start) && /\b(?:delay|content): /.test(start);
}

/** Undefined if `text` is no Terminalizer recording at all. */
export async function readTerminalizer(name: string, text: string): Promise<Recording | undefined> {
  if (!isTerminalizer(text)) return undefined;
  const { isAlias, isNode, LineCounter, parseDocument, visit } = await import('yaml');
  const lineCounter = new LineCounter();
  const document = parseDocument(withLineFeeds(text), { lineCounter, prettyErrors: false, uniqueKeys: false });
  const failure = (offset: number, cause: string): Failure =>
    new Failure(`${name}:${lineCounter.linePos(offset).line}: this Terminalizer recording is damaged: ${cause}.`);
  const [error] = document.errors;
  if (error) throw failure(error.pos[0], error.code === 'RESOURCE_EXHAUSTION' ? TOO_DEEP : error.message);

  const anchorLengths = new Map<string, number>();
  let [offset, repeated] = [0, 0];
  let content: unknown;
  try {
    visit(document, {
      Node(_key, node) {
        const [start = 0, end = 0] = node.range ?? [];
        if (node.anchor) anchorLengths.set(node.anchor, end - start);
        if (!isAlias(node)) return;
        offset = start;
        const length = anchorLengths.get(node.source);
        if (length === undefined)
          throw new Error(`${quote(`*${node.source}`)} names no anchor. If it is text, put it in quotes`);
        repeated += length;
        if (repeated > MOST_REPEATED_CHARACTERS) throw new Error(TOO_REPEATED);
      },
    });
    content = document.toJS();
  } catch (thrown) {
    // The library throws a `ReferenceError` at aliases of aliases that multiply.
    throw failure(offset, thrown instanceof ReferenceError ? TOO_REPEATED : causeOf(thrown));
  }
  const parsed = v.safeParse(file, content);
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
