import { type Capture, countCommands, type Session } from '../../shared/capture/session';
import { quote } from '../../shared/format/quote';
import { toolOfSigns } from '../../shared/tools/tools';
import { Failure } from '../files/failure';
import { loggedSessionOf, type SourcedSession } from './logged-session';
import type { KnownSecrets } from './privacy/known-secrets';
import { maskSession } from './privacy/mask';
import { findPersonal, type Owner } from './privacy/personal';
import { readSource } from './read/log';
import { plainLine } from './read/seen';
import type { Source } from './read/source';
import type { ReportProgress } from './read/transcribe';
import { recordedSessionOf } from './recorded-session';
import { stepsThatDiffer } from './replay-check';

/** A log may be larger than any one file of the demo that it becomes. */
export const LARGEST_LOG_BYTES = 128 * 2 ** 20;

/** How much of a log's start is searched for headers that say whose it is. */
const HEADER_LENGTH = 4096;

export class NoPrompt extends Failure {}

export interface CaptureOptions {
  readonly prompt?: string;
  /** Whose session it was, if that is known without reading it. */
  readonly owner?: Owner;
  readonly progress?: ReportProgress;
}

/** A capture, with the secrets that must not turn up in anything made from it. */
export interface GuardedCapture extends Capture {
  readonly secrets: KnownSecrets;
}

/** The one way from a log or a recording to a session. Secrets are masked before it returns. */
export async function captureLog(
  name: string,
  text: string,
  { prompt, owner, progress }: CaptureOptions = {},
): Promise<GuardedCapture> {
  const read = await sessionIn(await readSource(name, text, prompt), prompt, progress);
  const session = { ...read.session, likelyTool: toolOfSigns(text) };
  if (session.steps.every(({ command }) => command === '')) {
    throw new NoPrompt(
      prompt
        ? `No command in ${name} follows the prompt ${quote(prompt)}.`
        : `No prompt with a command was found in ${name}.`,
    );
  }
  const capture = await captureSession(session, owner, text.slice(0, HEADER_LENGTH));
  return { ...capture, doubts: doubtsAbout(capture.session, await stepsThatDiffer(read), read.hadNoShell) };
}

async function sessionIn(source: Source, prompt?: string, progress?: ReportProgress): Promise<SourcedSession> {
  if (source.kind === 'recording') return recordedSessionOf(source.recording, prompt, progress);
  return source.kind === 'lines'
    ? loggedSessionOf(source.lines.map(plainLine), prompt)
    : { session: source.session, lastRows: new Map() };
}

function doubtsAbout(masked: Session, differing: readonly number[], hadNoShell = false): string[] {
  const named = (index: number): string => {
    const number = countCommands({ ...masked, steps: masked.steps.slice(0, index + 1) });
    return `Step ${number}, ${quote(masked.steps[index]?.command ?? '')},`;
  };
  return [
    ...(hadNoShell ? [`${named(0)} is the whole recording, in which no prompt was found.`] : []),
    ...differing.map((index) => `${named(index)} does not leave the screen as it was in the original.`),
  ];
}

/** Masks a real session's secrets, and points out what else in it is private. */
export async function captureSession(raw: Session, owner?: Owner, header = ''): Promise<GuardedCapture> {
  const { shown, ...capture } = await maskSession(raw);
  return { ...capture, doubts: [], findings: findPersonal(capture.session, shown, header, owner) };
}
