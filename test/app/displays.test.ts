import { execFileSync } from 'node:child_process';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { startXorg } from '../../scripts/setup/virtual-display';
import { onOwnDisplay, pageOf, present, screenOf, TALK, windowsOf, xdotool } from '../support/app';

onOwnDisplay(startXorg);

function xrandr(...commands: string[]) {
  // The X server notices a change only when it is next asked.
  for (const command of [...commands, '']) execFileSync('xrandr', command.split(' ').filter(Boolean));
}
const plugIn = (mode = '1024x768') =>
  xrandr(`--addmode DUMMY1 ${mode}`, `--output DUMMY1 --mode ${mode} --right-of DUMMY0`);
const unplug = () => xrandr('--output DUMMY1 --off');

const LAPTOP = { x: 0, width: 1600, height: 900, fullScreen: true };
const PROJECTOR = { x: 1600, width: 1024, height: 768, fullScreen: true };

beforeAll(() => {
  xrandr('--newmode 1600x900 97.5 1600 1648 1680 1760 900 903 908 926', '--addmode DUMMY0 1600x900');
  xrandr('--newmode full-hd 138.5 1920 1968 2000 2080 1080 1083 1088 1111');
});

beforeEach(() => {
  xrandr('--output DUMMY0 --mode 1600x900 --pos 0x0 --primary');
  plugIn();
});

async function expectLayout(app, stage, presenterWithin?: [number, number]) {
  const isRight = ({ presenter }) =>
    presenterWithin
      ? presenter?.visible && presenter.x >= presenterWithin[0] && presenter.x + presenter.width <= presenterWithin[1]
      : !presenter?.visible;
  await expect
    .poll(() => windowsOf(app).then((windows) => ({ ...windows, isRight: isRight(windows) })))
    .toMatchObject({ stage, isRight: true });
}

async function twoDisplays(files = TALK, options = {}) {
  const show = await present(files, [], options);
  await expectLayout(show.app, PROJECTOR, [0, 1600]);
  const presenter = await pageOf(show.app, 'presenter');
  await expect.poll(() => screenOf(presenter, '.mirror')).toBe('ready\n>');
  return { ...show, presenter, shown: (selector: string) => presenter.locator(selector).innerText() };
}

async function clickOn(app, locator) {
  const box = await locator.boundingBox();
  const content = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()
      .find((window) => window.getTitle() === 'Presenter console')
      .getContentBounds(),
  );
  xdotool(
    'mousemove',
    String(Math.round(content.x + box.x + 10)),
    String(Math.round(content.y + box.y + 10)),
    'click',
    '1',
  );
}

test('the laptop shows the mirror, the next step, notes, time, state and slips', async () => {
  const { presenter, shown, screen } = await twoDisplays();
  await expect.poll(() => screenOf(presenter, '.up-next')).toBe('> status\nat start');
  expect(await shown('.notes .note')).toBe('Secret first note');
  expect(await shown('header')).toMatch(/One[\s\S]*1\/3[\s\S]*0:00 elapsed[\s\S]*5:00 left/);
  xdotool('type', 'status\ngo\nstatsu\n');
  await expect
    .poll(() => shown('.notes'))
    .toMatch(/no rule; did you mean "status"\?\s+NEXT status\s+<img src=x> stays text/);
  expect(await shown('.variables')).toMatch(/at\s+end/);
  const typed = 'ready\n> status\nat start\n> go\ngoing\n> statsu\n>';
  await expect.poll(() => Promise.all([screen(), screenOf(presenter, '.mirror')])).toEqual([typed, typed]);
});

test('keys drive the show just after a button or a step was clicked', async () => {
  const { app, presenter, screen } = await twoDisplays();
  await clickOn(app, presenter.getByRole('button', { name: 'Next', exact: true }));
  await expect.poll(screen).toBe('ready\n> status');
  expect((await windowsOf(app)).presenter.focused).toBe(true);
  xdotool('key', 'Return', 'space', 'x');
  await expect.poll(screen).toBe('ready\n> status\nat start\n>  x');
  await clickOn(app, presenter.getByRole('button', { name: 'Two' }));
  await expect.poll(screen).toContain('going\n>');
  xdotool('key', 'Prior');
  await expect.poll(screen).toBe('ready\n> status\nat start\n>');
});

test('a key is assigned by pressing it, and is remembered', async () => {
  const { app, presenter, userData, exited } = await twoDisplays();
  await clickOn(app, presenter.getByRole('button', { name: 'Keys' }));
  await clickOn(app, presenter.getByRole('button', { name: 'Assign a key to Blank' }));
  await presenter.getByText('Press the button').waitFor();
  xdotool('key', 'period');
  await presenter.getByTitle('Remove this key').waitFor();
  xdotool('key', 'ctrl+shift+q');
  await exited;

  const again = await twoDisplays(TALK, { userData });
  xdotool('key', 'period');
  await again.presenter.getByText('The stage is blank').waitFor();
  expect(await again.screen()).toBe('ready\n>');
});

test('problems show on the laptop, never on the stage', async () => {
  const { stage, shown } = await twoDisplays({ ...TALK, 'go.txt': '@sleep soon' });
  expect(await shown('.problems')).toContain('go.txt:1 @sleep needs');
  expect(await stage.locator('body').innerText()).not.toContain('sleep');
});

test('one key swaps the displays', async () => {
  const { app } = await twoDisplays();
  xdotool('key', 'F8');
  await expectLayout(app, LAPTOP, [1600, 2624]);
  xdotool('key', 'F8');
  await expectLayout(app, PROJECTOR, [0, 1600]);
});

test('the stage follows a projector that is unplugged, plugged back and changed, mid-output', async () => {
  const { app, stage, screen } = await twoDisplays({ ...TALK, 'go.txt': `${'row\n@sleep 50\n'.repeat(5000)}last\n` });
  xdotool('type', 'go\n');
  unplug();
  await expectLayout(app, LAPTOP);
  plugIn();
  await expectLayout(app, PROJECTOR, [0, 1600]);
  plugIn('full-hd');
  await expectLayout(app, { ...PROJECTOR, width: 1920, height: 1080 }, [0, 1600]);
  xdotool('key', 'Next');
  await expect.poll(screen).toBe(`${'row\n'.repeat(10)}last\n>`);
  const drawn = await stage.locator('.xterm-screen').boundingBox();
  expect(drawn.height).toBeGreaterThan(950);
  expect(drawn.y + drawn.height).toBeLessThanOrEqual(1080);
});

test('a projector plugged in late takes the stage, even as the primary display', async () => {
  unplug();
  const { app } = await present();
  await expectLayout(app, LAPTOP);
  xrandr('--output DUMMY1 --mode 1024x768 --right-of DUMMY0 --primary');
  await expectLayout(app, PROJECTOR, [0, 1600]);
});

test('the notes hide when the laptop’s own screen goes', async () => {
  const { app } = await twoDisplays();
  xrandr('--output DUMMY0 --off');
  await expectLayout(app, { width: 1024, height: 768, fullScreen: true });
});
