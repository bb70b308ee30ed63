import { type Frame, type Masked, rewriteSession, type Session } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { withVisibleText } from '../../../shared/terminal/visible-text';
import { findSecrets, findWrappedSecrets, PRIVATE_KEY, type Secret } from './find-secrets';
import { isEverydayWord, KnownSecrets, patternFor } from './known-secrets';
import { maskedFrames, newRowsOf } from './mask-frames';
import { starred } from './range';

export interface MaskedSession {
  readonly session: Session;
  readonly masked: readonly Masked[];
  /** The values, for checking what is about to be written. They stay in the main process. */
  readonly secrets: KnownSecrets;
  /** All that the masked session can put on a screen, without escapes. */
  readonly shown: string;
}

/** Puts stars over each secret, wherever it stands. Places are masked rather than strings, so secrets may overlap. */
export async function maskSession(session: Session): Promise<MaskedSession> {
  const texts = textsOf(session);
  const plain = texts.map(stripEscapes);
  const original = plain.join('\n');
  const labelled = await findSecrets(original);
  const found = [...labelled, ...(await findWrappedSecrets(plain, labelled, session.size?.columns))];
  const secrets = new KnownSecrets(found.map(({ value }) => value));
  if (found.length === 0) return { session, masked: [], secrets, shown: original };

  const shown = starred(original, [...labelled, ...secrets.rangesIn(original)]);
  const mask = maskerOf(texts, original, shown);
  const masked = rewriteSession(session, mask, (frames) => maskedFrames(frames, mask));
  return { session: masked, masked: listed(found, shown), secrets, shown };
}

/** Commands and lines come first and in order, with nothing between them, so that a block of lines reads as one. */
function textsOf({ opening, steps, finalPrompt = '' }: Session): string[] {
  const [lines, passing]: [string[], string[]] = [[], []];
  for (const { command, output } of [{ command: '', output: opening }, ...steps]) {
    const frames: Frame[] = [];
    lines.push(command);
    for (const printed of output) {
      if (printed.kind === 'frame') frames.push(printed);
      if (printed.kind !== 'line') continue;
      lines.push(printed.text);
      if (printed.frames) passing.push(...printed.frames.map(({ text }) => text));
    }
    for (const row of newRowsOf(frames)) passing.push(row);
  }
  const prompts = new Set(steps.flatMap(({ prompt, shortPrompt }) => [prompt, shortPrompt ?? prompt]));
  const prose = steps.flatMap(({ chapter, notes = [] }) => [chapter ?? [], notes].flat());
  return lines.concat('', [...prompts], finalPrompt, prose, passing);
}

/** Masks each of `texts` as `shown` has it. A text that stands in several places gets the stars of them all. */
function maskerOf(texts: readonly string[], original: string, shown: string): (text: string) => string {
  const masks = new Map<string, string[]>();
  let start = 0;
  for (const text of texts) {
    const end = start + stripEscapes(text).length;
    const seen = shown.slice(start, end);
    if (seen !== original.slice(start, end)) {
      const earlier = masks.get(text);
      masks.set(
        text,
        seen.split('').map((unit, at) => (earlier?.[at] === '*' ? '*' : unit)),
      );
    }
    start = end + 1;
  }
  return (text) => {
    const seen = masks.get(text);
    return seen ? withVisibleText(text, seen) : text;
  };
}

/** Each secret once, though several patterns may have found it, or a part of it. */
function listed(found: readonly Secret[], shown: string): Masked[] {
  const byStart = new Map<string, Masked>();
  for (const { kind, value, prefix } of found) {
    const key = kind === PRIVATE_KEY ? kind : value.slice(0, 12);
    if (byStart.has(key)) continue;
    const standsElsewhere =
      kind !== PRIVATE_KEY && isEverydayWord(value) && new RegExp(patternFor(value), 'u').test(shown);
    byStart.set(key, { kind, shownAs: prefix + '*'.repeat(value.length), ...(standsElsewhere && { standsElsewhere }) });
  }
  return [...byStart.values()];
}
