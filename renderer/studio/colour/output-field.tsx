import { type ClipboardEvent, type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useRef } from 'react';
import { type EditedOutput, editOutput, paintOutput, readOutput } from '../../../shared/colour/coloured-output';
import type { Paint, Span } from '../../../shared/colour/paint';
import { isCode, shownText } from '../../../shared/colour/pieces';
import { differingSpan } from '../../../shared/edit/change';
import { ColouredText } from './coloured-text';
import { PaintTools, paintForKey } from './paint-tools';
import { pastedOutput } from './pasted-output';

interface OutputFieldProps {
  readonly label: string;
  /** As a terminal would get it, escapes and all. */
  readonly value: string;
  onChange(value: string): void;
  readonly placeholder?: string;
  readonly hint?: string;
  /** Takes the focus when its dialog opens. */
  readonly isFirst?: boolean;
}

interface FieldState extends EditedOutput {
  readonly selection: Span;
  /** It came of typing, and the next key joins the same undo step. */
  readonly isTyped?: boolean;
}

/** A field for a command's output, which shows its colours and never its codes. */
export function OutputField({ label, value, onChange, placeholder, hint, isFirst }: OutputFieldProps): ReactElement {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const colours = useRef<HTMLDivElement>(null);
  // The browser's own undo knows nothing of colours.
  const history = useRef({
    past: [] as FieldState[],
    future: [] as FieldState[],
    last: undefined as FieldState | undefined,
  });
  const selectionBeforeInput = useRef<Span>([0, 0]);
  const pieces = readOutput(value);
  const text = shownText(pieces);

  const selection = (): Span => [field.current?.selectionStart ?? 0, field.current?.selectionEnd ?? 0];
  const followScroll = (): void => {
    const { scrollLeft = 0, scrollTop = 0 } = field.current ?? {};
    colours.current?.style.setProperty('translate', `${-scrollLeft}px ${-scrollTop}px`);
  };
  useLayoutEffect(() => {
    const { last } = history.current;
    if (last?.output === value && !last.isTyped) field.current?.setSelectionRange(...last.selection);
  }, [value]);
  // The colours may only now have appeared, under a field that is scrolled.
  useLayoutEffect(followScroll);

  const change = (next: FieldState, before = selection()): void => {
    const { past, last } = history.current;
    const joins = next.isTyped && last?.isTyped && String(last.selection) === String(before);
    history.current = { past: joins ? past : [...past, { output: value, selection: before }], future: [], last: next };
    onChange(next.output);
  };
  const travel = (from: FieldState[], to: FieldState[]): void => {
    const state = from.pop();
    if (!state) return;
    to.push({ output: value, selection: selection() });
    history.current.last = state;
    onChange(state.output);
  };

  const takeInput = (typed: string): void => {
    const [before, { last }] = [selectionBeforeInput.current, history.current];
    const { span, content } = editBetween(text, typed, before[0], selection()[1]);
    const typingStyle = String(last?.selection) === String(before) ? last?.typingStyle : undefined;
    change({ ...editOutput(value, span, { content, typingStyle }), selection: selection(), isTyped: true }, before);
  };
  const paint = (chosen: Paint): void => {
    const output = paintOutput(value, selection(), chosen);
    if (output !== value) change({ output, selection: selection() });
    field.current?.focus();
  };
  const paste = (event: ClipboardEvent): void => {
    const content = pastedOutput(event.clipboardData);
    if (!content) return;
    event.preventDefault();
    const caret = selection()[0] + shownText(content.pieces).length;
    change({ ...editOutput(value, selection(), { content }), selection: [caret, caret] });
  };
  const takeKey = (event: KeyboardEvent): void => {
    const chosen = paintForKey(event.nativeEvent);
    const letter = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : '';
    const { past, future } = history.current;
    if (chosen) paint(chosen);
    else if (letter === 'z' && !event.shiftKey) travel(past, future);
    else if (letter === 'z' || letter === 'y') travel(future, past);
    else return;
    event.preventDefault();
  };

  return (
    <div className="field output-field">
      <div className="row">
        <label className="grow" htmlFor={id}>
          {label}
        </label>
        <PaintTools onPaint={paint} />
      </div>
      <div className="layers">
        {pieces.some(isCode) && (
          <div className="colours" aria-hidden>
            <div ref={colours}>
              <ColouredText pieces={pieces} />
            </div>
          </div>
        )}
        <textarea
          ref={(element) => {
            field.current = element;
            const remember = (): void => {
              selectionBeforeInput.current = selection();
            };
            // React's own event of this name misses deletions.
            element?.addEventListener('beforeinput', remember);
            return () => element?.removeEventListener('beforeinput', remember);
          }}
          id={id}
          className="code"
          rows={10}
          wrap="off"
          value={text}
          placeholder={placeholder}
          aria-describedby={hint && `${id}-hint`}
          data-first-field={isFirst || undefined}
          onChange={({ target }) => takeInput(target.value)}
          onPaste={paste}
          onKeyDown={takeKey}
          onScroll={followScroll}
        />
      </div>
      {hint && (
        <small id={`${id}-hint`} className="quiet">
          {hint}
        </small>
      )}
    </div>
  );
}

/** The carets tell which of several equal letters was typed or deleted, which the texts alone cannot. */
function editBetween(before: string, after: string, oldCaret: number, caret: number): { span: Span; content: string } {
  const [start, end] = [Math.min(oldCaret, caret), before.length - (after.length - caret)];
  if (start <= end && after.startsWith(before.slice(0, start)) && before.slice(end) === after.slice(caret))
    return { span: [start, end], content: after.slice(start, caret) };
  const differing = differingSpan(before, after);
  return { span: [differing.start, differing.end], content: differing.inserted };
}
