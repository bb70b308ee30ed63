import { expect, test } from 'vitest';
import { TALK } from '../support/app';
import { ASKING_TALK, ASKING_TRANSCRIPT, clickThroughAskingTalk } from '../support/asking-talk';
import { standinInTerminal } from '../support/cli';
import { folderWith } from '../support/files';

const [NEXT, BACK] = ['\x1b[6~', '\x1b[5~'];

async function play(files = {}, ...flags: string[]) {
  const terminal = standinInTerminal(['play', folderWith({ ...TALK, ...files }), ...flags]);
  await expect.poll(terminal.text).toBe('ready\n>');
  return terminal;
}

test('a line is edited and run, and Ctrl+D leaves', async () => {
  const { send, text, exited } = await play();
  send('tatsu\x7f\x7fus\x1b[Hs\r');
  await expect.poll(text).toBe('ready\n> status\nat start\n>');
  send('\x04');
  expect(await exited).toBe(0);
});

test('Next types and runs, and Back undoes', async () => {
  const { send, text } = await play();
  send(NEXT);
  await expect.poll(text).toBe('ready\n> status');
  send(NEXT);
  await expect.poll(text).toBe('ready\n> status\nat start\n>');
  send(BACK);
  await expect.poll(text).toBe('ready\n>');
});

test('mash shows only the script', async () => {
  const { send, text } = await play({}, '--mash');
  send('qwertyuiop\r');
  await expect.poll(text).toBe('ready\n> status\nat start\n>');
});

test('Ctrl+C ends a sleep, not the show', async () => {
  const { send, text } = await play({ 'slow.txt': 'working\n@sleep 3600000\n@let at=slow\n' });
  send('slow\r');
  await expect.poll(text).toContain('working');
  send('\x03status\r');
  await expect.poll(text).toBe('ready\n> slow\nworking\n^C\n> status\nat slow\n>');
});

test('the terminal’s answers to queries are not typing', async () => {
  const { send, text } = await play();
  send('ask\r');
  await expect.poll(text).toContain('asked\n>');
  send('go\r');
  await expect.poll(text).toBe('ready\n> ask\nasked\n> go\ngoing\n>');
});

test('problems stay off the screen until the show is over', async () => {
  const { send, text } = await play({ 'go.txt': '@sleep soon\n' });
  send('\x04');
  await expect.poll(text).toContain('go.txt:1:8: error');
});

test('Next takes the terminal through waits, questions and a heredoc', async () => {
  const { send, text } = standinInTerminal(['play', folderWith(ASKING_TALK)]);
  await expect.poll(text).toBe('>');
  await clickThroughAskingTalk(() => send(NEXT), text);
  expect(await text()).toBe(ASKING_TRANSCRIPT);
});

test('Ctrl+C goes on from a wait for it, and a hidden answer is not echoed', async () => {
  const { send, text } = standinInTerminal(['play', folderWith(ASKING_TALK)]);
  await expect.poll(text).toBe('>');
  send('serve\r');
  await expect.poll(text).toContain('listening');
  send('\x03login\rsesame\r');
  await expect.poll(text).toBe('> serve\nlistening\nstopped\n> login\nPassword:\nin\n>');
});
