import { joinLines } from '../../shared/format/lines';
import { quote } from '../../shared/format/quote';
import { plural } from '../../shared/plural';
import type { CannedAnswer } from '../../shared/refresh/canned';
import { describeDrift, driftBetween, type IgnoredText } from '../../shared/refresh/drift';
import type { RealAnswer } from '../../shared/refresh/real-answer';
import type { SkippedStep } from '../capture/verify/real-run';
import { ignoring, VOLATILE } from '../capture/verify/volatile';
import type { LoadedDemo } from '../files/load';
import { pathToShow } from './report';

interface Paragraph {
  readonly step: number;
  readonly text: string;
}

function nameOfStep({ demo, location }: LoadedDemo, index: number): string {
  const step = demo.script.steps[index];
  return step
    ? `${pathToShow(location, step.place.file)}:${step.place.line}: step ${index + 1}, ${quote(step.command)},`
    : '';
}

export function describeSkip(loaded: LoadedDemo, { step, reason }: SkippedStep): Paragraph {
  return { step, text: `${nameOfStep(loaded, step)} is skipped: ${reason}.\n\n` };
}

export function describeDrifts(
  loaded: LoadedDemo,
  canned: readonly CannedAnswer[],
  real: readonly RealAnswer[],
  ignored: readonly IgnoredText[],
  refusals?: ReadonlyMap<number, string>,
): Paragraph[] {
  return real.flatMap(({ step, lines, doubt }) => {
    const expected = canned[step]?.lines ?? [];
    const runs = driftBetween(expected, lines, ignored);
    if (!runs) return [];
    const heading = `${nameOfStep(loaded, step)} has drifted:`;
    const refusal = refusals?.get(step);
    const advice = adviceOn((patterns) => !driftBetween(expected, lines, [...ignored, ...patterns]));
    const remark = refusal ? `Cannot update it: ${refusal}.` : doubt ? `This may be no drift: ${doubt}.` : advice;
    const remarks = remark === undefined ? [] : [remark];
    return { step, text: joinLines([heading, ...describeDrift(runs, expected, lines), ...remarks, '']) };
  });
}

export function summaryOf(drifted: number, checked: number, skipped: number): string {
  const count = plural(checked, 'step');
  const found = drifted === 0 ? `No drift in ${count}.` : `${drifted} of ${count} drifted.`;
  return `${found}${skipped === 0 ? '' : ` Skipped ${plural(skipped, 'step')}.`}\n`;
}

/** Names the flags that would make a drift go away, if it is only in what differs from run to run. */
function adviceOn(isSameWithout: (patterns: IgnoredText[]) => boolean): string | undefined {
  const kinds = Object.keys(VOLATILE);
  const suffice = (some: typeof kinds): boolean => isSameWithout(some.map(ignoring));
  if (!suffice(kinds)) return undefined;
  let needed = kinds;
  for (const kind of kinds) {
    const others = needed.filter((other) => other !== kind);
    if (suffice(others)) needed = others;
  }
  return `Only ${needed.join(' and ')} differ. To pass over them, add ${needed.map((name) => `--ignore ${name}`).join(' ')}.`;
}
