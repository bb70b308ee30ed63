import { describe, expect, test } from 'vitest';
import { readSource } from '../../main/capture/read/log';

async function stepsOf(name: string, text: string, prompt?: string) {
  const source = await readSource(name, text, prompt);
  if (source.kind !== 'session') throw new Error(`${name} was read as ${source.kind}.`);
  return source.session.steps;
}

/** The steps as a terminal would show them, with a bar before each line of output. */
const shown = async (name: string, text: string, prompt?: string) =>
  (await stepsOf(name, text, prompt)).flatMap(({ prompt, command, output }) => [
    prompt + command,
    ...output.map((printed) => `|${printed.kind === 'line' ? printed.text : printed.kind}`),
  ]);

const fenced = (label: string, ...lines: string[]) => `\`\`\`${label}\n${lines.join('\n')}\n\`\`\`\n`;

describe('Markdown', () => {
  test('headings become chapters, and prose notes', async () => {
    const page = [
      '---\ntitle: Shop\n---\n# Guide\n\nList *the*\n[pods](x):\n',
      fenced('console', '$ shop pods', 'web-1'),
      'One is up.\n\n## Scale `web`\n\n1. Then:\n\n    ```console\n    $ shop scale 2\n    scaled\n    ```\n',
      'That is all.',
    ].join('\n');
    expect(await stepsOf('guide.md', page)).toMatchObject([
      { command: 'shop pods', chapter: 'Guide', notes: ['List the pods:', 'One is up.'], output: [{ text: 'web-1' }] },
      { command: 'shop scale 2', chapter: 'Scale web', notes: ['Then:', 'That is all.'], output: [{ text: 'scaled' }] },
    ]);
  });

  test.each([
    ['indented', 'Run:\n\n    $ ls\n    a\n', ['$ ls', '|a']],
    ['quoted', 'Tip\n\n> ```sh\n> % ls\n> a\n> ```\n', ['% ls', '|a']],
    ['text', fenced('text', 'me@box:~$ ls', 'a', '', 'me@box:~$ pwd'), ['me@box:~$ ls', '|a', 'me@box:~$ pwd']],
    ['root', fenced('console', '# id -u', '0'), ['# id -u', '|0']],
    ['pycon', fenced('pycon', '>>> if 1:', '...   2', '...', '2'), ['>>> if 1:', '...   2', '... ', '|2']],
    ['python', fenced('python', 'x = 1') + fenced('python', '>>> 1', '1'), ['>>> 1', '|1']],
    ['nested', fenced('console', '$ python3', '>>> 1', '1'), ['$ python3', '>>> 1', '|1']],
    ['PowerShell', fenced('powershell', 'PS C:\\> dir `', '  -Name', 'a'), ['PS C:\\> dir `', '>>   -Name', '|a']],
    ['bare PowerShell', fenced('powershell', 'cd C:\\', 'Get-Date'), ['PS> cd C:\\', 'PS> Get-Date']],
    ['continued', fenced('console', '$ cc \\', '  a.c \\', '  b.c', 'ok'), ['$ cc \\', '>   a.c \\', '>   b.c', '|ok']],
    ['prompted continuation', fenced('console', '$ cc \\', '> a.c', 'ok'), ['$ cc \\', '> a.c', '|ok']],
    ['apostrophe', fenced('console', "$ say it's", 'done'), ["$ say it's", '|done']],
    ['no prompt', fenced('bash', '# build', 'make &&', ' go', '', 'ls'), ['$ make &&', '>  go', '$ ls']],
    ['here-document', fenced('sh', 'cat <<E', "it's", 'E', 'ls'), ['$ cat <<E', "> it's", '> E', '$ ls']],
    [
      'no label',
      [fenced('', 'npm test'), fenced('', 'git log'), 'The tree:', fenced('', 'src/')].join('\n'),
      ['$ npm test', '$ git log'],
    ],
    ['output apart', `${fenced('sh', 'ls')}\nYou should see:\n\n${fenced('', 'a')}`, ['$ ls', '|a']],
    ['output labelled as shell', fenced('sh', 'x -h') + fenced('sh', 'Usage: x'), ['$ x -h', '|Usage: x']],
    ['other code', fenced('sh', '#!/bin/sh', 'x') + fenced('yaml', '$ a: 1') + fenced('sh', 'ls'), ['$ ls']],
    [
      'comments',
      fenced('sh', '# a', '$ cd x', '# b', '$ ls', 'f', '', '# c', '$ id'),
      ['$ cd x', '$ ls', '|f', '$ id'],
    ],
  ])('reads a block: %s', async (_, page, expected) => {
    expect(await shown('a.md', page)).toEqual(expected);
  });

  test('is known without its name, and takes a prompt of the user', async () => {
    expect(await shown('pasted', `Try:\r\n\r\n${fenced('', 'app[1]: go', 'gone')}`, 'app\\[\\d\\]:')).toEqual([
      'app[1]: go',
      '|gone',
    ]);
  });
});

test('a Markdown block loses window titles and copies to the clipboard, as a log does', async () => {
  const block = fenced('console', '$ ls', '\x1b]0;ops@lab\x07a\x1b]52;c;c2VjcmV0\x1b\\b\x1bkname\x1b\\c');
  expect(await shown('guide.md', block)).toEqual(['$ ls', '|abc']);
});

