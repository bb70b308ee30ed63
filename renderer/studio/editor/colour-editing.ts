import { printsColourVariable } from '../../../shared/colour/colour-variables';
import type { ResponseText } from '../../../shared/colour/edit-folded';
import type { Paint } from '../../../shared/colour/paint';
import { indivisibleSpans, paintResponse } from '../../../shared/colour/paint-response';
import type { Stretch } from '../../../shared/colour/places';
import { write } from '../../../shared/edit/change';
import { paintForKey } from '../colour/paint-tools';
import { edit } from '../state/editing';
import { editedDemo, notify } from '../state/store';
import type { FileModel } from './file-model';
import { fileShownBy, modelOf, pathOf, useCodesShown } from './models';
import { monaco } from './monaco';

type Editor = monaco.editor.ICodeEditor;

export function responseIn(editor: Editor): FileModel | undefined {
  const file = fileShownBy(editor.getModel());
  return file?.isResponse ? file : undefined;
}

export function responseTextOf({ lines, model }: FileModel): ResponseText {
  return { lines, keepsResets: printsColourVariable(editedDemo().demo, pathOf(model)) };
}

function selectStretches(editor: Editor, file: FileModel, stretches: readonly Stretch[]): void {
  if (stretches.length > 0) editor.setSelections(stretches.map((stretch) => file.selectionOf(stretch)));
}

/** One step of the studio's undo history. */
export function rewrite(editor: Editor, file: FileModel, text: string, selections: readonly Stretch[]): void {
  if (text !== file.text) {
    file.follow(text);
    edit([write(pathOf(file.model), text)]);
  }
  selectStretches(editor, file, selections);
}

/** Passes the author's typing on to the demo. */
export function keepTyping(editor: Editor): void {
  editor.onDidChangeModelContent((event) => {
    const file = fileShownBy(editor.getModel());
    const typing = file?.takeTyping(event, () => responseTextOf(file).keepsResets === true);
    if (!file || !typing) return;
    const selections = editor.getSelections() ?? [];
    if (typing.carets?.length === selections.length && selections.every((selection) => selection.isEmpty()))
      editor.setSelections(
        typing.carets.map((caret) => file.selectionOf({ start: caret, end: caret })),
        'typing',
      );
    edit([write(pathOf(file.model), file.text)], { run: `typing ${pathOf(file.model)}` });
  });
  editor.onDidChangeCursorPosition(({ reason }) => {
    if (reason === monaco.editor.CursorChangeReason.Explicit) fileShownBy(editor.getModel())?.forgetTypingStyle();
  });
}

/** With nothing selected, the word at the caret is meant. */
export function paintSelection(editor: Editor, paint: Paint): void {
  const file = responseIn(editor);
  if (!file) return;
  const stretches = (editor.getSelections() ?? []).map((selection) => {
    const { startLineNumber: line } = selection;
    const word = selection.isEmpty() ? file.model.getWordAtPosition(selection.getStartPosition()) : null;
    return file.stretchOf(word ? new monaco.Range(line, word.startColumn, line, word.endColumn) : selection);
  });
  const painted = paintResponse(responseTextOf(file), stretches, paint);
  if (painted) rewrite(editor, file, painted.text, painted.selections);
  else notify({ text: 'Select some of the text that is printed, and then choose its colour.', isAboutLastEdit: true });
  editor.focus();
}

export function toggleCodes(editor: Editor): void {
  const file = responseIn(editor);
  if (!file) return;
  const stretches = (editor.getSelections() ?? []).map((selection) => {
    const stretch = file.stretchOf(selection);
    return selection.isEmpty() ? { ...stretch, end: stretch.start } : stretch;
  });
  useCodesShown.setState((areShown) => !areShown, true);
  selectStretches(editor, modelOf(editedDemo(), pathOf(file.model)).file, stretches);
}

export function takeColourKeys(editor: Editor): void {
  editor.onKeyDown((event) => {
    const paint = paintForKey(event.browserEvent);
    if (!responseIn(editor)) return;
    if (paint) paintSelection(editor, paint);
    else if (event.equals(monaco.KeyMod.CtrlCmd | monaco.KeyMod.Shift | monaco.KeyCode.KeyC)) toggleCodes(editor);
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
}

/** To Monaco, the word in `\e[Kdone` is `Kdone`. A double click leaves the escape its letter. */
export function selectWordsClearOfEscapes(editor: Editor): void {
  editor.onMouseUp(({ event }) => {
    const [file, selections] = [responseIn(editor), editor.getSelections()];
    if (event.detail !== 2 || !file || !selections) return;
    editor.setSelections(
      selections.map((selection) => {
        const { startLineNumber: line, startColumn, endLineNumber, endColumn } = selection;
        const [, end] =
          indivisibleSpans(file.model.getLineContent(line)).find(
            ([from, to]) => from < startColumn - 1 && startColumn - 1 < to && to < endColumn - 1,
          ) ?? [];
        return end === undefined ? selection : new monaco.Selection(line, end + 1, endLineNumber, endColumn);
      }),
    );
  });
}
