import { changedWords } from './changed-words';
import { type Paint, repaint, restyleFor, runsOf, type Span, stylesIn } from './paint';
import {
  type Excerpt,
  isCode,
  isShown,
  joinAtBreaks,
  type Piece,
  shownText,
  splitAtBreaks,
  styleAtEnd,
  withCodesMerged,
} from './pieces';
import { readOutputLine } from './read-line';
import { type Insertion, splice } from './splice';
import { PLAIN, type Style } from './style';

// Edits for a field that holds a command's output, which has colours but no directives.

export function readOutput(output: string): Piece[] {
  return joinAtBreaks(output.split('\n').map(readOutputLine));
}

/** As a terminal would get it. Codes after the last line end go before it, so that they make no line. */
function outputOf(pieces: readonly Piece[]): string {
  const lines = splitAtBreaks(pieces);
  const stranded = lines.length > 1 && !lines.at(-1)?.some(isShown) ? (lines.at(-1)?.splice(0) ?? []) : [];
  lines.at(-2)?.push(...stranded);
  return withCodesMerged(joinAtBreaks(lines), { style: PLAIN })
    .map((piece) => (isCode(piece) ? piece.text.replace(/\\e|\\x1b/gi, '\x1b') : piece.text))
    .join('');
}

export function outputOfExcerpt({ pieces }: Excerpt): string {
  return outputOf(pieces);
}

export interface EditedOutput {
  readonly output: string;
  /** The style in which typing goes on at the end of the edit. */
  readonly typingStyle?: Style;
}

export function editOutput(output: string, [start, end]: Span, insertion: Insertion): EditedOutput {
  const old = readOutput(output);
  const { content } = insertion;
  if (typeof content === 'string' && content.length > 1 && start < end) {
    const replaced = changedWords(shownText(old).slice(start, end), content).reduceRight(
      (pieces, { span: [from, to], ...words }) => splice(pieces, PLAIN, [start + from, start + to], words),
      old,
    );
    return { output: outputOf(replaced) };
  }
  const pieces = splice(old, PLAIN, [start, end], insertion);
  const caret = pieces.findIndex(({ kind }) => kind === 'mark');
  return { output: outputOf(pieces), typingStyle: pieces[caret]?.style ?? styleAtEnd(PLAIN, pieces.slice(0, caret)) };
}

export function paintOutput(output: string, span: Span, paint: Paint): string {
  const pieces = readOutput(output);
  const restyle = restyleFor(paint, stylesIn(runsOf(pieces, PLAIN), [span]));
  return outputOf(repaint(pieces, [span], { style: PLAIN, restyle }));
}
