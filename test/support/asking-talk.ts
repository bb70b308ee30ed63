import { setTimeout as delay } from 'node:timers/promises';
import { expect } from 'vitest';

/** A talk with each kind of wait and question. */
export const ASKING_TALK = {
  'rules.txt':
    '@prompt=> \n@size=40x12\n@typing=200\nless=less.txt\nserve=serve.txt\nrm=rm.txt\nlogin=login.txt\ncat <<END=cat.txt\nwho=who.txt\n',
  'script.txt': 'less\nserve\nrm\n@answer y\nlogin\n@answer sesame\ncat <<END\n@more one\n@more\n@more END\nwho\n',
  'less.txt': 'page 1\n@wait\npage 2\n@wait 4000\npage 3\n@let read=yes\n',
  'serve.txt': 'listening\n@wait-interrupt\nstopped\n',
  'rm.txt': '@let asked=yes\n@write Sure? \n@ask sure\n@if sure=y\nremoved\n@let gone=yes\n@else\nkept\n@endif\n',
  'login.txt':
    '@write Password: \n@ask-hidden word\n@set token=<${word}>\n@if word=sesame\n@let user=ops\nin\n@else\ndenied\n@endif\n',
  'cat.txt': '@write .. \n@ask a\n@write .. \n@ask b\n@write .. \n@ask c\n@print ${a}|${b}\n',
  'who.txt': '@print user ${user}\n',
};

export const ASKING_TRANSCRIPT = `> less
page 1
page 2
page 3
> serve
listening
stopped
> rm
Sure? y
removed
> login
Password:
in
> cat <<END
.. one
..
.. END
one|
> who
user ops
>`;

/** Two for each of six steps, one for each of three waits, and two for each of two answers. */
export const ASKING_CLICKS = 19;

/** How the screen ends after each Next. */
const ENDINGS = [
  ['> less', 'page 1', 'page 2', 'page 3\n>'],
  ['> serve', 'listening', 'stopped\n>'],
  ['> rm', 'Sure?', 'Sure? y', 'removed\n>'],
  ['> login', 'Password:', 'Password:', 'in\n>'],
  ['> cat <<END', 'one|\n>'],
  ['> who', 'user ops\n>'],
].flat();

/** Presses Next through the whole talk, as a speaker does who watches the screen. */
export async function clickThroughAskingTalk(press: () => unknown, screen: () => string | Promise<string>) {
  for (const ending of ENDINGS) {
    await press();
    // Nothing shows when the hidden answer has been typed.
    if (ending === 'Password:') await delay(500);
    await expect.poll(async () => (await screen()).slice(-ending.length)).toBe(ending);
  }
}
