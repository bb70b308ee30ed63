export interface Result {
  readonly measure: string;
  readonly ratio: number;
  readonly most?: number;
  readonly least?: number;
  /** The two figures that the ratio is of. */
  readonly from: string;
}

/** One frame at 60 Hz, which is also the rate that Chromium keeps on a virtual display. */
const FRAME_MS = 1000 / 60;

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);
export const ms = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const mb = (value: number): string => `${value.toFixed(0)} MB`;

export function inFrames(measure: string, time: number, most: number): Result {
  return { measure: `${measure}, in frames`, ratio: time / FRAME_MS, most, from: ms(time) };
}

/** One figure over another, both in the unit that `spell` gives them. */
export function ratioOf(over: number, under: number, spell = ms): Pick<Result, 'ratio' | 'from'> {
  return { ratio: over / under, from: `${spell(over)} / ${spell(under)}` };
}

/** The table of docs/performance.md. Each row is judged by its median run, and gives that run's figures. */
export function tableOf(results: readonly Result[]): string {
  const measures = [...new Set(results.map(({ measure }) => measure))];
  const rows = measures.map((name) => rowOf(results.filter(({ measure }) => measure === name)));
  const head = ['Measure', 'Median', 'Range', 'Target', 'Met', 'From'];
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function rowOf(runs: readonly Result[]): string[] {
  const ratios = runs.map(({ ratio }) => ratio);
  const { measure, ratio, most, least, from } = runs[ratios.indexOf(median(ratios))] ?? (runs[0] as Result);
  const spell = (value: number): string => value.toFixed(value < 2 ? 3 : value < 10 ? 2 : 1);
  const target = most === undefined ? (least === undefined ? undefined : `≥ ${least}`) : `≤ ${most}`;
  const isMet = ratio <= (most ?? Infinity) && ratio >= (least ?? -Infinity);
  const range = `${spell(Math.min(...ratios))} to ${spell(Math.max(...ratios))}`;
  return [measure, spell(ratio), range, target ?? 'none', target ? (isMet ? 'yes' : '**no**') : '', from];
}
