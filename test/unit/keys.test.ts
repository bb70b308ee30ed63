import { describe, expect, test } from 'vitest';
import { layOut } from '../../main/app/stage/layout';
import { HeldKeyFilter } from '../../main/cli/held-keys';
import { KeyDecoder } from '../../main/cli/key-decoder';
import { ACTIONS, interpret } from '../../shared/show/keymap';
import { fakeClock } from '../support/show';

const press = (key: string, rest = {}) => ({
  key,
  code: '',
  control: false,
  alt: false,
  shift: false,
  meta: false,
  altGraph: false,
  held: false,
  ...rest,
});
const NEXT = { kind: 'cue', cue: 'next' };

describe('the keymap', () => {
  test.each([
    [press('@', { code: 'KeyQ', control: true, alt: true }), { kind: 'text', text: '@' }],
    [press('Q', { code: 'KeyQ', control: true, alt: true, shift: true, altGraph: true }), { kind: 'text', text: 'Q' }],
    [press('|', { code: 'Digit7', alt: true }), { kind: 'text', text: '|' }],
    [press('с', { code: 'KeyC', control: true }), { kind: 'cue', cue: 'interrupt' }],
    [press('+', { control: true, shift: true }), { kind: 'stage', action: 'zoom-in' }],
    [press('Q', { control: true, shift: true }), { kind: 'stage', action: 'leave' }],
    [press('Q', { control: true }), undefined],
    [press('f', { code: 'KeyF', alt: true }), undefined],
    [press('PageDown', { held: true }), undefined],
    [press('K', { code: 'KeyK', control: true, shift: true, held: true }), { kind: 'stage', action: 'margin-wider' }],
    [press('О', { code: 'KeyJ', control: true, shift: true }), { kind: 'stage', action: 'margin-narrower' }],
    [press('ArrowUp', { control: true, shift: true }), { kind: 'stage', action: 'margin-wider' }],
    [press('ArrowDown', { control: true, shift: true }), { kind: 'stage', action: 'margin-narrower' }],
    [press('k', { code: 'KeyK', control: true }), { kind: 'key', key: 'erase-to-end', held: false }],
    [press('ArrowLeft', { alt: true }), { kind: 'key', key: 'word-left', held: false }],
    [press('ArrowRight', { alt: true }), { kind: 'key', key: 'word-right', held: false }],
    [press('Escape'), undefined],
    [press('b'), { kind: 'text', text: 'b' }],
  ])('%j means %j', (key, intent) => expect(interpret(key)).toEqual(intent));

  test('no action’s own chord is one that macOS or Windows takes', () =>
    expect(Object.values(ACTIONS).filter(({ chord }) => /^Ctrl\+(Alt|.*Arrow|Space)|Meta/.test(chord))).toEqual([]));

  test('a stored assignment wins over a chord that was added later', () =>
    expect(interpret(press('K', { control: true, shift: true }), [{ chord: 'Ctrl+Shift+K', action: 'next' }])).toEqual(
      NEXT,
    ));

  test('an assigned key wins', () =>
    expect(interpret(press('.'), [{ chord: '.', action: 'blank' }])).toEqual({ kind: 'stage', action: 'blank' }));
});

describe('keys from a terminal', () => {
  test('answers to queries are dropped wherever the chunks split', () => {
    const sent = 'a\x1b[12;1R\x1b[?62;c\x1b]11;rgb:00/00/00\x1b\\\x1bP1$r0m\x1b\\\x1b[I\x1b[M abb\x1bOA\x1b[6~\r\n';
    for (let split = 0; split <= sent.length; split++) {
      const got = [];
      const decoder = new KeyDecoder(fakeClock(), (input) => got.push(input.text ?? input.key ?? input.cue));
      decoder.read(sent.slice(0, split));
      decoder.read(sent.slice(split));
      expect(got).toEqual(['a', 'b', 'up', 'next', 'enter']);
    }
  });

  test.each([
    ['a held button is one step', [0, 500, 33, 33, 33, 33, 33], 1],
    ['steady presses all count', [0, 400, 400, 400], 4],
    ['quick presses all count', [0, 120, 120, 120], 4],
    ['presses that arrive together all count', [0, 500, 0, 0], 4],
  ])('%s', (_name, gaps, steps) => {
    const clock = fakeClock();
    const got = [];
    const filter = new HeldKeyFilter(clock, (input) => got.push(input));
    for (const gap of gaps) {
      clock.pass(gap);
      filter.press(NEXT);
    }
    clock.pass(1000);
    expect(got).toHaveLength(steps);
  });
});

describe('the layout of displays', () => {
  const monitor = (id: number, x: number) => ({
    id,
    internal: false,
    bounds: { x, y: 0, width: 100, height: 100 },
    workArea: { x, y: 0, width: 100, height: 90 },
  });

  test('mirrored displays get no presenter console', () =>
    expect(layOut([monitor(1, 0), monitor(2, 0)], 1, false)?.presenter).toBeUndefined());
  test('with the laptop’s screen gone, no other gets the notes', () => {
    expect(layOut([monitor(2, 0), monitor(3, 100)], 1, false)).toMatchObject({ stageMonitor: 2, presenter: undefined });
  });
});
