import { KINDS } from './labelled';
import { LABEL_HINT, labelOf } from './labels';
import type { Found } from './range';
import { isSecret } from './values';

/** Cells stand between bars, between commas, or between runs of space. */
const CELL_PATTERNS = [/[^\s|│](?:[^|│]*[^\s|│])?|(?<=[|│]) +(?=[|│])/g, /[^,]+|(?<=,)(?=,)/g, /\S+(?: \S+)*/g];
const HEADING = /^[a-z][\w ()-]{0,40}$/i;
const RULE = /^[\s|+=:\u2500-\u257f-]+$/;
const LONGEST_HEADER = 400;
const HINT = new RegExp(LABEL_HINT.source, 'i');

interface Table {
  readonly cellPattern: RegExp;
  readonly headings: readonly string[];
}

/** The secrets in a table's column whose heading is a label, as when a query lists users and their passwords. */
export function* secretsInTables(text: string): Generator<Found> {
  let table: Table | undefined;
  for (const { 0: line, index } of text.matchAll(/^.*$/gm)) {
    if (table && RULE.test(line)) continue;
    const cells = table ? [...line.matchAll(table.cellPattern)] : [];
    if (cells.length !== table?.headings.length) {
      table = tableUnder(line);
      continue;
    }
    for (const [column, { 0: cell, index: offset }] of cells.entries()) {
      const heading = table.headings[column] ?? '';
      const label = labelOf(heading);
      if (label && isSecret(cell, label, heading, 'unsure'))
        yield { kind: KINDS[label], start: index + offset, end: index + offset + cell.length };
    }
  }
}

function tableUnder(header: string): Table | undefined {
  if (header.length > LONGEST_HEADER || !HINT.test(header)) return undefined;
  return CELL_PATTERNS.map((cellPattern) => ({ cellPattern, headings: header.match(cellPattern) ?? [] })).find(
    ({ headings }) =>
      headings.length > 1 && headings.every((heading) => HEADING.test(heading)) && headings.some(labelOf),
  );
}
