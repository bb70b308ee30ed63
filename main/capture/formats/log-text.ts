import { isUtf8 } from 'node:buffer';
import { plural } from '../../../shared/plural';
import { decode } from '../../files/encoding';

export interface LogText {
  readonly text: string;
  readonly warning?: { readonly line: number; readonly message: string };
}

/** How a file's bytes above 127 fare when they are read as UTF-8. */
interface Survey {
  readonly badLines: number[];
  badCharacters: number;
  goodBytes: number;
  /** Good characters on lines with nothing bad, which a code page hardly ever makes by chance. */
  sureCharacters: number;
}

/** Enough lines with bad bytes to tell a code page from damage. */
const MOST_BAD_LINES = 1000;

/** Unlike a demo's file, a log mixes the output of many programs, so bad bytes from one must not spoil the rest. */
export function decodeLog(bytes: Buffer): LogText & { readonly encoding: string } {
  const { text, encoding, warning } = decode(bytes);
  const isWide = /^utf-(?:16|32)/.test(encoding.name);
  if (isWide || (!warning && (!encoding.hasMark || isUtf8(bytes)))) return { text, encoding: encoding.name };

  const { badLines, badCharacters, goodBytes, sureCharacters } = surveyAsUtf8(bytes);
  const [line = 1, ...others] = badLines;
  const isMostlyUtf8 = encoding.name === 'utf-8' || goodBytes > 2 * badCharacters || sureCharacters >= badCharacters;
  if (warning && !isMostlyUtf8) return { text, encoding: encoding.name, warning: { line, message: warning } };

  const more = badLines.length < MOST_BAD_LINES ? plural(others.length, 'later line') : 'many later lines';
  const message = `Some bytes on this line${others.length > 0 ? ` and on ${more}` : ''} are not UTF-8, and show as "\ufffd".`;
  return { text: encoding.name === 'utf-8' ? text : bytes.toString(), encoding: 'utf-8', warning: { line, message } };
}

function surveyAsUtf8(bytes: Buffer): Survey {
  const survey: Survey = { badLines: [], badCharacters: 0, goodBytes: 0, sureCharacters: 0 };
  for (let [start, line] = [0, 1]; start < bytes.length && survey.badLines.length < MOST_BAD_LINES; line++) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const foreign = bytes.toString('utf8', start, end).replace(/[\0-\x7f]+/g, '');
    const good = foreign.replaceAll('\ufffd', '');
    survey.goodBytes += Buffer.byteLength(good);
    if (good === foreign || isUtf8(bytes.subarray(start, end))) survey.sureCharacters += foreign.length;
    else {
      survey.badLines.push(line);
      survey.badCharacters += foreign.length - good.length;
    }
    start = end;
  }
  return survey;
}
