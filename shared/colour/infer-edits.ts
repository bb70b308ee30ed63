import { changedWords } from './changed-words';
import { excerptOf, type FoldedEdit } from './edit-folded';
import { BREAK, isCode } from './pieces';
import { comparePoints, type Stretch } from './places';
import { foldCodes, formOf, mayHoldCodes } from './read-line';
import { isPlain } from './style';

// The editor reports only that text went and text came. What the author did decides where the colours go.

export interface TextEdit extends Stretch {
  readonly content: string;
}

export function inferEdits(lines: readonly string[], edits: readonly TextEdit[]): FoldedEdit[] {
  const removals = edits.filter(({ content }) => content === '');
  return edits.flatMap((edit) => moved(lines, edit, removals) ?? replacedWords(lines, edit) ?? edit);
}

const foldedLength = (lines: readonly string[], line: number): number => foldCodes(lines[line] ?? '').length;

function textIn(lines: readonly string[], { start, end }: Stretch): string {
  const touched = lines.slice(start.line, end.line + 1).map(foldCodes);
  return [...touched.slice(0, -1), touched.at(-1)?.slice(0, end.column)].join('\n').slice(start.column);
}

/** Text that was dragged, or lines that were moved or duplicated, take their colours along. */
function moved(lines: readonly string[], edit: TextEdit, removals: readonly Stretch[]): FoldedEdit | undefined {
  const { start, end, content } = edit;
  const [, lead = '', text = '', tail = ''] = /^(\n?)(.*?)(\n?)$/s.exec(content) ?? [];
  if (text === '' || comparePoints(start, end) !== 0) return undefined;
  const more = text.split('\n').length - 1;
  const wholeLines = (first: number): Stretch => ({
    start: { line: first, column: 0 },
    end: { line: first + more, column: foldedLength(lines, first + more) },
  });
  const origins = [
    ...removals.flatMap((removal) => [removal, wholeLines(removal.start.line), wholeLines(removal.start.line + 1)]),
    ...(tail ? [wholeLines(start.line)] : []),
    ...(lead && start.line >= more ? [wholeLines(start.line - more)] : []),
  ];
  const origin = origins.find((stretch) => textIn(lines, stretch) === text);
  if (!origin) return undefined;
  const { pieces, style } = excerptOf(lines, origin);
  if (isPlain(style) && !pieces.some(isCode) && !mayHoldCodes(lines[start.line] ?? '')) return undefined;
  return { start, end, content: { pieces: (lead ? [BREAK] : []).concat(pieces, tail ? [BREAK] : []), style } };
}

/** A replacement of several words changes only those that differ. A large Replace All comes as one such edit. */
function replacedWords(lines: readonly string[], edit: TextEdit): TextEdit[] | undefined {
  const [before, after] = [textIn(lines, edit).split('\n'), edit.content.split('\n')];
  if (edit.content.length < 2 || before.length !== after.length || before.join('') === '') return undefined;
  return before.flatMap((old, index) => {
    const [line, margin] = [edit.start.line + index, index === 0 ? edit.start.column : 0];
    const text = after[index] ?? '';
    // Under another directive, the same words would mean something else.
    const isSameKind = margin > 0 || formOf(old).word === formOf(text).word;
    const changes = isSameKind ? changedWords(old, text) : [{ span: [0, old.length] as const, content: text }];
    return changes.map(({ span: [start, end], content }) => ({
      start: { line, column: margin + start },
      end: { line, column: margin + end },
      content,
    }));
  });
}
