import axe from 'axe-core';
import { expect, test } from 'vitest';
import { onOwnDisplay, TALK, xdotool } from '../support/app';
import { readText } from '../support/files';
import { edit } from '../support/studio';

onOwnDisplay();

const r = String.raw;
/** The light theme's red and green, and the editor's own text. */
const [RED, GREEN, BLACK] = ['rgb(192, 38, 45)', 'rgb(22, 112, 47)', 'rgb(0, 0, 0)'];

async function editing(response: string) {
  const studio = await edit({ ...TALK, 'status.txt': response });
  const { app, page, folder } = studio;
  await page.locator('.text-editor .inputarea').focus();
  const spanOf = (text: string) => page.locator('.text-editor .view-line span span', { hasText: text }).first();
  return {
    ...studio,
    spanOf,
    colourOf: (text: string) => spanOf(text).evaluate((span) => getComputedStyle(span).color),
    async keys(...chords: string[]) {
      for (const chord of chords) await page.keyboard.press(chord);
    },
    /** Saves until the file holds this, since real keys arrive in their own time. */
    expectFile: (expected: string) =>
      expect
        .poll(async () => {
          await page.keyboard.press('Control+s');
          return readText(folder, 'status.txt');
        })
        .toBe(expected),
    copyElsewhere: (text: string, html?: string) =>
      app.evaluate(({ clipboard }, data) => clipboard.write(data), html ? { text, html } : { text }),
  };
}

test('colours show with no codes, run over lines, and the codes can be seen and edited', async () => {
  const response = '@print a \\e[31mred\nstill\n@print \\e[0mplain\n\x1b[32mraw\x1b[0m\n';
  const { page, click, keys, editorText, colourOf, spanOf, expectFile, errors } = await editing(response);
  await expect.poll(editorText).toBe('@print a red\nstill\n@print plain\nraw\n');
  await expect
    .poll(() => Promise.all(['red', 'still', 'plain', 'raw'].map(colourOf)))
    .toEqual([RED, RED, BLACK, GREEN]);

  await click('Codes');
  await expect.poll(editorText).toContain('@print a \\e[31mred\nstill\n@print \\e[0mplain\n');
  await keys('Control+Home', 'End', ...Array(4).fill('ArrowLeft'), 'Backspace', '2');
  await expect.poll(() => colourOf('still')).toBe(GREEN);
  await spanOf('red').dblclick();
  await page.keyboard.type('go');
  await keys('Control+Shift+C');
  await expect.poll(editorText).toContain('@print a go\n');
  await expectFile(response.replace('31mred', '32mgo'));
  expect(errors).toEqual([]);
});

test('no way of retyping a word damages a code', async () => {
  const line = (first: string, second: string) => `@print \\e[31m${first}\\e[0m and \\e[1;32m${second}\\e[0m\n`;
  const { page, keys, spanOf, expectFile, errors } = await editing(line('one', 'two'));
  await spanOf('one').dblclick();
  xdotool('type', 'first');
  await expectFile(line('first', 'two'));
  xdotool('key', 'End', 'ctrl+BackSpace', 'type', 'second');
  await expectFile(line('first', 'second'));
  await keys(...Array(11).fill('ArrowLeft'), ...Array(5).fill('Backspace'));
  await page.keyboard.type('same');
  await keys(...Array(5).fill('ArrowRight'), ...Array(6).fill('Delete'));
  await page.keyboard.type('same');
  await expectFile(line('same', 'same'));
  await keys('Control+d', 'Control+d');
  await page.keyboard.type('both');
  await expectFile(line('both', 'both'));

  // The search finds no `m` or `1` of a code, and finds words with a code between them.
  await keys('Escape', 'Control+h');
  await page.getByRole('textbox', { name: 'Find' }).fill('m');
  await page.getByText('No results', { exact: true }).waitFor();
  await page.getByRole('textbox', { name: 'Find' }).fill('both and both');
  await page.getByRole('textbox', { name: 'Replace' }).fill('this and that');
  await page.getByRole('button', { name: /^Replace All/ }).click();
  await expectFile(line('this', 'that'));
  expect(errors).toEqual([]);
});

