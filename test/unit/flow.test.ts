import { expect, test } from 'vitest';
import { ConsoleFeed } from '../../main/app/stage/console-feed';
import { Show } from '../../shared/show/show';
import { demoOf, fakeClock } from '../support/show';

const grid = { columns: 40, rows: 10 };
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** A show of one unpaced response, on a console that acknowledges only when the test says so. */
async function playing(response: string) {
  const batches = [];
  const feed = new ConsoleFeed((batch) => batches.push(batch));
  feed.reset({ attached: true });
  const clock = fakeClock();
  const sink = {
    write: (text) => feed.write(text),
    repaint: (text) => feed.repaint({ text, repaint: grid }),
    isBusy: () => feed.isBusy,
    ownsScrollback: true,
  };
  const demo = demoOf({ 'rules.txt': '@line-delay=0\n@startup=go.txt', 'go.txt': response });
  const show = new Show({ demo, clock, grid, sink });
  show.begin();
  await nextTurn();
  const acknowledge = () => {
    feed.acknowledge();
    show.drained();
    return nextTurn();
  };
  return { batches, acknowledge };
}

const REDRAWING = Array.from({ length: 50_000 }, (_, line) => `wait\n\x1b[A\x1b[Kline ${line}\n`).join('');

test('output that moves the cursor goes in small batches, several at a time, and all of it arrives', async () => {
  const { batches, acknowledge } = await playing(REDRAWING);
  expect(batches.length).toBeGreaterThan(2);
  expect(batches.map(({ text }) => text).join('').length).toBeLessThan(350_000);
  for (let acknowledged = 0; acknowledged < batches.length; acknowledged++) await acknowledge();
  expect(Math.max(...batches.map(({ text }) => text.length))).toBeLessThan(140_000);
  expect(batches.map(({ text }) => text).join('') === REDRAWING.replaceAll('\n', '\r\n')).toBe(true);
});

test('a flood of plain lines is skipped, one repaint at a time', async () => {
  const { batches } = await playing('a plain line\n'.repeat(200_000));
  expect(batches).toMatchObject([{ repaint: grid }]);
  expect(batches[0].text.length).toBeLessThan(30_000);
});
