import { splitLines } from '../../../shared/format/lines';
import { readTerminalizer } from '../formats/terminalizer';
import { readWritten } from '../formats/written';
import { readAsciicast } from './asciicast';
import { guessColumns, UNKNOWN_GRID } from './columns';
import { refuseHugeCounts, refuseLongLine } from './log-limits';
import type { Source } from './source';

/** What logging tools add, which names the user and the machine and was never part of the session. */
const BOOKKEEPING = [
  // A PowerShell transcript's header and footer, and the time before each command, in any language.
  // The header ends in a version, and the line after it says where the transcript is kept.
  /^\*{20,}\r?\n(?:.*PowerShell.*|.*[:：] ?\d{14})\r?\n(?:(?!\*{20}).*\r?\n){0,60}\*{20,}(?:\r?\n|$)(?:Transcript started, .*\r?\n|(?<=Version: [\d.]+\r?\n\*+\r?\n)(?!PS\b)[^\r\n>]{10,80}[A-Z]:\\.{1,260}\r?\n)?/gm,
  /^Script (?:started on|done on|started, |done, ).*(?:\r?\n|$)/gm,
  /^(?:Opened log file '|Open log file |=~=~=~=~=~=~=~=~=~=~=~= \w+ log ).*\r?\n/gm,
];
/** The header and footer of `script` in any language. Trying it on every line is slow, so its words are looked for first. */
const TRANSLATED_BOOKKEEPING =
  /^[^[\r\n]{0,100}\[(?:(?:COMMAND=".{0,500}" )?TERM="[^"\n]*" TTY=".{0,100}|COMMAND_EXIT_CODE="\d+")\](?:\r?\n|$)/gm;

/** A window title, a copy to the clipboard and their like. They are never seen, so nobody would find a secret in one. */
const CONTROL_STRING = /(?:\x1b[\]PX^_k]|\x9d(?=\d+;))[^\x07\x1b\x9c\r\n]*(?:[\x07\x9c]|\x1b\\)?/g;

/** `prompt` is the user's own, for a format whose reader has to find prompts itself. */
export async function readSource(name: string, text: string, prompt?: string): Promise<Source> {
  const recording = readAsciicast(name, text) ?? (await readTerminalizer(name, text));
  refuseHugeCounts(name, text);
  if (recording) return { kind: 'recording', recording };
  const session = await readWritten(name, text.replace(CONTROL_STRING, ''), prompt);
  if (session) return { kind: 'session', session };

  const isFromScript = /TERM="|COMMAND_EXIT_CODE="/.test(text);
  const body = [...BOOKKEEPING, ...(isFromScript ? [TRANSLATED_BOOKKEEPING] : [])]
    .reduce((rest, pattern) => rest.replace(pattern, ''), text.replace('\n\nScript done on ', '\nScript done on '))
    .replaceAll('\0', '')
    .replace(/\r{3,}/g, '\r\r');
  const drawsOver = body.includes('\n') && /\r(?![\r\n])/.test(body);
  if (!/[\x1b\b\x07]/.test(body) && !drawsOver) {
    refuseLongLine(name, text);
    return { kind: 'lines', lines: splitLines(body.replace(/\r+\n/g, '\n')) };
  }

  const [, columns, rows] = /COLUMNS="(\d{2,3})" LINES="(\d{1,3})"/.exec(text.slice(0, 1000)) ?? [];
  const size = { columns: Number(columns) || guessColumns(body), rows: Number(rows) || UNKNOWN_GRID.rows };
  const sent = body.replace(body.includes('\n') ? /\r?\n/g : /\r/g, '\r\n');
  return {
    kind: 'recording',
    recording: { events: [{ kind: 'output', ms: 0, text: sent }], size, isTimed: false },
  };
}