test('colours go along with text that is split, moved, commented out, cut or dragged', async () => {
  const red = r`@print \e[31mred\e[0m end`;
  const { page, keys, spanOf, expectFile, editorText } = await editing(`${red}\nC:\\new\n`);
  await keys('Alt+ArrowDown');
  await expectFile(`C:\\new\n${red}\n`);
  await keys('Control+/');
  await expectFile(`C:\\new\n@note ${red}\n`);
  await keys('Control+/', 'Control+x');
  await expectFile('C:\\new\n');
  await keys('Control+Home', 'Control+v');
  await expectFile(`${red}\nC:\\new\n`);

  await spanOf('red').dblclick();
  const [from, to] = [await spanOf('red').boundingBox(), await spanOf('new').boundingBox()];
  // Sooner, the press would be the third click.
  await page.waitForTimeout(600);
  await page.mouse.move(from.x + 10, from.y + 8);
  await page.mouse.down();
  await page.mouse.move(from.x + 12, from.y + 8);
  await page.mouse.move(to.x + to.width + 30, to.y + 8, { steps: 8 });
  await page.mouse.up();
  await expectFile('@print  end\n@print C:\\\\new\\e[31mred\\e[0m\n');
  await keys('Control+Home', 'ArrowDown', 'End', 'ArrowLeft', 'Enter', 'x');
  await expect.poll(editorText).toBe('@print  end\n@print C:\\\\newre\n@print xd\n');
  await expectFile('@print  end\n@print C:\\\\new\\e[31mre\n@print xd\\e[0m\n');
});

test('a selection is coloured by button or key, each in one undo step', async () => {
  const plain = 'in C:\\new ${x}\n';
  const { page, click, keys, panes, colourOf, expectFile } = await editing(plain);
  await keys('ArrowRight', 'ArrowRight', 'ArrowRight', ...Array(6).fill('Shift+ArrowRight'));
  await click('Red');
  const red = '@print in \\e[31mC:\\\\new\\e[0m \\${x}\n';
  await expectFile(red);
  await expect.poll(() => colourOf('C:')).toBe(RED);
  await expect.poll(panes).toEqual(['> status\nin C:\\new ${x}']);
  xdotool('key', 'ctrl+b', 'ctrl+2');
  await expectFile(red.replace('31', '1;32'));
  await keys('Control+8');
  await expectFile(plain);
  await keys('Control+z', 'Control+z');
  await expectFile(red.replace('31', '1;31'));
  await keys('Control+z', 'Control+z');
  await expectFile(plain);

  // With no selection, the word at the caret is coloured.
  await keys('Control+Home');
  await page.getByRole('button', { name: 'Red', exact: true }).focus();
  await keys('ArrowRight', 'Enter');
  await expectFile('@print \\e[32min\\e[0m C:\\\\new \\${x}\n');
  expect(await page.locator('.inputarea:focus').count()).toBe(1);
});

test('problems and renaming find their place past folded codes', async () => {
  const { page, keys, expectFile } = await editing('@print \\e[38;5;208mat\\e[0m ${at} ${open\n');
  const rightOf = (selector: string) =>
    page.evaluate((found) => document.querySelector(found)?.getBoundingClientRect().right, selector);
  await expect
    .poll(async () => (await rightOf('.squiggly-warning')) - (await rightOf('.text-editor .view-line > span')))
    .toBeCloseTo(0, -1);
  await keys(...Array(13).fill('ArrowRight'), 'F2');
  await page.locator('.rename-input').fill('where');
  await keys('Enter');
  await expectFile('@print \\e[38;5;208mat\\e[0m ${where} ${open\n');
});

test('a paste keeps a terminal’s colours, and no others', async () => {
  const { keys, copyElsewhere, expectFile } = await editing('');
  const text = 'ok C:\\new\n@exit';
  const coloured = '@print \\e[1;32mok\\e[0m C:\\\\new\n@text @exit';
  const windowsSpan = (colour: string, more = '') => `<SPAN STYLE="color:${colour};background-color:#0C0C0C;${more}">`;
  // As VTE 0.70 copies it, in both formats.
  const vte = '<pre><span style="color:#00C000"><b>ok</b></span> C:\\new\n@exit</pre>';
  const pastes = [
    [vte, vte, coloured],
    ['<pre><b>source</b></pre>', undefined, '<pre><b>source</b></pre>'],
    ['\x1b[1;32mok\x1b[0m C:\\new\r\n@exit', undefined, coloured],
    [
      'plain',
      '<pre style="color: rgb(0, 0, 0); orphans: 2;"><span style="color: rgb(205, 49, 49);">plain</span></pre>',
      'plain',
    ],
    [
      text,
      `<DIV STYLE="display:inline-block;white-space:pre;background-color:#0C0C0C;font-family:'Cascadia Mono',monospace;">${windowsSpan('#13A10E', 'font-weight:bold;')}ok</SPAN>${windowsSpan('#CCCCCC')} C:\\new<BR>@exit</SPAN></DIV>`,
      coloured,
    ],
    [
      'code',
      '<div style="color: #ccc;white-space: pre;"><div><span style="color: #569cd6;">code</span></div></div>',
      'code',
    ],
    [
      text,
      `<pre><div style='color: #000000; background-color: #ffffff; font-family: monospace;'><div><span></span><span style='color: #0dbc79; font-weight: bold;'>ok</span><span> C:\\new      </span></div><div><span>@exit     </span></div></div></pre>`,
      coloured,
    ],
    ['page', '<pre><span style="color: #cd3131">page</span></pre>', 'page'],
    [text, '<pre><font color="#26A269"><b>ok</b></font> C:\\new\n@exit</pre>', coloured],
    [
      'a b',
      '<pre><font color="#FF8700">a</font> <span style="background-color:#010203">b</span></pre>',
      r`@print \e[38;5;208ma\e[0m \e[48;2;1;2;3mb\e[0m`,
    ],
    [
      text,
      '<html><head><meta name="Generator" content="Cocoa HTML Writer"><style>p.p1 {font: 12.0px Menlo; color: #c7c7c7; background-color: #000000} span.s1 {color: #00c200}</style></head><body>\n<p class="p1"><span class="s1"><b>ok</b></span> C:\\new</p>\n<p class="p1">@exit</p>\n</body></html>',
      coloured,
    ],
  ];
  for (const [plain, html, expected] of pastes) {
    await copyElsewhere(plain, html);
    await keys('Control+v');
    await expectFile(expected);
    await keys('Control+z');
    await expectFile('');
  }
});

