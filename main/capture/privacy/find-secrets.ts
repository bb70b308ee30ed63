import { lintSource } from '@secretlint/core';
import { creator as recommendedRules } from '@secretlint/secretlint-rule-preset-recommend';
import { labelledSecrets } from './labelled';
import { secretsInMappings } from './mappings';
import { privateKeyRows } from './private-keys';
import type { TextRange } from './range';
import { secretsByPattern } from './secret-patterns';
import { secretsInTables } from './tables';

/** One place at which a text gives a secret away by its shape or its label. */
export interface Secret extends TextRange {
  readonly kind: string;
  /** What stands in the range. */
  readonly value: string;
  /** The service's prefix just before the range, such as `ghp_`. It is no secret, and keeps the demo believable. */
  readonly prefix: string;
  /** Its format has a fixed length, so it is known to end here. */
  readonly isWhole: boolean;
}

export const PRIVATE_KEY = 'private key';

const SERVICE_PREFIX = /^(?:[a-z]{2,6}[_-](?:live_|test_|pat_)?|AKIA|ASIA|eyJ|ya29\.|base64:)(?=.{16})/;

/** These rules report a whole address or block, of which our own patterns find just the secret part. */
const COARSE_RULES = /^(?:basicauth|database|privatekey|aws)/;

/** `text` has no escapes in it. The secrets may overlap. */
export async function findSecrets(text: string): Promise<Secret[]> {
  const secrets: Secret[] = [];
  const add = (kind: string, start: number, end: number, isWhole = false): void => {
    const found = text.slice(start, end);
    const prefix = /password|private|data/.test(kind) ? '' : (SERVICE_PREFIX.exec(found)?.[0] ?? '');
    const value = found.slice(prefix.length);
    if (!/^\**$/.test(value)) secrets.push({ kind, start: start + prefix.length, end, value, prefix, isWhole });
  };

  const { messages } = await lintSource({
    source: {
      content: text.replaceAll('secretlint-disable', 'secretlint disable'),
      filePath: 'session.txt',
      contentType: 'text',
    },
    options: { config: { rules: [{ id: 'recommended', rule: recommendedRules }] }, noPhysicFilePath: true },
  });
  for (const { ruleId, range } of messages) {
    const service = ruleId.replace(/.*rule-/, '');
    if (!COARSE_RULES.test(service)) add(`${service} token`, range[0], range[1], true);
  }
  for (const find of [secretsByPattern, labelledSecrets, secretsInMappings, secretsInTables])
    for (const { kind, start, end } of find(text)) add(kind, start, end);
  for (const { start, end } of privateKeyRows(text)) add(PRIVATE_KEY, start, end);
  return secrets;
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
  return (joined === '' ? [] : await findSecrets(joined)).filter(({ start, value, isWhole }) => {
    const runsIntoWord = (_: string, offset: number): boolean =>
      seams.has(start + offset) && knownValues.has(value.slice(0, offset)) && WORD.test(value.slice(offset));
    return !knownValues.has(value) && (isWhole || !value.split('').some(runsIntoWord));
  });
}
