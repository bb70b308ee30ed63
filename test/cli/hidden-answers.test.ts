import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { standin } from '../support/cli';
import { exported, open } from '../support/exported';
import { folderWith, readText } from '../support/files';

/** The password stands in every kind of place. The script gets it wrong first. */
const talkWith = (password: string) => ({
  'rules.txt': `@title=Use ${password}\n@prompt=> \n@size=60x30\n@typing=1000\n; ${password}\nsu=su.txt\ncat=${password.toUpperCase()}.txt\n`,
  'script.txt': `@chapter ${password}\nsu\n@answer ${password}!\n@note ${password}\nsu\n@more ${password}\n$$ it is ${password}\ncat\n@answer ${password}\n`,
  'su.txt': `@write Password:\n@ask-hidden word\n@set token=<\${word}>\n@if token=<${password}>\n@print in with \${token}\n@else\ndenied\n@endif\n`,
  [`${password}.txt`]: `@let saved=${password}\n@print \\e[1m${password}\\e[m \${saved}\n`,
});
/** It has no script, so only a test tells the password. */
const UNSCRIPTED = {
  'rules.txt': '@prompt=> \nsu=su.txt\nrm=rm.txt\n',
  'su.txt': '@write Password:\n@ask-hidden reply\n@if reply=sesame\nin\n@else\ndenied\n@endif\n',
  'rm.txt': '@write Sure?\n@ask reply\n@if reply=yes\nremoved\n@endif\n',
};
const TRANSCRIPT = `> su
Password:
denied
> su
Password:
in with <•••••>
> $$ it is •••••

> cat
••••• •••••
>`;

describe('the answer to a hidden question', () => {
  test.each(['text', 'md', 'cast', 'gif', 'mp4'])('leaves no trace in %s, not even its length', (format) => {
    const [one, other] = ['Tr0ub4dor', 'correct horse 9'].map((password) => {
      const bytes = fs.readFileSync(exported(folderWith(talkWith(password)), format));
      // An MP4's index holds the time at which it was made.
      return bytes.subarray(format === 'mp4' ? bytes.indexOf('mdat') : 0);
    });
    expect(one.equals(other)).toBe(true);
  });

  test('is dots wherever the room would see it, and the script takes the same branches', () => {
    expect(readText(exported(folderWith(talkWith('Tr0ub4dor')), 'text'))).toBe(`${TRANSCRIPT} `);
  });

  test('is not in the page, which still plays through it', async () => {
    const file = exported(folderWith(talkWith('Tr0ub4dor')), 'html');
    expect(readText(file).match(/Tr0ub4|ub4dor/gi)).toBeNull();
    const { press, screen } = await open(file);
    await expect.poll(() => press('PageDown').then(screen)).toBe(TRANSCRIPT);
  });

  test('is not in the page’s tests either, which still tell it from a slip when it is typed by hand', async () => {
    const file = exported(folderWith(UNSCRIPTED), 'html');
    expect(readText(file)).not.toContain('sesame');
    const { page, screen } = await open(file);
    await page.keyboard.type('su\nsesam\nsu\n\nsu\nsesame\nrm\nyes\n');
    await expect
      .poll(screen)
      .toBe('> su\nPassword:\ndenied\n> su\nPassword:\ndenied\n> su\nPassword:\nin\n> rm\nSure?yes\nremoved\n>');
  });

  test('is left out of the start-up’s answers, and of a step that the script never gets to', () => {
    const demo = folderWith({
      ...UNSCRIPTED,
      'rules.txt': `${UNSCRIPTED['rules.txt']}@startup=su.txt\nbye=bye.txt\n`,
      'script.txt': '@answer swordfish\nbye\nsu\n@answer marlinspike\n',
      'bye.txt': '@exit\n',
    });
    expect(readText(exported(demo, 'html'))).not.toMatch(/swordfish|marlinspike|sesame/);
  });

  test('leaves the demo whole when it is also the name of its variable', () => {
    const demo = folderWith({
      'rules.txt': '@prompt=> \nsu=su.txt\n',
      'script.txt': 'su\n@answer PASSWORD\n',
      'su.txt': '@write Password:\n@ask-hidden password\n@if password=PASSWORD\n@print in with ${password}\n@endif\n',
    });
    expect(readText(exported(demo, 'text'))).toBe('> su\nPassword:\nin with ••••\n> ');
  });

  test('stays where the demo shows it as an ordinary word, with a warning that names the line', () => {
    const demo = folderWith({
      'rules.txt': '; postgres\n@prompt=postgres=# \npsql=psql.txt\n',
      'script.txt': 'psql\n@answer postgres\n@answer postgres\n',
      'psql.txt': '@ask user\n@ask-hidden word\n@if word=postgres\n@print ${user}:${word}\n@endif\n',
    });
    expect(standin(['export', demo, '--to', 'text'])).toEqual({
      status: 0,
      stdout: 'postgres=# psql\npostgres\n\npostgres:••••\npostgres=# ',
      stderr: 'standin: rules.txt:2: a hidden answer is also an ordinary word here, so the export may hold it.\n',
    });
  });
});
