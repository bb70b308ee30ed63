import { ESCAPE_SEQUENCE } from '../terminal/escapes';
import type { ResponseText } from './edit-folded';
import { type Paint, repaint, restyleFor, runsOf, type Span, stylesIn, withMarksAt } from './paint';
import { type Piece, shownText, styleAtEnd, textOf } from './pieces';
import { caretsIn, comparePoints, type Point, type Stretch } from './places';
import { formOf, prints, readLine, styleBefore } from './read-line';
import { PLAIN, type Style } from './style';
import { plainWherePossible, withLastBackslashDoubled, writeLine } from './write-line';

export interface PaintedResponse {
  readonly text: string;
  /** The same text as was selected, from the top. */
  readonly selections: readonly Stretch[];
}

const ACCENTED = String.raw`[^\\]\p{M}+`;
/** What takes a colour whole or not at all. */
const INDIVISIBLE = {
  literal: new RegExp(`${ESCAPE_SEQUENCE.source}|${ACCENTED}`, 'gu'),
  template: new RegExp(
    [
      String.raw`(?:\\e|\\x1[bB]|\x1b)(?:\[[0-?]*[ -/]*[@-~]|\].*?(?:\\x07|\\e\\\\)|[()].|[^\\])`,
      String.raw`\\x[\da-fA-F]{2}|\\[ernt\\$]|\$\{[^{}]*\}`,
      ACCENTED,
    ].join('|'),
    'gu',
  ),
};

/** The escapes and variables of a folded line. */
export function indivisibleSpans(line: string): Span[] {
  const pattern = formOf(line).role === 'literal' ? INDIVISIBLE.literal : INDIVISIBLE.template;
  return [...line.matchAll(pattern)].map(({ 0: { length }, index }) => [index, index + length]);
}

/** Directives that leave the colour of the next line to the line before. */
const PASSED_OVER = /^@ *(?:sleep|note|let|set)(?: |$)/;

interface SelectedLine {
  readonly pieces: readonly Piece[];
  readonly spans: readonly Span[];
  readonly style: Style;
}

/** Undefined if no printed text is selected. Directives are passed over, and text outside keeps its colour. */
export function paintResponse(
  { lines, keepsResets }: ResponseText,
  selections: readonly Stretch[],
  paint: Paint,
): PaintedResponse | undefined {
  const selected = selectedLines(lines, selections);
  const styles = [...selected.values()].flatMap(({ pieces, spans, style }) => stylesIn(runsOf(pieces, style), spans));
  if (styles.length === 0) return undefined;
  const restyle = restyleFor(paint, styles);

  const written = [...lines];
  const edges: Point[] = [];
  let arriving: Style | undefined;
  for (const [index, { pieces, spans, style }] of selected) {
    let next = index + 1;
    while (PASSED_OVER.test(lines[next] ?? '')) next++;
    // Between selected lines all is plain, so that each stands alone. The last leaves the style that it always did.
    const leaving = selected.has(next) ? PLAIN : undefined;
    const repainted = repaint(withMarksAt(pieces, spans.flat()), spans, {
      style,
      keepsResets,
      restyle,
      arriving,
      leaving,
    });
    const line =
      textOf(repainted) === lines[index]
        ? repainted
        : plainWherePossible(writeLine(withRoomForCodes(repainted), { style: arriving ?? style, keepsResets }).pieces);
    written[index] = textOf(line);
    edges.push(...caretsIn(line, index, PLAIN));
    arriving = leaving;
  }
  return { text: written.join('\n'), selections: selectionsAlong(edges, selections, selected) };
}

function withRoomForCodes(pieces: readonly Piece[]): Piece[] {
  const written = pieces.filter(({ kind }) => kind !== 'mark');
  const beforeCodes = new Set(written.filter((_, index) => written[index + 1]?.kind === 'code'));
  return pieces.map((piece) => (beforeCodes.has(piece) ? withLastBackslashDoubled(piece) : piece));
}

const inOrder = (selections: readonly Stretch[]): Stretch[] =>
  selections.toSorted((one, other) => comparePoints(one.start, other.start));

/** A selection that ends at the very start of a line does not take that line in. */
function linesOf({ start, end }: Stretch): number[] {
  const last = end.column === 0 && end.line > start.line ? end.line - 1 : end.line;
  return Array.from({ length: last - start.line + 1 }, (_, offset) => start.line + offset);
}

/** The printing lines that the selections touch, from the top. */
function selectedLines(lines: readonly string[], selections: readonly Stretch[]): Map<number, SelectedLine> {
  const selected = new Map<number, SelectedLine>();
  for (const selection of inOrder(selections))
    for (const index of linesOf(selection)) {
      const line = lines[index] ?? '';
      const form = formOf(line);
      if (!prints(form) || (line === '' && index === lines.length - 1)) continue;
      const [above, earlier] = [selected.get(index - 1), selected.get(index)];
      const pieces = readLine(line);
      const shown = shownText(pieces);
      const start = Math.max(form.start, index === selection.start.line ? selection.start.column : 0);
      const end = Math.max(start, index === selection.end.line ? selection.end.column : shown.length);
      const style = above ? styleAtEnd(above.style, above.pieces) : styleBefore(lines, index);
      selected.set(index, { pieces, style, spans: [...(earlier?.spans ?? []), widened(shown, [start, end])] });
    }
  return selected;
}

function widened(line: string, [start, end]: Span): Span {
  const wholes = indivisibleSpans(line);
  const around = (offset: number): Span | undefined => wholes.find(([from, to]) => from < offset && offset < to);
  return [around(start)?.[0] ?? start, around(end)?.[1] ?? end];
}

/** `edges` are two for each selected part of a line. */
function selectionsAlong(
  edges: readonly Point[],
  selections: readonly Stretch[],
  selected: ReadonlyMap<number, SelectedLine>,
): Stretch[] {
  let taken = 0;
  return inOrder(selections).map((selection) => {
    const first = taken;
    taken += 2 * linesOf(selection).filter((index) => selected.has(index)).length;
    const [start, end] = taken > first ? [edges[first], edges[taken - 1]] : [];
    const moved = (edge: Point | undefined, old: Point): Point =>
      edge?.line === old.line ? { line: edge.line, column: edge.column } : old;
    return { start: moved(start, selection.start), end: moved(end, selection.end) };
  });
}
