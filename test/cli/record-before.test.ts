import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BASH, SHELL, standin, standinInTerminal } from '../support/cli';
import { folderWith, readText } from '../support/files';

const transcript = (demo: string) => standin(['export', demo, '--to', 'text']).stdout;

test('the person and the recording start at the prompt that the set-up left', async () => {
  const demo = path.join(folderWith(), 'demo');
  const before = ['--before', 'WHO=Ann; echo backstage', '--before', "PS1='\\[\\e[32m\\]talk>\\[\\e[0m\\] '"];
  const { text, send, exited } = standinInTerminal(['record', '-o', demo, ...before, ...BASH], { env: SHELL });
  await expect.poll(text).toMatch(/\ntalk>$/);
  send('echo $WHO\r');
  await expect.poll(text).toMatch(/\nAnn\ntalk>$/);
  expect(text() + readText(demo, 'recording.cast')).not.toMatch(/backstage|PS1|box/);
  send('\x04');
  expect(await exited).toBe(0);
  expect(transcript(demo)).toBe('talk> echo $WHO\nAnn\ntalk> ');
});

test.each([
  [BASH, 'printf backstage', 'box$ '],
  [BASH, "echo backstage; PS1='up\\n$ '", 'up\n$ '],
  [['--', 'zsh', '-f'], "echo backstage; PS1=$'up\\n$ '", 'up\n$ '],
  [['--', 'dash', '-i'], 'echo backstage', 'box$ '],
])('in %j, piped lines follow %s', (shell, setUp, prompt) => {
  const demo = path.join(folderWith(), 'demo');
  const input = 'echo a\necho b\nexit\n';
  const { status, stdout } = standin(['record', '-o', demo, '--before', setUp, ...shell], { input, env: SHELL });
  expect([status, stdout.includes('backstage')]).toEqual([0, false]);
  const expected = `${prompt}echo a\na\n${prompt}echo b\nb\n`;
  expect(transcript(demo).slice(0, expected.length)).toBe(expected);
});

test.each([
  ['read -p "Sure? "', 1, 'asks "Sure? "'],
  ['cat', 1, 'waits for input'],
  ['a\nb', 2, 'must be one line'],
])('the set-up %j is refused, and leaves nothing behind', (setUp, status, message) => {
  const demo = path.join(folderWith(), 'demo');
  expect(standin(['record', '-o', demo, '--before', setUp, ...BASH], { env: SHELL })).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(fs.existsSync(demo)).toBe(false);
});