test('a path that is pasted over a coloured word takes its colour, and prints as it is', async () => {
  const { keys, spanOf, copyElsewhere, expectFile } = await editing(r`@print \e[31mold\e[0m`);
  await spanOf('old').dblclick();
  await copyElsewhere(r`C:\new`);
  await keys('Control+v');
  await expectFile(r`@print \e[31mC:\\new\e[0m`);
});

test('the output of a new command is pasted, retyped and coloured in its dialog', async () => {
  const { page, folder, click, fill, keys, save, copyElsewhere } = await editing('');
  await click('Add a command');
  await fill('Command', 'test');
  await page.getByLabel('Output', { exact: true }).focus();
  await copyElsewhere('3 tests \x1b[31mfailed\x1b[0m');
  await keys('Control+v', 'Control+Backspace');
  await page.keyboard.type('broke');
  expect(await page.getByLabel('Output', { exact: true }).inputValue()).toBe('3 tests broke');
  expect(
    await page.locator('.colours span', { hasText: 'broke' }).evaluate((span) => getComputedStyle(span).color),
  ).toBe(RED);
  await keys('Home', 'Shift+ArrowRight', 'Control+b', 'Control+4', 'Control+z');
  await click('Add');
  await save();
  expect(readText(folder, 'test.txt')).toBe('@print \\e[1m3\\e[0m tests \\e[31mbroke\\e[0m\n');
});

test('a large coloured response opens whole, is coloured where it is in sight, and takes an edit', async () => {
  const rows = `${'a row of output, which is long enough to make a large file\n'.repeat(45_000)}`;
  const response = `@write \\e[32m\n${rows}@print last \\e[31mword\\e[0m`;
  const { page, keys, colourOf, folder, save, errors } = await editing(response);
  await keys('Control+End');
  await expect.poll(() => Promise.all(['last', 'word'].map(colourOf))).toEqual([GREEN, RED]);
  await page.keyboard.type('s');
  await save();
  expect(readText(folder, 'status.txt') === response.replace('word', 'words')).toBe(true);
  expect(errors).toEqual([]);
});

test('a large response that is left while it opens loses nothing', async () => {
  const big = 'a row of output, which is long enough to make a large file\n'.repeat(150_000);
  const { folder, area, typeAtEnd, editorText, save, errors } = await edit({ ...TALK, 'go.txt': big });
  for (const file of ['go.txt', 'status.txt', 'go.txt']) await area('Commands').getByText(file).click();
  await expect.poll(editorText).toContain('a row of output');
  await typeAtEnd('end');
  await save();
  expect([readText(folder, 'go.txt') === `${big}end`, readText(folder, 'status.txt')]).toEqual([
    true,
    TALK['status.txt'],
  ]);
  expect(errors).toEqual([]);
});

test.each(['light', 'dark'])(
  'every colour can be read, with no serious accessibility finding, in %s',
  async (source) => {
    const codes = ['30', '37', '93', '97', '2', '7', '38;5;17', '38;5;230', '38;2;250;250;250'];
    const { app, page, area, click } = await editing(codes.map((code) => `@print \\e[${code}mtext\\e[0m\n`).join(''));
    await app.evaluate(({ nativeTheme }, themeSource) => Object.assign(nativeTheme, { themeSource }) && 0, source);
    await page.evaluate(axe.source);
    const findings = async (scope: string) => {
      const { violations } = await page.evaluate(`axe.run('${scope}')`);
      return violations.filter(({ impact }) => /serious|critical/.test(impact)).flatMap(({ nodes }) => nodes);
    };
    await expect.poll(() => findings('[aria-label=Editor]')).toEqual([]);
    await click('Codes');
    await expect.poll(() => findings('[aria-label=Editor]')).toEqual([]);
    await area('Script').getByText('go').click();
    await click('Answer differently after this step…');
    await expect.poll(() => findings('dialog')).toEqual([]);
  },
);
