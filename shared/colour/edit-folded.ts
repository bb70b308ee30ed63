import {
  cut,
  type Excerpt,
  isCode,
  isShown,
  joinAtBreaks,
  type Piece,
  pieceOf,
  type Surroundings,
  splitAtBreaks,
  styleAtEnd,
  textOf,
} from './pieces';
import { type Caret, caretsIn, comparePoints, type Point, type Stretch } from './places';
import { foldCodes, formOf, prints, readLine, styleBefore } from './read-line';
import { type Insertion, splice } from './splice';
import { isSameStyle } from './style';
import { withoutCodes, writeLine } from './write-line';

// The editor shows a response with no codes in it. Each edit of that text is made again here, on the real one.

export interface FoldedEdit extends Stretch, Insertion {}

export interface ResponseText {
  readonly lines: readonly string[];
  readonly keepsResets?: boolean;
}

export interface EditedResponse {
  readonly text: string;
  /** The end of each edit, from the top. */
  readonly carets: readonly Caret[];
}

/** Edits that share lines. */
interface Batch {
  readonly first: number;
  last: number;
  readonly edits: FoldedEdit[];
}

/** The edits do not overlap, and their places are those before any of them. */
export function editFolded({ lines, keepsResets }: ResponseText, edits: readonly FoldedEdit[]): EditedResponse {
  const written: string[] = [];
  const carets: Caret[] = [];
  let next = 0;
  for (const { first, last, edits: batched } of batchesOf(edits)) {
    while (next < first) written.push(lines[next++] ?? '');
    next = last + 1;
    const touched = lines.slice(first, next);
    const read = touched.map(readLine);
    const offsetOf = offsetsIn(touched, first);
    const firstStyle = styleBefore(lines, first);
    const bringsColour = ({ content, typingStyle = firstStyle }: FoldedEdit): boolean =>
      typeof content !== 'string' || (content !== '' && !isSameStyle(typingStyle, firstStyle));
    const involvesColour = read.some((line) => line.some(isCode)) || batched.some(bringsColour);
    const spliced = batched.reduceRight(
      (pieces, edit) => splice(pieces, firstStyle, [offsetOf(edit.start), offsetOf(edit.end)], edit),
      joinAtBreaks(read),
    );

    let style = firstStyle;
    splitAtBreaks(spliced).forEach((pieces, index, all) => {
      const surroundings = { style, keepsResets };
      // Codes after the last line end would make a line where there was none.
      const isPastTheEnd = next === lines.length && index === all.length - 1 && !pieces.some(isShown);
      const write = isPastTheEnd ? withoutCodes : writeLine;
      const line = involvesColour ? write(pieces, surroundings) : { pieces, homeless: [] };
      if (line.homeless.length > 0) addCodes(written, line.homeless, surroundings);
      carets.push(...caretsIn(line.pieces, written.length, styleAtEnd(style, line.homeless)));
      written.push(textOf(line.pieces));
      style = styleAtEnd(style, pieces);
    });
  }
  return { text: written.concat(lines.slice(next)).join('\n'), carets };
}

function batchesOf(edits: readonly FoldedEdit[]): Batch[] {
  const batches: Batch[] = [];
  for (const edit of edits.toSorted((a, b) => comparePoints(a.start, b.start) || comparePoints(a.end, b.end))) {
    const batch = batches.at(-1);
    if (batch && edit.start.line <= batch.last) {
      batch.last = edit.end.line;
      batch.edits.push(edit);
    } else batches.push({ first: edit.start.line, last: edit.end.line, edits: [edit] });
  }
  return batches;
}

function offsetsIn(lines: readonly string[], first: number): (point: Point) => number {
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + foldCodes(line).length + 1);
  return ({ line, column }) => (starts[line - first] ?? 0) + column;
}

/** Puts codes at the end of the last line if that prints, and otherwise on a line that prints nothing else. */
function addCodes(written: string[], codes: readonly Piece[], { keepsResets }: Surroundings): void {
  const last = written.at(-1);
  const host = last !== undefined && prints(formOf(last)) ? readLine(written.pop() ?? '') : pieceOf('head', '@write ');
  const style = styleBefore(written, written.length);
  written.push(textOf(writeLine(host.concat(codes), { style, keepsResets }).pieces));
}

/** A stretch of a response with its colours, to put somewhere else. */
export function excerptOf(lines: readonly string[], { start, end }: Stretch): Excerpt {
  const touched = lines.slice(start.line, end.line + 1);
  const offsetOf = offsetsIn(touched, start.line);
  const [before, pieces] = cut(joinAtBreaks(touched.map(readLine)), offsetOf(start), offsetOf(end));
  return { pieces, style: styleAtEnd(styleBefore(lines, start.line), before) };
}
