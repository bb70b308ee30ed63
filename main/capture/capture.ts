import { replaceInSession } from '../../shared/capture/replace';
import { type Capture, type Session, textsOf } from '../../shared/capture/session';
import { quote } from '../../shared/format/diagnostic';
import { stripEscapes } from '../../shared/terminal/escapes';
import { Failure } from '../files/failure';
import { findSecrets } from './privacy/find-secrets';
import { findPersonal } from './privacy/personal';
import { readLog } from './read/log';
import type { ReportProgress } from './read/transcribe';
import { sessionOf } from './steps';

/** A log may be larger than any one file of the demo that it becomes. */
export const LARGEST_LOG_BYTES = 128 * 2 ** 20;

export class NoPrompt extends Failure {}

export interface CaptureOptions {
  readonly prompt?: string;
  /** Whose session it was, if that is known without reading it. */
  readonly owner?: { readonly user: string; readonly host: string };
  readonly progress?: ReportProgress;
}

function shownText(session: Session): string {
  // In a full-screen program's output, moving the cursor is what parts one word from the next.
  return stripEscapes([...textsOf(session)].join('\n').replace(/\x1b\[[\d;]*[HfABCDG]/g, ' '));
}

/** The one way from a log or a recording to a session. Secrets are masked before it returns. */
export async function captureLog(
  name: string,
  text: string,
  { prompt, owner, progress }: CaptureOptions = {},
): Promise<Capture> {
  const { seen, size } = await readLog(name, text, progress);
  const raw = { ...sessionOf(seen, prompt), size };
  if (raw.steps.every(({ command }) => command === '')) {
    throw new NoPrompt(
      prompt
        ? `No command in ${name} follows the prompt ${quote(prompt)}.`
        : `No prompt with a command was found in ${name}.`,
    );
  }
  const shown = shownText(raw);
  const secrets = await findSecrets(shown);
  const session = replaceInSession(raw, secrets);
  // Each row of a private key is a secret of its own, but one mention is enough.
  const firstKeyRow = secrets.find(({ kind }) => kind === 'private key');
  const masked = secrets
    .filter((secret) => secret.kind !== 'private key' || secret === firstKeyRow)
    .map(({ kind, shownAs }) => ({ kind, shownAs }));
  // What was masked must not come back as a finding, as a password before an @ would.
  return {
    session,
    masked,
    findings: findPersonal(text.slice(0, 4096), secrets.length > 0 ? shownText(session) : shown, owner),
  };
}
