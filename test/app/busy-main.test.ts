import { expect, test } from 'vitest';
import { onOwnDisplay, present, TALK } from '../support/app';

onOwnDisplay();

test('a test gets its answers from a main process that is busy and collects garbage', async () => {
  const { app } = await present(TALK, [], { switches: ['--js-flags=--expose-gc'] });
  await app.evaluate(() => {
    setInterval(() => {
      const end = Date.now() + 50;
      while (Date.now() < end);
      globalThis.gc();
    });
  });
  for (let number = 0; number < 10; number++) {
    expect(await app.evaluate((_electron, given) => given + 1, number)).toBe(number + 1);
    const handle = await app.evaluateHandle((_electron, given) => ({ given }), number);
    expect(await handle.evaluate(async ({ given }) => given)).toBe(number);
  }
});
