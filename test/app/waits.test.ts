import { expect, test } from 'vitest';
import { journalIn, onOwnDisplay, pageOf, present, screenOf, xdotool } from '../support/app';
import { ASKING_TALK, ASKING_TRANSCRIPT, clickThroughAskingTalk } from '../support/asking-talk';
import { edit } from '../support/studio';

onOwnDisplay();

const TALL_TALK = { ...ASKING_TALK, 'rules.txt': ASKING_TALK['rules.txt'].replace('40x12', '60x30') };

async function rehearse(files = TALL_TALK) {
  const shown = await present(files, ['--rehearse']);
  const presenter = await pageOf(shown.app, 'presenter');
  return { ...shown, presenter, cue: () => presenter.locator('.cue').innerText() };
}

test('a clicker takes the stage through waits, questions and a heredoc', async () => {
  const { screen } = await present(TALL_TALK);
  await clickThroughAskingTalk(() => xdotool('key', 'Next'), screen);
  expect(await screen()).toBe(ASKING_TRANSCRIPT);
});

test('by hand, the presenter console says what the show waits for', async () => {
  const { screen, cue } = await rehearse();
  xdotool('type', 'less\n');
  await expect.poll(cue).toContain('Waiting for a key, 1 of 2');
  xdotool('key', 'space');
  await expect.poll(screen).toBe('> less\npage 1\npage 2');
  xdotool('key', 'q');
  await expect.poll(screen).toMatch(/page 3\n>$/);
  xdotool('type', 'serve\n');
  await expect.poll(cue).toContain('Waiting for Ctrl+C');
  xdotool('key', 'x', 'Return', 'ctrl+c');
  await expect.poll(screen).toMatch(/listening\nstopped\n>$/);
  xdotool('type', 'rm\n');
  await expect.poll(cue).toMatch(/^Waiting for an answer\s+Next types\s+y$/i);
  xdotool('key', 'y', 'BackSpace', 'n', 'Return');
  await expect.poll(screen).toMatch(/Sure\? n\nkept\n>$/);
});

test('the notes stay with a step for as long as it waits', async () => {
  const { presenter, cue } = await rehearse({
    ...TALL_TALK,
    'script.txt': '@note Serving\nserve\n@note Asking\nwho\n',
  });
  const notes = () => presenter.getByRole('region', { name: 'Notes' }).innerText();
  xdotool('type', 'serve\n');
  await expect.poll(cue).toContain('Waiting for Ctrl+C');
  expect(await notes()).toMatch(/^NOW serve\s+Serving\s+NEXT who/);
  xdotool('key', 'Next');
  await expect.poll(notes).toMatch(/NEXT who\s+Asking$/);
});

test('a hidden answer is on neither screen and not in the journal', async () => {
  const { screen, cue, presenter, userData } = await rehearse();
  xdotool('type', 'login\n');
  await expect.poll(cue).toContain('Waiting for a hidden answer');
  xdotool('type', 'hunter2\n');
  await expect.poll(screen).toBe('> login\nPassword:\ndenied\n>');
  await expect.poll(() => journalIn(userData)?.events.at(-1).answers).toEqual([{ hidden: -1 }]);
  await expect.poll(() => screenOf(presenter, '.mirror')).toContain('denied');
  expect(JSON.stringify(journalIn(userData)) + (await presenter.content())).not.toContain('hunter2');
});

test('a show that is killed at a question resumes at it, and Back undoes the command', async () => {
  const first = await present(TALL_TALK);
  xdotool('type', 'cat <<END\nmine\n');
  await expect.poll(() => journalIn(first.userData)?.events.at(-1).answers).toEqual(['mine']);
  await first.kill();
  const { screen } = await present(first.folder, ['--resume'], { userData: first.userData });
  await expect.poll(screen).toBe('> cat <<END\n.. mine\n..');
  xdotool('type', 'too\n');
  await expect.poll(screen).toBe('> cat <<END\n.. mine\n.. too\n..');
  xdotool('key', 'Prior');
  await expect.poll(screen).toBe('>');
});

test('a real command with no answer is held, and the presenter console offers those that have one', async () => {
  const { screen, presenter } = await rehearse({
    'rules.txt': '@prompt=(gdb) \n@tool=gdb\nbacktrace=bt.txt\ninfo locals=locals.txt\n',
    'bt.txt': '#0  main ()\n',
    'locals.txt': 'i = 2\n',
  });
  xdotool('type', 'info threads\n');
  await expect.poll(() => presenter.getByRole('alert').innerText()).toMatch(/no answer/i);
  expect(await screen()).toBe('(gdb) info threads');
  xdotool('key', 'ctrl+w');
  const offered = presenter.getByRole('region', { name: 'Commands with an answer' }).locator('li:not(.quiet)');
  await expect.poll(() => offered.allInnerTexts()).toEqual(['info locals']);
  xdotool('type', 'locals\nbt\nfoo\n');
  await expect
    .poll(screen)
    .toBe('(gdb) info locals\ni = 2\n(gdb) bt\n#0  main ()\n(gdb) foo\nUndefined command: "foo".  Try "help".\n(gdb)');
});

test('the studio previews each answer, and Try it asks', async () => {
  const { page, panes, area } = await edit(TALL_TALK, 'rm.txt');
  await expect
    .poll(panes)
    .toEqual([expect.stringContaining('Sure? y\nremoved'), expect.stringMatching(/Sure\?.*\nkept/)]);
  await page.keyboard.press('Control+t');
  await page.locator('.try-it .console').click();
  await page.keyboard.type('rm\n');
  await expect.poll(() => area('Try it').innerText()).toContain('Waiting for an answer');
  await page.keyboard.type('y\n');
  await expect.poll(() => screenOf(page, '.try-it')).toBe('> rm\nSure? y\nremoved\n>');
});
