import { type Capture, countCommands, type Session } from '../../shared/capture/session';
import { joinChoices, type MaskChoices, NO_CHOICES } from '../../shared/format/mask-choices';
import { quote } from '../../shared/format/quote';
import { toolOfSigns } from '../../shared/tools/tools';
import { Failure } from '../files/failure';
import { loggedSessionOf, type SourcedSession } from './logged-session';
import { rangesByDigest } from './privacy/digests';
import { type MaskedSession, maskSession } from './privacy/mask';
import { findPersonal, type Owner } from './privacy/personal';
import { readSource } from './read/log';
import { plainLine } from './read/seen';
import type { Source } from './read/source';
import type { ReportProgress } from './read/transcribe';
import { recordedSessionOf } from './recorded-session';
import { choicesInRecording } from './recorder';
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
  readonly choices?: MaskChoices;
}

/** A capture, with the secrets that must not turn up in anything made from it. */
export type GuardedCapture = Capture & Pick<MaskedSession, 'secrets' | 'originalsOf'>;

export interface LogCapture extends GuardedCapture {
  /** The same log under other choices, without reading it again. */
  maskedWith(choices: MaskChoices): Promise<LogCapture>;
}

/** The one way from a log or a recording to a session. Secrets are masked before it returns. */
export async function captureLog(
  name: string,
  text: string,
  { prompt, owner, progress, choices = NO_CHOICES }: CaptureOptions = {},
): Promise<LogCapture> {
  const read = await sessionIn(await readSource(name, text, prompt), prompt, progress);
  const session = { ...read.session, likelyTool: toolOfSigns(text) };
  if (session.steps.every(({ command }) => command === '')) {
    throw new NoPrompt(
      prompt
        ? `No command in ${name} follows the prompt ${quote(prompt)}.`
        : `No prompt with a command was found in ${name}.`,
    );
  }
  const differing = await stepsThatDiffer(read);
  const maskedWith = async (chosen: MaskChoices): Promise<LogCapture> => {
    const all = joinChoices(choicesInRecording(text), chosen);
    const capture = await captureSession(session, all, owner, text.slice(0, HEADER_LENGTH));
    return { ...capture, doubts: doubtsAbout(capture.session, differing, read), maskedWith };
  };
  return maskedWith(choices);
}

async function sessionIn(source: Source, prompt?: string, progress?: ReportProgress): Promise<SourcedSession> {
  if (source.kind === 'recording') return recordedSessionOf(source.recording, prompt, progress);
  return source.kind === 'lines'
    ? loggedSessionOf(source.lines.map(plainLine), prompt)
    : { session: source.session, lastRows: new Map() };
}

function doubtsAbout(
  masked: Session,
  differing: readonly number[],
  { hadNoShell, hadSplit }: SourcedSession,
): string[] {
  const named = (index: number): string => {
    const number = countCommands({ ...masked, steps: masked.steps.slice(0, index + 1) });
    return `Step ${number}, ${quote(masked.steps[index]?.command ?? '')},`;
  };
  return [
    ...(hadSplit ? ['The tmux window was split, so the steps may mix its panes. Record one pane at a time.'] : []),
    ...(hadNoShell ? [`${named(0)} is the whole recording, in which no prompt was found.`] : []),
    ...differing.map((index) => `${named(index)} does not leave the screen as it was in the original.`),
  ];
}

/** Masks a real session's secrets, and points out what else in it is private. */
export async function captureSession(
  raw: Session,
  choices: MaskChoices,
  owner?: Owner,
  header = '',
): Promise<GuardedCapture> {
  const { shown, ...capture } = await maskSession(raw, choices);
  // A text to keep is stored in clear, so it must hold no text to mask.
  const keep = choices.keep.filter((text) => rangesByDigest(text, choices.digests).next().done);
  const findings = findPersonal(capture.session, shown, header, owner);
  return { ...capture, choices: { ...choices, keep }, doubts: [], findings };
}
