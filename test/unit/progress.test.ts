import { expect, test } from 'vitest';
import { progressReporter } from '../../main/app/stage/progress';
import { demoOf, emulator, showOf } from '../support/show';

function talkWith(response: string) {
  const files = { 'rules.txt': '@prompt=$ \ngo=go.txt\n', 'script.txt': 'go\n@answer y\n', 'go.txt': response };
  const stage = showOf(files);
  return { ...stage, progress: () => progressReporter(demoOf(files))(stage.show.status) };
}

test('the presenter console counts the waits of a command, and not its questions', () => {
  const { run, cue, settle, progress } = talkWith('@ask sure\none\n@wait\ntwo\n@wait\nthree\n@wait-interrupt\n');
  run('go');
  const counts = [progress().wait];
  run('y');
  for (let click = 0; click < 4; click++) {
    counts.push(progress().wait);
    if (click < 3) cue('next');
    settle();
  }
  expect(counts).toEqual([undefined, ...[1, 2, 3].map((number) => ({ number, total: 3 })), undefined]);
});

test('it lists only the variables that the demo sets and that have a value', () => {
  const { run, progress } = talkWith('@ask sure\n@let thread=2\n@let lock=\n@let prompt=2> \n');
  expect(progress().variables).toEqual([]);
  run('go', 'y');
  expect(progress().variables).toEqual([['thread', '2']]);
});

test.each([
  ['an editor at its first wait', '@write \\e[?1049h\\e[Hdraft\n@wait\n@write \\e[?1049l\nsaved\n', 'draft'],
  [
    'an editor that opens after a wait',
    'Press a key\n@wait\n@write \\e[?1049h\\e[Hdraft\n@wait\n@write \\e[?1049l\n',
    'draft',
  ],
  [
    'what follows a full screen that did not wait',
    '@write \\e[?1049hflash\\e[?1049l\none\n@wait\ntwo\n',
    '$ go\none\ntwo',
  ],
  ['other output to its end', 'running\n@wait\nstopped\n', '$ go\nrunning\nstopped'],
])('it previews %s', async (_, response, expected) => {
  const screen = emulator({ columns: 40, rows: 10 });
  screen.write(talkWith(response).progress().preview.replaceAll('\n', '\r\n'));
  expect(await screen.view()).toBe(expected);
});
