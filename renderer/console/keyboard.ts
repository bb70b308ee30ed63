import type { StageSetup } from '../../shared/presenting';
import { interpretLive } from '../../shared/show/key-sequences';
import { chordOf, type Intent, interpret, isPartOfAltCode, isPrintable, type KeyPress } from '../../shared/show/keymap';
import { spotlightOn } from './spotlight';
import type { TerminalView } from './terminal-view';

export interface KeyboardOptions {
  /** All keys pressed inside it drive the show. */
  readonly scope: HTMLElement;
  readonly console: TerminalView;
  /** Keys that mean nothing to the show keep their usual effect, such as Shift+Tab. */
  readonly sharesPage?: boolean;
  setup(): Omit<StageSetup, 'look'>;
  drive(intent: Intent): void;
}

/** Left to the browser, which turns them into a paste. */
const PASTE_CHORDS = ['Ctrl+V', 'Ctrl+Shift+V', 'Shift+Insert', 'Meta+V'];
const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock'];
const SCROLL_CHORDS: Readonly<Record<string, number>> = { 'Shift+PageUp': -1, 'Shift+PageDown': 1 };

export function pressOf(event: KeyboardEvent): KeyPress {
  const { code, ctrlKey: control, altKey: alt, shiftKey: shift, metaKey: meta, repeat: held } = event;
  // An input method claims every key, even a shortcut that it then lets through.
  const key = event.key === 'Process' && control ? code.replace(/^(?:Key|Digit)(?=.$)/, '') : event.key;
  return { key, code, control, alt, shift, meta, held, altGraph: event.getModifierState('AltGraph') };
}

/** A read-only field switches the input method off, whose candidate window would show the real keys. */
export function setMashing(view: TerminalView, isMashing: boolean): void {
  if (view.terminal.textarea) view.terminal.textarea.readOnly = isMashing;
}

/** Takes keys, composed text and pastes before xterm or the browser can act on them. Returns how to stop. */
export function readKeyboard({ scope, console: view, sharesPage, setup, drive }: KeyboardOptions): () => void {
  const listening = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => scope.addEventListener(type, listener, { capture: true, signal: listening.signal });
  const send = (intent: Intent): void => {
    // Scrolling redraws even when there is nowhere to go, which would use up the frame that the echo needs.
    // A spotlight brings the view back itself when it goes out.
    if (view.scrollback.isScrolledUp && !spotlightOn(view.terminal).isLit) view.terminal.scrollToBottom();
    if (view.terminal.hasSelection()) view.terminal.clearSelection();
    drive(intent);
  };
  const type = (text: string | null | undefined): void => {
    if (text) send({ kind: 'text', text });
  };

  let isAfterDeadKey = false;
  on('keydown', (event) => {
    event.stopPropagation();
    const { bindings, mash, hasProgram } = setup();
    const press = pressOf(event);
    const chord = chordOf(press) ?? '';
    // A dead key and a character that it does not combine with are one key press and two characters.
    const endsDeadKey = isAfterDeadKey && interpret(press)?.kind === 'text';
    if (!MODIFIERS.includes(press.key)) isAfterDeadKey = press.key === 'Dead';
    const isForInputMethod = (event.isComposing && !press.control) || ['Process', 'Dead'].includes(press.key);
    const isTypedLater = isForInputMethod || endsDeadKey || isPartOfAltCode(press);
    if ((isTypedLater && !mash) || PASTE_CHORDS.includes(chord)) return;
    // A mashing hand hits every letter, so one that is assigned must not act.
    const assigned = mash ? bindings.filter((binding) => !isPrintable(binding.chord)) : bindings;
    const intent = isForInputMethod
      ? ({ kind: 'text', text: ' ' } as const)
      : (hasProgram ? interpretLive : interpret)(press, assigned);
    if (intent || !sharesPage) event.preventDefault();
    if (intent) send(intent);
    else if (Object.hasOwn(SCROLL_CHORDS, chord))
      view.scrollback.scrollBy((SCROLL_CHORDS[chord] ?? 0) * (view.terminal.rows - 1));
  });
  on('beforeinput', (event) => {
    if (event.inputType !== 'insertText') return;
    event.preventDefault();
    type(event.data);
  });
  on('paste', (event) => {
    event.preventDefault();
    event.stopPropagation();
    type(event.clipboardData?.getData('text/plain'));
  });
  for (const stage of ['compositionstart', 'compositionupdate', 'compositionend'] as const) {
    on(stage, (event) => {
      // Left alone, xterm shows the text being composed at the cursor.
      if (setup().mash) event.stopPropagation();
      else if (stage === 'compositionend') type(event.data);
      isAfterDeadKey = false;
    });
  }
  for (const ignored of ['keypress', 'keyup', 'input'] as const) on(ignored, (event) => event.stopPropagation());
  return () => listening.abort();
}
