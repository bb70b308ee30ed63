import { FULL_SCREEN, IN_PLACE } from './frames';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** All that stands between either pair. A regular expression would search the rest of the text anew for each opening that is never closed. */
export function frameSpans(text: string): Span[] {
  const spans: Span[] = [];
  const pairs = [FULL_SCREEN, IN_PLACE].map((pair) => ({ ...pair, lastEnd: text.lastIndexOf(pair.end) }));
  for (let start = text.indexOf('\x1b'); start >= 0; ) {
    const pair = pairs.find(({ begin, lastEnd }) => start < lastEnd && text.startsWith(begin, start));
    const end = pair ? text.indexOf(pair.end, start) + pair.end.length : start + 1;
    if (pair) spans.push({ start, end });
    start = text.indexOf('\x1b', end);
  }
  return spans;
}

/** Each of the texts that are printed in a row, less its share of the frames, which may span any number of them. */
export function withoutFrames(texts: readonly string[]): string[] {
  const whole = texts.join('');
  const spans = frameSpans(whole);
  let [next, end] = [0, 0];
  return texts.map(({ length }) => {
    let [kept, from] = ['', end];
    end += length;
    for (let span = spans[next]; span && span.start < end; span = spans[++next]) {
      kept += whole.slice(from, Math.max(from, span.start));
      from = Math.min(end, span.end);
      if (span.end > end) break;
    }
    return kept + whole.slice(from, end);
  });
}