describe('VHS', () => {
  test.each([
    ['Type@50ms "echo a" Sleep 1s Enter Type \'echo "b"\' Enter 2', ['$ echo a', '$ echo "b"']],
    ['Type `echo "it\'s" #1`\nEnter', ['$ echo "it\'s" #1']],
    ['Type "lsxx" Backspace@1s 2 Space Type "-l" Enter', ['$ ls -l']],
    ['Type "no" Ctrl+C Type "x" Ctrl+U Type "s a" Ctrl+W Ctrl+A Type "l" Enter Up Enter', ['$ ls', '$ ls']],
    ['Type "cc \\" Enter Type " a.c" Enter Wait+Screen /Enter "x"/ Type "q"', ['$ cc \\', '>  a.c']],
    ['Set Theme {\n "a": "#fff"\n}\nOutput /tmp/a.gif\nCopy "x" Type "cat " Paste Enter', ['$ cat x']],
  ])('types %j', async (tape, expected) => {
    expect(await shown('a.tape', tape)).toEqual(expected);
  });

  test('keeps hidden commands and comments as notes, and is known without its name', async () => {
    const tape = '# manual\nOutput a.gif\nHide\nType "cd x"\nEnter\nShow\n# List\nType "ls"\nEnter\n';
    expect(await stepsOf('pasted', tape)).toEqual([
      { prompt: '$ ', command: 'ls', output: [], notes: ['Run unseen before this: cd x', 'List'] },
    ]);
  });
});

describe('demo-magic', () => {
  const magic = (body: string) => `#!/bin/bash\n. ./demo-magic.sh -n\nclear\n${body}\np ""\n`;

  test.each([
    [`pe "echo \\"a\\" 'b' \\$HOME"; pei 'echo $X'\npe ls`, [`$ echo "a" 'b' $HOME`, '$ echo $X', '$ ls']],
    ['F=a.txt\nD=$(pwd)\npe "${GREEN}cat $F ${D}/b"', ['$ cat a.txt ${D}/b']],
    ['pe "cc \\\n a.c"\npe \'cc \\\n b.c\'', ['$ cc  a.c', '$ cc \\', '>  b.c']],
    ['pe "for i in 1; do\n echo\ndone"', ['$ for i in 1; do', '>  echo', '> done']],
    ['cat <<EOF >x\npe "it\'s\nEOF\nif true; then pe "echo $(echo "a b")"; fi', ['$ echo $(echo "a b")']],
    ['p "# Hello"\np "Now we look."\n#pe "no"\np "ssh box"', ['$ # Hello', '$ ssh box']],
  ])('types %j', async (body, expected) => {
    expect(await shown('demo', magic(body))).toEqual(expected);
  });

  test('keeps the comment above a command, and says which was only pretended', async () => {
    expect((await stepsOf('demo', magic('# hide\nclear\n\n# Log in\np "ssh box"')))[0]?.notes).toEqual([
      'Log in',
      'The demo-magic script typed this without running it.',
    ]);
  });
});

describe('doitlive', () => {
  test('directives are no steps, and comments are notes', async () => {
    expect(await stepsOf('pasted', '#doitlive speed: 2\n#doitlive env: A=1\n\n# Greet\necho $A\n')).toEqual([
      { prompt: '$ ', command: 'echo $A', output: [], notes: ['Run unseen before this: export A=1', 'Greet'] },
    ]);
  });

  test('a Python block is a visit to its console', async () => {
    expect(await shown('session.sh', `ls\n${fenced('python', 'if 1:', '  2', '', 'x = 3')}\npwd\n`)).toEqual([
      '$ ls',
      '$ python',
      '>>> if 1:',
      '...   2',
      '... ',
      '>>> x = 3',
      '>>> exit()',
      '$ pwd',
    ]);
  });
});

test.each([
  ['a.tape', 'Type "ls"\nEntre\n', 'a.tape:2: "Entre" is not a command of VHS.'],
  ['a.sh', '. demo-magic.sh\n\npe "ls\n', 'a.sh:3: a quote'],
  ['a.sh', 'ls\n```python\n1\n', 'a.sh:2: this Python block is never closed'],
  ['a.md', '# Title\n\n> quote\n', 'a.md: no code block in this Markdown has a command'],
])('says what is wrong with %s: %j', async (name, text, message) => {
  await expect(readSource(name, text)).rejects.toThrow(message);
});

describe.each(['$ ', '# ', 'me@box:~$ ', 'app> ', 'Welcome\n$ '])('a log at %j that prints', (prompt) => {
  test.each([
    `# Title\n\n${fenced('console', '$ ls')}`,
    '#!/bin/bash\n. demo-magic.sh\npe "ls"\n',
    '#doitlive speed: 2\nls\n',
    'Type "ls"\nEnter\n',
    'config:\n  cols: 80\nrecords:\n  - delay: 1\n    content: a\n',
  ])('%j stays a log', async (printed) => {
    expect((await readSource('session.txt', `${prompt}cat file\n${printed}`)).kind).toBe('lines');
  });
});

test.each([
  ['notes.md', 'From Monday:\n$ ls\na\n'],
  ['session.txt', `Welcome\napp[1]: show\n${fenced('json', '{}')}`],
])('%s, which has no console block, stays a log', async (name, text) => {
  expect((await readSource(name, text)).kind).toBe('lines');
});
