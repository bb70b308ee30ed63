import { type Frame, type Masked, rewriteSession, type Session } from '../../../shared/capture/session';
import type { MaskChoices } from '../../../shared/format/mask-choices';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { withVisibleText } from '../../../shared/terminal/visible-text';
import { findSecrets, findWrappedSecrets, PRIVATE_KEY, type Secret } from './find-secrets';
import { isEverydayWord, isOneWord, KnownSecrets } from './known-secrets';
import { maskedFrames, newRowsOf } from './mask-frames';
import { folded, TextIndex } from './text-index';

export interface MaskedSession {
  readonly session: Session;
  readonly masked: readonly Masked[];
  /** The texts to keep that would undo one of `masked`. They stay in the main process. */
  originalsOf(index: number): readonly string[];
  /** The values, for checking what is about to be written. They stay there too. */
  readonly secrets: KnownSecrets;
  /** All that the masked session can put on a screen, without escapes. */
  readonly shown: string;
}

/** Puts stars over each secret, wherever it stands. Places are masked rather than strings, so secrets may overlap. */
export async function maskSession(session: Session, choices?: MaskChoices): Promise<MaskedSession> {
  const texts = textsOf(session);
  const plain = texts.map(stripEscapes);
  const original = plain.join('\n');
  const found = await findSecrets(original, choices);
  const wrapped = await findWrappedSecrets(plain, found, session.size?.columns, choices);
  const secrets = new KnownSecrets().add(found).add(wrapped);
  if (found.length + wrapped.length === 0)
    return { session, masked: [], originalsOf: () => [], secrets, shown: original };

  const shown = secrets.starred(original, found);
  const mask = maskerOf(texts, original, shown);
  const masked = rewriteSession(session, mask, (frames) => maskedFrames(frames, mask));
  return { session: masked, ...listed(found, wrapped, shown), secrets, shown };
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

const LONGEST_LEAD = 40;

/** Each secret once, in its order, though several rules may have found it or a part of it. The author's own texts come last. */
function listed(
  found: readonly Secret[],
  wrapped: readonly Secret[],
  shown: string,
): Pick<MaskedSession, 'masked' | 'originalsOf'> {
  const entries = new Map<string, { secret: Secret; lead: string; originals: Set<string> }>();
  const list = (secret: Secret, lead: string, key = secret.value): void => {
    const entry = entries.get(key) ?? { secret, lead, originals: new Set() };
    entries.set(key, entry);
    entry.originals.add(secret.prefix + secret.value);
  };
  const startOf = ({ start, prefix }: Secret): number => start - prefix.length;
  const leadOf = (secret: Secret): string =>
    shown
      .slice(Math.max(0, startOf(secret) - LONGEST_LEAD), startOf(secret))
      .replace(/^.*\n/s, '')
      .trimStart();

  let reach = 0;
  for (const secret of found.toSorted((a, b) => startOf(a) - startOf(b) || b.end - a.end)) {
    if (secret.choice === 'mask' || secret.end <= reach) continue;
    reach = secret.end;
    list(secret, leadOf(secret), secret.kind === PRIVATE_KEY ? PRIVATE_KEY : undefined);
  }
  for (const secret of wrapped) if (secret.choice !== 'mask') list(secret, '');
  for (const secret of [...found, ...wrapped])
    if (secret.choice === 'mask') list(secret, '', `\n${folded(secret.value)}`);

  const isLeftElsewhere = ({ kind, value, choice }: Secret): boolean =>
    !choice && kind !== PRIVATE_KEY && isEverydayWord(value);
  const everyday = new TextIndex();
  for (const { value } of found.filter(isLeftElsewhere)) everyday.add(value, isOneWord(value));
  const stillShown = new Set(everyday.rangesIn(shown).map(({ start, end }) => shown.slice(start, end)));
  const masked = [...entries.values()].map(({ secret, lead }): Masked => {
    const { kind, value, prefix, choice } = secret;
    const shownAs = prefix + (choice === 'keep' ? value : '*'.repeat(value.length));
    const standsElsewhere = isLeftElsewhere(secret) && stillShown.has(value);
    return { kind, lead, shownAs, ...(choice && { choice }), ...(standsElsewhere && { standsElsewhere }) };
  });
  const inOrder = [...entries.values()];
  return { masked, originalsOf: (index) => [...(inOrder[index]?.originals ?? [])] };
}
