import { expect, test } from 'vitest';
import { withoutFrames } from '../../shared/terminal/frame-spans';

test.each([
  [
    ['a\x1b[?7lb', 'c', '', 'd\x1b[?7he', 'f'],
    ['a', '', '', 'e', 'f'],
  ],
  [['a\x1b[?1049hb\x1b[?7l\x1b[?1049lc\x1b[?7ld\x1b[?7h'], ['ac']],
  [
    ['\x1b[?', '7la\x1b[?7', 'hb'],
    ['', '', 'b'],
  ],
  [
    ['\x1b[?7h\x1b[?7lnever closed', '\x1b[?1049ha\x1b[?1049l'],
    ['\x1b[?7h\x1b[?7lnever closed', ''],
  ],
])('%j without its frames', (texts, expected) => expect(withoutFrames(texts)).toEqual(expected));

test('openings that are never closed stay, however many', () => {
  const texts = Array<string>(200_000).fill('\x1b[?7lx');
  expect(withoutFrames(texts).join('')).toBe(texts.join(''));
});
