import { type EditedResponse, editFolded } from '../../../shared/colour/edit-folded';
import { inferEdits, type TextEdit } from '../../../shared/colour/infer-edits';
import type { Caret, Point, Stretch } from '../../../shared/colour/places';
import { foldCodes, foldedColumn, mayHoldCodes, unfoldedColumn } from '../../../shared/colour/read-line';
import { isPlain } from '../../../shared/colour/style';
import { differingSpan } from '../../../shared/edit/change';
import { countLineFeeds } from '../../../shared/format/lines';
import type { Place } from '../../../shared/format/token';
import { monaco } from './monaco';

const pointOf = ({ lineNumber, column }: monaco.IPosition): Point => ({ line: lineNumber - 1, column: column - 1 });

/**
 * A file's text, and the Monaco model that shows it. While a response is folded, its colour codes are not in the model
 * at all, so no caret, search or deletion can get into one. Lines have the same numbers in both.
 */
export class FileModel {
  readonly model: monaco.editor.ITextModel;
  #text: string;
  #lines: readonly string[] | undefined;
  #hasCodes: boolean | undefined;
  #isFolded: boolean;
  /** The model's version when it last agreed with the text. */
  #agreedVersion: number;
  /** Where the last edit ended, until the author moves on. */
  #carets: readonly Caret[] = [];

  /** The model holds `text` already, folded or not. */
  constructor(model: monaco.editor.ITextModel, text: string, isFolded: boolean) {
    this.model = model;
    this.#text = text;
    this.#isFolded = isFolded;
    model.setEOL(monaco.editor.EndOfLineSequence.LF);
    this.#agreedVersion = model.getVersionId();
  }

  get text(): string {
    return this.#text;
  }

  get lines(): readonly string[] {
    this.#lines ??= this.#text.split('\n');
    return this.#lines;
  }

  get isResponse(): boolean {
    return this.model.getLanguageId() === 'response';
  }

  get isFolded(): boolean {
    return this.#isFolded;
  }

  get hasCodes(): boolean {
    this.#hasCodes ??= mayHoldCodes(this.#text);
    return this.#hasCodes && this.isResponse;
  }

  /** Takes text that was changed elsewhere, and gives the end of that change. */
  follow(text: string, isFolded = this.#isFolded): monaco.Position | undefined {
    if (text === this.#text && isFolded === this.#isFolded) return undefined;
    const change = text === this.#text ? undefined : differingSpan(this.#text, text);
    this.#isFolded = isFolded;
    this.#take({ text, carets: [] });
    if (!change) return undefined;
    const above = text.slice(0, change.start + change.inserted.length);
    const column = above.length - above.lastIndexOf('\n');
    return this.rangeOf({ line: countLineFeeds(above) + 1, column, length: 0 }).getStartPosition();
  }

  /**
   * Makes the author's edit of the model in the text too. Undefined for a change of our own. If keeping the colours
   * took more than was typed, such as a `@print`, the model gets that as well, and `carets` are where typing goes on.
   */
  takeTyping(event: monaco.editor.IModelContentChangedEvent, keepsResets: () => boolean): Typing | undefined {
    if (event.versionId <= this.#agreedVersion) return undefined;
    const typed = this.model.getValue(monaco.editor.EndOfLinePreference.LF);
    const isMerelyText =
      !this.hasCodes && !mayHoldCodes(typed) && this.#carets.every(({ style = {} }) => isPlain(style));
    if (!this.#isFolded || isMerelyText) {
      this.#take({ text: typed, carets: [] }, typed);
      return {};
    }
    const edits = inferEdits(this.lines, this.#editsOf(event, typed)).map((edit) => ({
      ...edit,
      typingStyle: this.#carets.find(({ line, column }) => line === edit.start.line && column === edit.start.column)
        ?.style,
    }));
    const edited = editFolded({ lines: this.lines, keepsResets: keepsResets() }, edits);
    return this.#take(edited, typed) ? { carets: edited.carets } : {};
  }

  forgetTypingStyle(): void {
    this.#carets = [];
  }

  /** Where a place in the file is in the model. */
  rangeOf({ line, column, length }: Omit<Place, 'file'>): monaco.Range {
    const shown = (at: number): number => (this.#hidesCodes ? foldedColumn(this.#line(line - 1), at - 1) + 1 : at);
    return new monaco.Range(line, shown(column), line, shown(column + length));
  }

  /** Where a position in the model is in its line of the file. */
  columnInFile({ lineNumber, column }: monaco.IPosition): number {
    return this.#hidesCodes ? unfoldedColumn(this.#line(lineNumber - 1), column - 1, 'after') + 1 : column;
  }

  /** Where a range of the model is in the folded text, whether or not that is what the model shows. */
  stretchOf(range: monaco.Range): Stretch {
    const folded = ({ line, column }: Point): Point => ({
      line,
      column: this.#isFolded ? column : foldedColumn(this.#line(line), column),
    });
    return { start: folded(pointOf(range.getStartPosition())), end: folded(pointOf(range.getEndPosition())) };
  }

  selectionOf({ start, end }: Stretch): monaco.Selection {
    const shown = ({ line, column }: Point, side: 'before' | 'after'): number =>
      1 + (this.#isFolded ? column : unfoldedColumn(this.#line(line), column, side));
    return new monaco.Selection(
      start.line + 1,
      shown(start, 'after'),
      end.line + 1,
      shown(end, start === end ? 'after' : 'before'),
    );
  }

  get #hidesCodes(): boolean {
    return this.#isFolded && this.hasCodes;
  }

  #line(index: number): string {
    return this.lines[index] ?? '';
  }

  /** An event's ranges are good only if it is the one change since the two agreed. */
  #editsOf({ changes }: monaco.editor.IModelContentChangedEvent, typed: string): TextEdit[] {
    if (this.model.getVersionId() === this.#agreedVersion + 1)
      return changes.map(({ range, text }) => ({
        ...this.stretchOf(monaco.Range.lift(range)),
        content: text.replaceAll('\r\n', '\n'),
      }));
    const before = foldCodes(this.#text);
    const { start, end, inserted } = differingSpan(before, typed);
    const pointAt = (offset: number): Point => {
      const above = before.slice(0, offset);
      return { line: countLineFeeds(above), column: offset - above.lastIndexOf('\n') - 1 };
    };
    return [{ start: pointAt(start), end: pointAt(end), content: inserted }];
  }

  /** Returns whether the model had to change. */
  #take({ text, carets }: EditedResponse, held = this.model.getValue(monaco.editor.EndOfLinePreference.LF)): boolean {
    [this.#text, this.#lines, this.#hasCodes, this.#carets] = [text, undefined, undefined, carets];
    const shown = this.#isFolded ? foldCodes(text) : text;
    const { model } = this;
    // Counted beforehand, since listeners hear of the edit before it returns.
    this.#agreedVersion = model.getVersionId() + (shown === held ? 0 : 1);
    if (shown === held) return false;
    const { start, end, inserted } = differingSpan(held, shown);
    model.applyEdits([
      { range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), text: inserted },
    ]);
    return true;
  }
}

export interface Typing {
  readonly carets?: readonly Caret[];
}
