import type { Output } from '../engine/output';
import { glyphsOf } from '../terminal/width';

/** `text` as a person types it: unevenly, with a beat between words. The same text always gets the same rhythm. */
export function typingOf(text: string, charactersPerSecond: number): Output[] {
  const beat = 1000 / charactersPerSecond;
  let seed = text.length;
  let previous = '';
  return glyphsOf(text).flatMap(({ text: glyph }): Output[] => {
    seed = (Math.imul(seed + glyph.charCodeAt(0), 1_664_525) + 1_013_904_223) >>> 0;
    const hesitation = previous === ' ' ? 0.7 : /[\p{P}\p{S}]/u.test(glyph) ? 0.3 : 0;
    const ms = previous === '' ? 0 : beat * (0.4 + (0.9 * seed) / 2 ** 32 + hesitation);
    previous = glyph;
    return [
      { kind: 'sleep', ms },
      { kind: 'write', text: glyph },
    ];
  });
}
