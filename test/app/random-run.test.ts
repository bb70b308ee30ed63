import { expect, test } from 'vitest';
import { onOwnDisplay, present } from '../support/app';
import { ModelShow, RANDOM_TALK, randomInputs } from '../support/random-run';
import { emulator } from '../support/show';

onOwnDisplay();

const grid = { columns: 40, rows: 12 };

/** Runs in the page. Each input waits for the typing and output of the one before, so that no result depends on time. */
async function drive(turns) {
  if (!window.heard) {
    window.heard = { stops: 0, ending: '', changed() {} };
    standin.onOutput(({ text, repaint }) => {
      heard.stops += repaint ? 0 : text.split(/[>…]/).length - 1;
      heard.ending = text;
      heard.changed();
    });
  }
  for (const { input, stops, typed } of turns) {
    // A round trip lets the last input's output arrive, which would otherwise share a batch with this one's.
    await standin.getSetup();
    heard.ending = '';
    standin.drive(input);
    await new Promise((done, fail) => {
      const timer = setTimeout(
        () => fail(new Error(`${JSON.stringify(input)} left ${JSON.stringify(heard)}, and the model ${stops} stops.`)),
        20_000,
      );
      heard.changed = () => heard.stops >= stops && heard.ending.endsWith(typed.slice(-1)) && done(clearTimeout(timer));
      heard.changed();
    });
  }
}

async function visibleRows(sent: string) {
  const straight = emulator(grid);
  straight.write(sent);
  await straight.text();
  const { active } = straight.terminal.buffer;
  const rows = Array.from({ length: grid.rows }, (_, row) => active.getLine(active.baseY + row).translateToString());
  return rows
    .map((row) => row.trimEnd())
    .join('\n')
    .trimEnd();
}

test('10,000 random inputs through the real window leave the screen that a model of the show gives', async () => {
  const { stage, screen } = await present(RANDOM_TALK);
  const model = new ModelShow();
  let turns = [];
  for (const input of randomInputs(10_000)) {
    model.send(input);
    turns.push({ input, stops: model.stops, typed: model.typed });
    // A line that wraps and shrinks again leaves the screen scrolled, so screens are compared at a fresh prompt.
    if (turns.length < 100 || !(input.cue === 'next' || input.kind === 'jump') || model.line !== '') continue;
    await stage.evaluate(drive, turns);
    await expect.poll(screen).toBe(await visibleRows(model.sent));
    turns = [];
  }
  expect(turns.length).toBeLessThan(300);
});
