import { type Capture, type Masked, STANDS_ELSEWHERE } from '../../shared/capture/session';
import { joinLines } from '../../shared/format/lines';
import { showControls } from '../../shared/format/quote';
import type { CaptureArguments } from './invocation';

const MOST_LISTED = 30;
const LONGEST_MASK_SHOWN = 48;

/** Says what may be wrong, what was masked, and what is still private after the replacements. */
export function privacyReport(
  { doubts, masked, findings }: Capture,
  { replace = [], keep = [], mask = [] }: Pick<CaptureArguments, 'replace' | 'keep' | 'mask'>,
): string {
  const remaining = findings.filter(({ from }) => !replace.some((replacement) => from.includes(replacement.from)));
  const kept = masked.filter(({ choice }) => choice === 'keep');
  const unseen =
    new Set(mask.map((text) => text.toLowerCase())).size - masked.filter(({ choice }) => choice === 'mask').length;
  const lines = [
    ...list('Look at these before you trust the demo:', [
      ...doubts,
      ...(unseen > 0
        ? [`${unseen} of the texts given with --mask ${unseen === 1 ? 'is' : 'are'} nowhere in the session.`]
        : []),
      ...(keep.length > 0 && kept.length === 0 ? ['--keep undid no mask. It needs the whole of a masked text.'] : []),
    ]),
    ...list('Masked:', masked.filter(({ choice }) => choice !== 'keep').map(describe)),
    ...list('Not masked, as you chose:', kept.map(describe)),
    ...list(
      'The audience will see these. --replace OLD=NEW changes them everywhere:',
      remaining.map(({ kind, from }) => `${kind}: ${from}`),
    ),
  ];
  return joinLines(lines.map(showControls));
}

function describe({ kind, shownAs, standsElsewhere }: Masked): string {
  return `${kind}: ${shownAs.slice(0, LONGEST_MASK_SHOWN)}${standsElsewhere ? ` (${STANDS_ELSEWHERE})` : ''}`;
}

function list(heading: string, rows: readonly string[]): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > MOST_LISTED ? [`and ${rows.length - MOST_LISTED} more`] : [];
  return [heading, ...[...rows.slice(0, MOST_LISTED), ...more].map((row) => `  ${row}`)];
}
