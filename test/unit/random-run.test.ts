import { expect, test } from 'vitest';
import { ModelShow, RANDOM_TALK, randomInputs } from '../support/random-run';
import { emulator, showOf } from '../support/show';

const grid = { columns: 40, rows: 12 };

/** Gives the model every input, and the show those that are not `withheld`. */
async function runBoth(count: number, withheld = (_input) => false) {
  const { show, clock, exact, text } = showOf(RANDOM_TALK, { grid });
  const model = new ModelShow();
  for (const [index, input] of randomInputs(count).entries()) {
    model.send(input);
    if (!withheld(input)) show.send(input);
    clock.pass(100);
    const { line, position, state } = show.status;
    expect({ line, position, count: state.variables.get('count') ?? '' }, `input ${index}`).toEqual({
      line: model.line,
      position: model.now.position,
      count: model.now.count,
    });
    if (index % 100 !== 99) continue;
    const straight = emulator(grid);
    straight.write(model.sent);
    expect(await text()).toBe(await straight.text());
    if (model.line !== '' || model.now.isRunning) continue;

    expect(await exact()).toEqual(await straight.exact());
    const resumed = showOf(RANDOM_TALK, { grid, events: JSON.parse(JSON.stringify(show.events)) });
    expect(await resumed.exact()).toEqual(await straight.exact());
    expect(resumed.show.status).toEqual(show.status);
  }
}

test('10,000 random inputs leave the screen and state that a model of the show gives, all along the way', () =>
  runBoth(10_000));

test.each([
  ['Back', ({ cue }) => cue === 'back'],
  ['Ctrl+C', ({ cue }) => cue === 'interrupt'],
  ['typing', ({ kind }) => kind === 'text'],
])('that comparison fails if %s does nothing', (_name, withheld) =>
  expect(runBoth(1000, withheld)).rejects.toMatchObject({ name: 'AssertionError' }),
);
