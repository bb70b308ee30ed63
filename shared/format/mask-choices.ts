/** Where the author overrules the search for secrets. A demo's rules hold them, for `verify` and live shows. */
export interface MaskChoices {
  /** Texts that look like secrets, and are shown all the same. */
  readonly keep: readonly string[];
  /** Digests of further texts to mask. The texts themselves are never stored. */
  readonly digests: readonly string[];
}

export const NO_CHOICES: MaskChoices = { keep: [], digests: [] };

/** LENGTH:CHECKSUM:SALT:HASH */
export const DIGEST = /^[1-9]\d{0,3}:[\da-f]{1,3}:[\da-f]{8}:[\da-f]{16}$/;

/** Why a text cannot be masked, if it cannot. A shorter one would star half the demo. */
export function whyNotMaskable(text: string): string | undefined {
  if (/[\r\n]/.test(text)) return 'It must be one line.';
  return text.trim().length < 3 || text.length > 4096 ? 'It must have 3 to 4,096 characters.' : undefined;
}

export function joinChoices(...all: readonly MaskChoices[]): MaskChoices {
  const each = (kind: keyof MaskChoices): string[] => [...new Set(all.flatMap((choices) => choices[kind]))];
  return { keep: each('keep'), digests: each('digests') };
}

export function choiceLines({ keep, digests }: MaskChoices): string[] {
  return [...keep.map((text) => `@keep ${text}`), ...digests.map((digest) => `@mask ${digest}`)];
}
