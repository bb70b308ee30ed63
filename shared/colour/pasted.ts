import { WRITTEN_ESCAPE } from '../format/template';
import { ESCAPE_SEQUENCE } from '../terminal/escapes';
import { type Excerpt, isCode, joinAtBreaks, type Piece, pieceOf, textOf } from './pieces';
import { formOf, readOutputLine } from './read-line';
import { PLAIN } from './style';

const COLOUR_CODE = /^\x1b\[[\d;:]*m$/;
const ESCAPE_OR_CONTROL = new RegExp(`${ESCAPE_SEQUENCE.source}|[^\\P{Cc}\\t\\r]`, 'gu');

/** A terminal's output as text and colours. Of a line that was redrawn, as by a progress bar, its last state is kept. */
export function excerptOfOutput(output: string): Excerpt {
  return { pieces: joinAtBreaks(output.split(/\r*\n/).map(lastStateOf)), style: PLAIN };
}

function lastStateOf(line: string): Piece[] {
  const states = line
    .replace(ESCAPE_OR_CONTROL, (found) => (COLOUR_CODE.test(found) ? found : ''))
    .split('\r')
    .map(readOutputLine);
  const last = states.findLastIndex((state) => !state.every(isCode));
  return states
    .flatMap((state, index) => (index === last ? state : pieceOf('code', textOf(state.filter(isCode)))))
    .map((piece) => (isCode(piece) ? { ...piece, text: piece.text.replaceAll('\x1b', '\\e') } : piece));
}

/** Whether pasted text is a program's output, and not a part of a response: it has escapes, or a diff's `@@` lines. */
export function isOutput(text: string): boolean {
  if (text.includes('\x1b')) return true;
  const forms = (text.match(/^@.*/gm) ?? []).map(formOf);
  return text.includes('\n') && forms.length > 0 && forms.every(({ role, word }) => role === 'idle' && word !== 'note');
}

/** Whether a template would expand some of pasted text that was not written for one, such as a Windows path. */
export function wouldBeMisread(text: string): boolean {
  return /\\|\$\{/.test(text) && !/^@/m.test(text) && !WRITTEN_ESCAPE.test(text);
}
