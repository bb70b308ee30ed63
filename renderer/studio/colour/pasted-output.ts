import { colouredLike } from '../../../shared/colour/copied-screen';
import { excerptOfOutput, isOutput } from '../../../shared/colour/pasted';
import type { Excerpt } from '../../../shared/colour/pieces';
import { readTerminalHtml } from './terminal-html';

/** A program's output on the clipboard, with its colours. Undefined for any other text, which pastes as it is. */
export function pastedOutput(clipboard: DataTransfer): Excerpt | undefined {
  const [text, html] = [clipboard.getData('text/plain'), clipboard.getData('text/html')];
  if (text === '') return undefined;
  const screen = html === '' ? undefined : readTerminalHtml(html);
  const coloured = (screen && colouredLike(text, screen)) ?? outputInMarkup(text, html);
  if (coloured !== undefined) return excerptOfOutput(coloured);
  return screen || isOutput(text) ? excerptOfOutput(text) : undefined;
}

/** VTE offers its markup as the plain text too, and its HTML in UTF-16, which may reach us undecoded. */
function outputInMarkup(text: string, html: string): string | undefined {
  const isMarkup = text.startsWith('<pre>') && html.replaceAll('\0', '').includes('<pre>');
  const screen = isMarkup ? readTerminalHtml(text) : undefined;
  return screen && colouredLike(screen.runs.map((run) => run.text).join(''), screen);
}
