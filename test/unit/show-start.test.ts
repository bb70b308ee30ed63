import { expect, test } from 'vitest';
import { ShowController } from '../../shared/show/show-controller';
import { demoOf, emulator, fakeClock } from '../support/show';

test('a show that starts at a later step still plays by itself', async () => {
  const [grid, clock] = [{ columns: 40, rows: 10 }, fakeClock()];
  const screen = emulator(grid);
  const demo = demoOf({
    'rules.txt': '@prompt=> \none=1.txt\ntwo=2.txt',
    'script.txt': 'one\ntwo',
    '1.txt': 'first',
    '2.txt': 'second',
  });
  new ShowController({ demo, clock, grid, sink: { ...screen, isBusy: () => false }, autoplay: true }).begin(1);
  expect(await screen.text()).toBe('> one\nfirst\n>');
  clock.pass(10_000);
  expect(await screen.text()).toBe('> one\nfirst\n> two\nsecond\n>');
});
