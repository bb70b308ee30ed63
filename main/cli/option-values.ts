import { InvalidArgumentError } from 'commander';
import type { Replacement } from '../../shared/capture/session';
import { whyNotMaskable } from '../../shared/format/mask-choices';
import type { IgnoredText } from '../../shared/refresh/drift';
import { failurePattern, SlowPattern } from '../bounded-pattern';
import { ignoring, VOLATILE } from '../capture/verify/volatile';

export function stepNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Steps count from 1.');
  return Number(text);
}

export function amount(text: string): number {
  if (!/^(?:\d*\.)?\d+$/.test(text) || Number(text) > 3_600_000)
    throw new InvalidArgumentError('It must be a number from 0 to 3600000.');
  return Number(text);
}

export function replacement(text: string, earlier: Replacement[] = []): Replacement[] {
  const [, from, to] = /^([^=\r\n]+)=(.*)$/.exec(text) ?? [];
  if (from === undefined || to === undefined) throw new InvalidArgumentError('Write it as OLD=NEW.');
  return [...earlier, { from, to }];
}

export function keptText(text: string, earlier: string[] = []): string[] {
  if (text.trim() === '' || /[\r\n]/.test(text)) throw new InvalidArgumentError('It must be one line of text.');
  return [...earlier, text];
}

export function maskedText(text: string, earlier: string[] = []): string[] {
  const reason = whyNotMaskable(text);
  if (reason) throw new InvalidArgumentError(reason);
  return [...earlier, text];
}

export function setUpCommand(text: string, earlier: string[] = []): string[] {
  if (/[\r\n]/.test(text)) throw new InvalidArgumentError('It must be one line. Repeat --before for more.');
  return [...earlier, text];
}

export function ignoredText(text: string, earlier: IgnoredText[] = []): IgnoredText[] {
  try {
    return [...earlier, ignoring(text)];
  } catch {
    throw new InvalidArgumentError(`It must be a regular expression, or one of ${Object.keys(VOLATILE).join(', ')}.`);
  }
}

export function failureText(text: string, earlier: string[] = []): string[] {
  try {
    if (!failurePattern(text)([''])[0]) return [...earlier, text];
  } catch (thrown) {
    throw new InvalidArgumentError(thrown instanceof SlowPattern ? thrown.message : 'It must be a regular expression.');
  }
  throw new InvalidArgumentError('It would match every line.');
}
