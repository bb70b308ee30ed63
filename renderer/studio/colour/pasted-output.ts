import { colouredLike } from '../../../shared/colour/copied-screen';
import { excerptOfOutput, isOutput } from '../../../shared/colour/pasted';
import type { Excerpt } from '../../../shared/colour/pieces';
import { readTerminalHtml } from './terminal-html';

/** A program's output on the clipboard, with its colours. Undefined for any other text, which pastes as it is. */
export function pastedOutput(clipboard: DataTransfer): Excerpt | undefined {
  const text = clipboard.getData('text/plain');
  if (text === '') return undefined;
  const screen = clipboard.types.includes('text/html') ? readTerminalHtml(clipboard.getData('text/html')) : undefined;
  if (screen) return excerptOfOutput(colouredLike(text, screen) ?? text);
  return isOutput(text) ? excerptOfOutput(text) : undefined;
}
