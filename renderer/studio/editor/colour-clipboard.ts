import * as v from 'valibot';
import { editFolded, excerptOf, type FoldedEdit } from '../../../shared/colour/edit-folded';
import { wouldBeMisread } from '../../../shared/colour/pasted';
import { BREAK, type Excerpt, isCode, joinExcerpts, PIECE_KINDS } from '../../../shared/colour/pieces';
import { comparePoints, type Stretch } from '../../../shared/colour/places';
import { mayHoldCodes } from '../../../shared/colour/read-line';
import { isPlain } from '../../../shared/colour/style';
import { withLineFeeds } from '../../../shared/format/lines';
import { pastedOutput } from '../colour/pasted-output';
import { responseIn, responseTextOf, rewrite } from './colour-editing';
import type { FileModel } from './file-model';
import { monaco } from './monaco';

type Editor = monaco.editor.ICodeEditor;

/** Monaco copies what it shows, so the colours travel beside that, in a format of our own. */
const COLOURS_FORMAT = 'application/x-standin-colours';
const MONACO_FORMAT = 'vscode-editor-data';

const COPY = v.object({
  /** One for each selection. */
  excerpts: v.array(
    v.object({
      pieces: v.array(v.object({ kind: v.picklist(PIECE_KINDS), text: v.string() })),
      style: v.record(v.string(), v.pipe(v.string(), v.regex(/^[\d;:]+$/))),
    }),
  ),
  /** With nothing selected, the whole line was copied, and it is pasted as a line. */
  isLine: v.boolean(),
});

interface Copy {
  readonly excerpts: readonly Excerpt[];
  readonly isLine?: boolean;
}

export function carryColours(editor: Editor): void {
  const container = editor.getContainerDomNode();
  const onEditorText =
    (act: (editor: Editor, clipboard: DataTransfer, event: Event) => void) =>
    (event: ClipboardEvent): void => {
      if (event.clipboardData && editor.hasTextFocus()) act(editor, event.clipboardData, event);
    };
  container.addEventListener('copy', onEditorText(copy));
  container.addEventListener('cut', onEditorText(copy));
  container.addEventListener('paste', onEditorText(paste), { capture: true });
}

const selectionsOf = (editor: Editor): monaco.Selection[] =>
  (editor.getSelections() ?? []).toSorted(monaco.Range.compareRangesUsingStarts);

function copy(editor: Editor, clipboard: DataTransfer): void {
  const file = responseIn(editor);
  if (!file?.hasCodes || !file.isFolded) return;
  const selections = selectionsOf(editor);
  const excerpts = selections.map((selection): Excerpt => {
    if (!selection.isEmpty()) return excerptOf(file.lines, file.stretchOf(selection));
    const line = selection.startLineNumber;
    const whole = new monaco.Range(line, 1, line, file.model.getLineMaxColumn(line));
    const { pieces, style } = excerptOf(file.lines, file.stretchOf(whole));
    return { pieces: [...pieces, BREAK], style };
  });
  if (excerpts.some(({ pieces, style }) => pieces.some(isCode) || !isPlain(style)))
    clipboard.setData(COLOURS_FORMAT, JSON.stringify({ excerpts, isLine: selections.every((each) => each.isEmpty()) }));
}

function copyOn(clipboard: DataTransfer): Copy | undefined {
  const ours = v.safeParse(v.pipe(v.string(), v.parseJson(), COPY), clipboard.getData(COLOURS_FORMAT));
  if (ours.success) return ours.output;
  const output = clipboard.types.includes(MONACO_FORMAT) ? undefined : pastedOutput(clipboard);
  return output && { excerpts: [output] };
}

function editsForCopy({ excerpts, isLine }: Copy, stretches: readonly Stretch[]): FoldedEdit[] {
  const asLines = isLine && stretches.every(({ start, end }) => comparePoints(start, end) === 0);
  return stretches.map((stretch, index) => {
    const lineStart = { line: stretch.start.line, column: 0 };
    return {
      ...(asLines ? { start: lineStart, end: lineStart } : stretch),
      content: (excerpts.length === stretches.length && excerpts[index]) || joinExcerpts(excerpts),
    };
  });
}

/** A line may be a `@print` only for its colours' sake, so text from outside is not expanded in one. */
function editsForText(file: FileModel, clipboard: DataTransfer, stretches: readonly Stretch[]): FoldedEdit[] {
  const content = withLineFeeds(clipboard.getData('text/plain'));
  const isIntoColour = file.isFolded && stretches.every(({ start }) => mayHoldCodes(file.lines[start.line] ?? ''));
  const isLiteral = isIntoColour && !clipboard.types.includes(MONACO_FORMAT) && wouldBeMisread(content);
  return isLiteral ? stretches.map((stretch) => ({ ...stretch, content, isLiteral })) : [];
}

function paste(editor: Editor, clipboard: DataTransfer, event: Event): void {
  const file = responseIn(editor);
  if (!file) return;
  const stretches = selectionsOf(editor).map((selection) => file.stretchOf(selection));
  const copied = copyOn(clipboard);
  const edits = copied ? editsForCopy(copied, stretches) : editsForText(file, clipboard, stretches);
  // Any other paste is Monaco's.
  if (edits.length === 0) return;
  event.preventDefault();
  event.stopPropagation();
  const { text, carets } = editFolded(responseTextOf(file), edits);
  const selections = carets.map((caret) => ({ start: caret, end: caret }));
  rewrite(editor, file, text, selections);
  const position = editor.getPosition();
  if (position) editor.revealPosition(position);
}
