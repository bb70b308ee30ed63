import { lintSource } from '@secretlint/core';
import { secretLintProfiler } from '@secretlint/profiler';
import { creator as recommendedRules } from '@secretlint/secretlint-rule-preset-recommend';
import { type MaskChoices, NO_CHOICES } from '../../../shared/format/mask-choices';
import { piecesOf } from '../../../shared/terminal/escapes';
import { rangesByDigest } from './digests';
import { labelledSecrets } from './labelled';
import { secretsInMappings } from './mappings';
import { privateKeyRows } from './private-keys';
import { type Found, isWithin } from './range';
import { secretsByPattern } from './secret-patterns';
import { secretsInTables } from './tables';
import { TextIndex } from './text-index';

/** One place at which a text gives a secret away by its shape or its label. */
export interface Secret extends Found {
  /** What stands in the range. */
  readonly value: string;
  /** The service's prefix just before the range, such as `ghp_`. It is no secret, and keeps the demo believable. */
  readonly prefix: string;
  /** Its format has a fixed length, so it is known to end here. */
  readonly isWhole: boolean;
  /** What the author has said about it. */
  readonly choice?: 'keep' | 'mask';
}

export const PRIVATE_KEY = 'private key';
const CHOSEN = 'your own text';

const SERVICE_PREFIX = /^(?:[a-z]{2,6}[_-](?:live_|test_|pat_)?|AKIA|ASIA|eyJ|ya29\.|base64:)(?=.{16})/;

/** These rules report a whole address or block, of which our own patterns find just the secret part. */
const COARSE_RULES = /^(?:basicauth|database|privatekey|aws)/;
/** secretlint compares each of its findings with all the others, so it gets a text in pieces. */
const LINTED_AT_ONCE = 2 ** 15;

// secretlint's profiler is always on, and keeps some sixty entries for each search. A live show searches at each frame.
secretLintProfiler.mark = () => {};

/** `text` has no escapes in it. The secrets may overlap. */
export async function findSecrets(text: string, choices: MaskChoices = NO_CHOICES): Promise<Secret[]> {
  const secretOf = ({ kind, start, end }: Found, isWhole = false): Secret => {
    const found = text.slice(start, end);
    const prefix = /password|private|data/.test(kind) ? '' : (SERVICE_PREFIX.exec(found)?.[0] ?? '');
    return { kind, start: start + prefix.length, end, value: found.slice(prefix.length), prefix, isWhole };
  };
  const keyRows = [...privateKeyRows(text)].map((range) => ({ ...range, kind: PRIVATE_KEY }));
  const byForm = [secretsByPattern, labelledSecrets, secretsInMappings, secretsInTables].flatMap((find) => [
    ...find(text),
  ]);
  const found = [
    ...(await serviceTokens(text)).map((found) => secretOf(found, true)),
    ...[...keyRows, ...byForm].map((found) => secretOf(found)),
  ].filter(({ value }) => !/^\**$/.test(value));
  const chosen = [...rangesByDigest(text, choices.digests)].map(
    ({ start, end }): Secret => ({
      kind: CHOSEN,
      start,
      end,
      value: text.slice(start, end),
      prefix: '',
      isWhole: true,
      choice: 'mask',
    }),
  );
  return [...withKept(text, found, choices.keep), ...chosen];
}

/** A secret is kept, wherever it stands, if in one place it lies inside a text to keep. */
function withKept(text: string, secrets: readonly Secret[], keep: readonly string[]): readonly Secret[] {
  if (keep.length === 0 || secrets.length === 0) return secrets;
  const index = new TextIndex();
  for (const each of keep) index.add(each);
  const kept = new Set(secrets.filter(isWithin(index.rangesIn(text))).map(({ value }) => value));
  return secrets.map((secret) => (kept.has(secret.value) ? { ...secret, choice: 'keep' } : secret));
}

async function serviceTokens(text: string): Promise<Found[]> {
  const tokens: Found[] = [];
  let offset = 0;
  for (const piece of piecesOf(text, LINTED_AT_ONCE)) {
    // Reading on past the piece's end finds a token that the cut has parted.
    const content = text
      .slice(offset, offset + piece.length + 512)
      .replaceAll('secretlint-disable', 'secretlint disable');
    const { messages } = await lintSource({
      source: { content, filePath: 'session.txt', contentType: 'text' },
      options: { config: { rules: [{ id: 'recommended', rule: recommendedRules }] }, noPhysicFilePath: true },
    });
    for (const { ruleId, range } of messages) {
      const service = ruleId.replace(/.*rule-/, '');
      if (!COARSE_RULES.test(service) && range[0] < piece.length)
        tokens.push({ kind: `${service} token`, start: offset + range[0], end: offset + range[1] });
    }
    offset += piece.length;
  }
  return tokens;
}

const USUAL_WIDTHS = [80, 100, 120, 132];
const NARROWEST_WRAP = 40;
/** What starts the next line when that is a line of its own. */
const WORD = /^(?:[A-Z]?[a-z]{2,}|[A-Z]{2,})(?:[_=:/.-]|\d?$)/;

/**
 * Secrets that a line end cuts in two, as in a log copied from a screen, or in an editor. Their ranges are of no use,
 * since they are found with the full rows joined. `known` were found in `lines` as they are.
 */
export async function findWrappedSecrets(
  lines: readonly string[],
  known: readonly Secret[],
  columns?: number,
  choices?: MaskChoices,
): Promise<Secret[]> {
  const longest = lines.reduce((most, { length }) => Math.max(most, length), NARROWEST_WRAP);
  const isEdge = USUAL_WIDTHS.includes(longest) || lines.filter(({ length }) => length === longest).length > 2;
  const isFull = (line: string | undefined): boolean =>
    line !== undefined && (line.length === columns || (isEdge && line.length === longest));

  let joined = '';
  const seams = new Set<number>();
  let previous = '';
  for (const line of lines) {
    if (isFull(line)) {
      joined += line;
      if (known.length > 0) seams.add(joined.length);
    } else if (isFull(previous)) joined += `${line}\n`;
    previous = line;
  }
  const knownValues = new Set(known.map(({ value }) => value));
  return (joined === '' ? [] : await findSecrets(joined, choices)).filter(({ start, value, isWhole }) => {
    const runsIntoWord = (_: string, offset: number): boolean =>
      seams.has(start + offset) && knownValues.has(value.slice(0, offset)) && WORD.test(value.slice(offset));
    return !knownValues.has(value) && (isWhole || !value.split('').some(runsIntoWord));
  });
}
