import { type Capture, describeMasked, type Replacement } from '../../shared/capture/session';
import { joinLines } from '../../shared/format/lines';
import { showControls } from '../../shared/format/quote';

const MOST_LISTED = 30;
const LONGEST_MASK_SHOWN = 48;

/** Says what may be wrong, what was masked, and what is still private after the replacements. */
export function privacyReport({ doubts, masked, findings }: Capture, replacements: readonly Replacement[]): string {
  const remaining = findings.filter(({ from }) => !replacements.some((replacement) => from.includes(replacement.from)));
  const lines = [
    ...list('Look at these before you trust the demo:', doubts),
    ...list(
      'Masked:',
      masked.map((secret) => describeMasked(secret, LONGEST_MASK_SHOWN)),
    ),
    ...list(
      'The audience will see these. --replace OLD=NEW changes them everywhere:',
      remaining.map(({ kind, from }) => `${kind}: ${from}`),
    ),
  ];
  return joinLines(lines.map(showControls));
}

function list(heading: string, rows: readonly string[]): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > MOST_LISTED ? [`and ${rows.length - MOST_LISTED} more`] : [];
  return [heading, ...[...rows.slice(0, MOST_LISTED), ...more].map((row) => `  ${row}`)];
}
