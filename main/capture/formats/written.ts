import type { Session } from '../../../shared/capture/session';
import { withLineFeeds } from '../../../shared/format/lines';
import { Failure } from '../../files/failure';
import { isDemoMagic, readDemoMagic } from './demo-magic';
import { isDoitlive, readDoitlive } from './doitlive';
import { isHandout, readHandout } from './handout';
import { couldBeLog, startOf, startsAsLog } from './log-signs';
import { isMarkdown, readMarkdown } from './markdown';
import { isTape, readTape } from './vhs';

/** A format that a person writes, as opposed to one that is recorded. */
interface WrittenFormat {
  /** An ending that leaves no doubt, unless the file starts at a prompt. */
  readonly ending?: RegExp;
  /** Whether the start of a file has the format's marks. */
  recognises(start: string, name: string): boolean;
  /** `text` has LF line ends. */
  read(name: string, text: string, prompt?: string): Session | Promise<Session>;
  /** What a file with no step is missing. */
  readonly lack: string;
}

/** Its first line leaves no doubt, whatever its name is and whatever it quotes. */
const HANDOUT: WrittenFormat = { recognises: isHandout, read: readHandout, lack: 'this handout has no command' };

/** A page about a script quotes its marks, so Markdown comes before the scripts. */
const FORMATS: readonly WrittenFormat[] = [
  {
    ending: /\.tape$/i,
    recognises: isTape,
    read: readTape,
    lack: 'this tape shows no command: nothing is typed and entered outside Hide',
  },
  {
    ending: /\.(?:md|markdown|mdx|mdown|mkd|[rq]md)$/i,
    recognises: isMarkdown,
    read: readMarkdown,
    lack: 'no code block in this Markdown has a command. Mark one as console, or start its commands with "$ "',
  },
  { recognises: isDemoMagic, read: readDemoMagic, lack: 'this demo-magic script types no command with pe, pei or p' },
  { recognises: isDoitlive, read: readDoitlive, lack: 'this script has no command' },
];

export function writtenFormatOf(name: string, text: string): WrittenFormat | undefined {
  const start = startOf(text);
  if (HANDOUT.recognises(start, name)) return HANDOUT;
  if (startsAsLog(start)) return undefined;
  const named = FORMATS.find(({ ending }) => ending?.test(name));
  if (named) return named;
  const format = FORMATS.find(({ recognises }) => recognises(start, name));
  return format && !couldBeLog(start) ? format : undefined;
}

/** Undefined if `text` is better read as a log. */
export async function readWritten(name: string, text: string, prompt?: string): Promise<Session | undefined> {
  const format = writtenFormatOf(name, text);
  const session = await format?.read(name, withLineFeeds(text), prompt);
  if (!format || session?.steps.length) return session;
  const isOnlyGuessed = format.ending !== undefined && !format.ending.test(name);
  if (isOnlyGuessed || couldBeLog(startOf(text))) return undefined;
  throw new Failure(`${name}: ${format.lack}.`);
}
