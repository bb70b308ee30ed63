import type { Terminal } from '@xterm/xterm';
import { chordOf } from '../../shared/show/keymap';
import { pressOf } from '../console/keyboard';
import './selection.css';

const COPY_CHORDS = ['Ctrl+C', 'Ctrl+Insert', 'Meta+C'];

/** Lets a reader select text and copy it. As in Windows Terminal, Ctrl+C copies while there is a selection, and ends it. */
export function allowSelection(terminal: Terminal): void {
  const leaveCopyToBrowser = (event: KeyboardEvent): void => {
    if (terminal.hasSelection() && COPY_CHORDS.includes(chordOf(pressOf(event)) ?? '')) event.stopPropagation();
  };
  const copy = (event: ClipboardEvent): void => {
    if (!terminal.hasSelection()) return;
    event.clipboardData?.setData('text/plain', terminal.getSelection());
    event.preventDefault();
    terminal.clearSelection();
  };
  // The window hears of a key before the show does.
  addEventListener('keydown', leaveCopyToBrowser, { capture: true });
  addEventListener('copy', copy);
}
