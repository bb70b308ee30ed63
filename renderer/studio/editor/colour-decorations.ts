import { isCode, isText } from '../../../shared/colour/pieces';
import { formOf, readLine, styleBefore } from '../../../shared/colour/read-line';
import { isPlain, type Style, styleAfter } from '../../../shared/colour/style';
import { inkClassesOf } from '../colour/ink-classes';
import type { FileModel } from './file-model';
import { fileShownBy } from './models';
import { monaco } from './monaco';

type Decoration = monaco.editor.IModelDeltaDecoration;

/** More than a screen holds, but one wrapped line could have a million. */
const MOST_DECORATIONS = 10_000;

/** Colours the lines in sight, and no others. Returns what to call when the text has changed. */
export function showColours(editor: monaco.editor.ICodeEditor): () => void {
  const collection = editor.createDecorationsCollection();
  const draw = (): void => {
    const file = fileShownBy(editor.getModel());
    if (!file?.hasCodes) collection.clear();
    else collection.set(editor.getVisibleRanges().flatMap((range) => decorationsOf(file, range)));
  };
  // Wrapping and folding change the height while Monaco is still at work on the model.
  let isDue = false;
  const drawSoon = (): void => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      draw();
    });
  };
  editor.onDidScrollChange(drawSoon);
  editor.onDidLayoutChange(drawSoon);
  editor.onDidChangeHiddenAreas(drawSoon);
  return drawSoon;
}

function decorationsOf({ lines, isFolded }: FileModel, { startLineNumber, endLineNumber }: monaco.Range): Decoration[] {
  const decorations: Decoration[] = [];
  // The lines that the edges cut through are in sight too.
  const [first, last] = [Math.max(0, startLineNumber - 2), Math.min(lines.length - 1, endLineNumber)];
  let style = styleBefore(lines, first);
  for (let index = first; index <= last; index++) {
    const line = lines[index] ?? '';
    const { word } = formOf(line);
    if (word === 'else' || word === 'elif') style = styleBefore(lines, index + 1);
    const pieces = readLine(line);
    let column = 1;
    for (const piece of pieces) {
      const end = isFolded && isCode(piece) ? column : column + piece.text.length;
      const range = new monaco.Range(index + 1, column, index + 1, end);
      column = end;
      if (piece.kind === 'code') style = styleAfter(style, piece.text);
      if (decorations.length >= MOST_DECORATIONS) break;
      if (isCode(piece) && !isFolded) decorations.push({ range, options: { inlineClassName: 'colour-code' } });
      else if (isText(piece) && piece.kind !== 'typed' && !isPlain(style)) decorations.push(coloured(range, style));
    }
    if (isFolded && pieces.some(isCode) && !pieces.some(isText))
      decorations.push({
        range: new monaco.Range(index + 1, column, index + 1, column),
        options: { afterContentClassName: 'only-codes' },
      });
  }
  return decorations;
}

function coloured(range: monaco.Range, style: Style): Decoration {
  const { text, background } = inkClassesOf(style);
  return { range, options: { inlineClassName: text, className: background } };
}
