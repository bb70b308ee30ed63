import {
  cut,
  type Excerpt,
  isCode,
  isShown,
  isText,
  joinAtBreaks,
  MARK,
  type Piece,
  pieceOf,
  styleAtEnd,
} from './pieces';
import { codeBetween, isPlain, isSameStyle, type Style, styleAfter } from './style';

export interface Insertion {
  /** Text takes its colour from where it lands. An excerpt brings its own. */
  readonly content: string | Excerpt;
  /** The text must print as it stands, even in a template. */
  readonly isLiteral?: boolean;
  /** The style that the edit before left at this caret. */
  readonly typingStyle?: Style;
}

/** The codes at the place of an edit, and the style before each of them and after the last. */
interface Gap {
  readonly codes: readonly Piece[];
  readonly styles: readonly Style[];
}

/**
 * Replaces shown text. No code is removed, so all other text keeps its colour; `withCodesMerged` tidies up.
 * A mark is left at the end of what was put in.
 */
export function splice(
  pieces: readonly Piece[],
  firstStyle: Style,
  [start, end]: readonly [number, number],
  { content, isLiteral, typingStyle }: Insertion,
): Piece[] {
  const [before, removed, after] = cut(pieces, start, end);
  const takesLines = removed.some(({ kind }) => kind === 'break');
  const codes = removed.filter((piece) => (takesLines ? piece.kind === 'code' : isCode(piece)));
  const styles = [styleAtEnd(firstStyle, before)];
  for (const { text } of codes) styles.push(styleAfter(styles.at(-1) ?? firstStyle, text));
  const gap = { codes, styles };
  const marks = removed.filter(({ kind }) => kind === 'mark');
  const replacedStyle = styleOfText(styles[0] ?? firstStyle, removed);

  if (content === '') {
    const style = takesLines ? undefined : replacedStyle;
    return before.concat({ ...MARK, style }, codes, marks, after);
  }
  if (typeof content !== 'string') return before.concat(fill(gap, content, MARK), marks, after);
  const keptStyle = content.startsWith('\n') ? undefined : (replacedStyle ?? typingStyle);
  const style = keptStyle ?? styleOfNeighbours(gap, before.at(-1), content);
  const typed = joinAtBreaks(content.split('\n').map((line) => pieceOf(isLiteral ? 'literal' : 'typed', line)));
  // A code cannot follow a lone backslash, so it steps aside until the next key, which takes up this style again.
  const mark = content.endsWith('\\') ? { ...MARK, style } : MARK;
  return before.concat(fill(gap, { pieces: typed, style }, mark), marks, after);
}

/** The style of the first of the pieces, if that is text. */
function styleOfText(style: Style, pieces: readonly Piece[]): Style | undefined {
  const index = pieces.findIndex(isShown);
  return index >= 0 && index === pieces.findIndex(isText) ? styleAtEnd(style, pieces.slice(0, index)) : undefined;
}

/** At the edge of a coloured word, a letter joins the word, and a space or a new line stays outside it. */
function styleOfNeighbours({ styles }: Gap, previous: Piece | undefined, text: string): Style {
  const [first = {}, last = first] = [styles[0], styles.at(-1)];
  if (/^\s/.test(text)) return styles.find(isPlain) ?? first;
  return /\S$/.test(previous?.text ?? '') ? first : last;
}

/** Puts the excerpt where the gap has its style already, or else between codes of its own. */
function fill({ codes, styles }: Gap, { pieces, style }: Excerpt, mark: Piece): Piece[] {
  const index = Math.max(
    0,
    styles.findIndex((each) => isSameStyle(each, style)),
  );
  const around = styles[index] ?? style;
  // Its own codes go on its own lines, and not on those of its neighbours.
  const from = pieces[0]?.kind === 'break' ? 1 : 0;
  const to = Math.max(from, pieces.length - (pieces.at(-1)?.kind === 'break' ? 1 : 0));
  const closing = pieceOf('code', codeBetween(styleAtEnd(style, pieces), around));
  return codes
    .slice(0, index)
    .concat(pieces.slice(0, from), pieceOf('code', codeBetween(around, style)), pieces.slice(from, to))
    .concat(to < pieces.length ? [...closing, ...pieces.slice(to), mark] : [mark, ...closing], codes.slice(index));
}
