import { expect, test } from 'vitest';
import { onOwnDisplay, pageOf, present, screenOf, xdotool } from '../support/app';

onOwnDisplay();

const numbered = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, at) => `line ${from + at}`);
const STEPS = 20;

/** Each step prints ten lines, so that with its command it takes eleven rows of the twelve. */
const TALK = {
  'rules.txt': `@prompt=> \n@size=40x12\n@typing=200\ntall=tall.txt\n${Array.from({ length: STEPS }, (_, step) => `go ${step}=${step}.txt\n`).join('')}`,
  'script.txt': `${Array.from({ length: STEPS }, (_, step) => `go ${step}\n`).join('')}@chapter Last\ntall\n@mark first\n`,
  'tall.txt': `first\n${'more\n'.repeat(20)}`,
  ...Object.fromEntries(
    Array.from({ length: STEPS }, (_, step) => [
      `${step}.txt`,
      `wait\n\x1b[A\x1b[K${numbered(10 * step, 10 * step + 9).join('\n')}\n`,
    ]),
  ),
};

const screenOfStep = (step: number, next = `> go ${step + 1}`) =>
  [`> go ${step}`, ...numbered(10 * step, 10 * step + 9), next].join('\n');

test('after a jump and after Back, the keys and the wheel scroll up through the whole talk', async () => {
  const { screen, stage } = await present(TALK, ['--from', String(STEPS + 1)]);
  await expect.poll(screen).toBe(screenOfStep(19, '>'));
  xdotool('key', ...Array(9).fill('shift+Prior'));
  await expect.poll(screen).toBe(screenOfStep(10));
  xdotool('key', 'Prior');
  await expect.poll(screen).toBe(screenOfStep(18, '>'));
  await stage.mouse.move(200, 200);
  await stage.mouse.wheel(0, -100_000);
  await expect.poll(screen).toBe(screenOfStep(0));
  xdotool('type', 'x');
  await expect.poll(screen).toBe(screenOfStep(18, '> x'));
});

test('the mirror scrolls up after a jump, and the stage stays where it is', async () => {
  const { app, screen } = await present(TALK, ['--rehearse', '--from', String(STEPS + 1)]);
  const presenter = await pageOf(app, 'presenter');
  const mirror = () => screenOf(presenter, '.mirror');
  await expect.poll(mirror).toBe(screenOfStep(19, '>'));
  await presenter.getByRole('button', { name: '16 go 15' }).click();
  await expect.poll(mirror).toBe(screenOfStep(14, '>'));
  for (let page = 0; page < 12; page++) await presenter.keyboard.press('Shift+PageUp');
  await expect.poll(mirror).toBe(screenOfStep(2));
  expect(await screen()).toBe(screenOfStep(14, '>'));
});

test('the mirror skips through a flood that moves the cursor, and ends on the stage’s screen', async () => {
  const flood = numbered(1, 100_000).map((line) => `wait\n\x1b[A\x1b[K${line}\n`);
  const files = { 'rules.txt': '@prompt=> \n@size=40x12\n@line-delay=0\ngo=go.txt\n', 'go.txt': flood.join('') };
  const { app, screen } = await present(files, ['--rehearse']);
  const presenter = await pageOf(app, 'presenter');
  await expect.poll(() => screenOf(presenter, '.mirror')).toBe('>');
  xdotool('type', 'go\nx');
  const ending = [...numbered(99_990, 100_000), '> x'].join('\n');
  await expect.poll(screen).toBe(ending);
  await expect.poll(() => screenOf(presenter, '.mirror')).toBe(ending);
});

test('a long outline keeps the current step in sight, wherever the talk jumps', async () => {
  const script = `${'go\n'.repeat(300)}@chapter Late\n${'go\n'.repeat(300)}`;
  const files = { 'rules.txt': '@prompt=> \ngo=go.txt\n', 'go.txt': 'gone\n', 'script.txt': script };
  const { app } = await present(files, ['--rehearse', '--from', '590']);
  const presenter = await pageOf(app, 'presenter');
  const stepInSight = () =>
    presenter.evaluate(() => {
      const step = document.querySelector('.outline [aria-current]');
      const { x, y, height } = step?.getBoundingClientRect() ?? new DOMRect();
      return step?.contains(document.elementFromPoint(x + 10, y + height / 2)) && step.textContent;
    });
  await expect.poll(stepInSight).toBe('590go');
  xdotool('key', 'ctrl+Prior');
  await expect.poll(stepInSight).toBe('301go');
  xdotool('key', 'Prior');
  await expect.poll(stepInSight).toBe('300go');
  await presenter.getByRole('button', { name: '77 go', exact: true }).click();
  await expect.poll(stepInSight).toBe('77go');
});

test('a spotlight that scrolls up after a jump has the earlier steps above it', async () => {
  const { screen, stage } = await present(TALK, ['--from', String(STEPS + 1)]);
  xdotool('type', 'tall\n');
  await expect.poll(screen).toMatch(/more\n>$/);
  xdotool('key', 'Next');
  await expect.poll(screen).toContain('line 198\nline 199\n> tall\nfirst\n');
  xdotool('key', ...Array(30).fill('shift+Prior'));
  await expect.poll(screen).toBe(screenOfStep(0));
  await stage.keyboard.press('PageUp');
  await expect.poll(screen).toMatch(/more\n>$/);
});
