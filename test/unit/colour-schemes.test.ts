import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkDemo } from '../../shared/check/check';
import { renameFile } from '../../shared/edit/symbols';
import { intentOf } from '../../shared/show/keymap';
import { ShowController } from '../../shared/show/show-controller';
import { asJson, itermScheme, PALETTE, windowsScheme } from '../support/schemes';
import { demoOf, emulator, fakeClock } from '../support/show';

const PLUM = { background: '#300a24', foreground: '#eeddaa', palette: PALETTE };
const DEFAULT_BACKGROUND = '#14161b';
const other = windowsScheme({ name: 'Other', background: '#000' });

const themed = (text: string) => demoOf({ 'rules.txt': '@theme= Looks\\MINE.json ', 'looks/mine.json': text });
const problemsOf = (demo) =>
  checkDemo(demo, [...demo.texts.keys()]).map(({ file, line, code, message }) => `${file}:${line} ${code} ${message}`);

test.each([
  ['a scheme of Windows Terminal', asJson(windowsScheme())],
  ['one with comments and a trailing comma', `// mine\n${asJson(windowsScheme()).replace(/\n}$/, ', /* end */ }')}`],
  ['one that says magenta', asJson(windowsScheme({ purple: undefined, magenta: PALETTE[5] }))],
  ['the first of a list', asJson([windowsScheme(), other])],
  [
    'the one that the default profile uses',
    asJson({
      defaultProfile: '{2}',
      profiles: { defaults: { colorScheme: 'Other' }, list: [{ guid: '{1}' }, { guid: '{2}', colorScheme: 'Plum' }] },
      schemes: [other, windowsScheme()],
    }),
  ],
  [
    'the dark one of two',
    asJson({
      profiles: { defaults: { colorScheme: { light: 'Other', dark: 'Plum' } } },
      schemes: [other, windowsScheme()],
    }),
  ],
  ['a scheme of iTerm2', itermScheme()],
  ['one with colours only for dark mode', itermScheme().replaceAll(' Color</key>', ' Color (Dark)</key>')],
])('@theme reads %s', (_, text) => {
  const demo = themed(text);
  expect([demo.settings.theme, problemsOf(demo)]).toMatchObject([PLUM, []]);
});

test('a colour in Display P3 is converted', () => {
  // sRGB's pure red is (0.9175, 0.2003, 0.1386) in Display P3.
  const [red, green, blue] = [0.9175, 0.2003, 0.1386];
  const scheme = itermScheme('P3')
    .replace(`${0x30 / 255}`, `${red}`)
    .replace(`${0x0a / 255}`, `${green}`)
    .replace(`${0x24 / 255}`, `${blue}`);
  expect(themed(scheme).settings.theme.background).toBe('#ff0000');
});

test.each([
  ['', /:1 bad-theme .*JSON is broken/],
  [asJson(windowsScheme()).replace('"#eeddaa",', '"#eeddaa"'), /:5 bad-theme .*comma expected/],
  [asJson(windowsScheme({ red: 'crimson' })), /:6 bad-theme .*"red" needs a colour .*not "crimson"/],
  [asJson(windowsScheme({ red: '#f00;}</style>' })), /:6 bad-theme .*"red" needs a colour/],
  [asJson(windowsScheme({ brightPurple: undefined })), /:1 bad-theme .*lacks "brightPurple"/],
  [asJson(windowsScheme({ foreground: '#300a24' })), /:1 bad-theme .*colour of its background/],
  [asJson({ pods: [] }), /:1 bad-theme .*holds no colours/],
  [asJson({ profiles: { defaults: { colorScheme: 'Campbell' } }, schemes: [other] }), /:4 .*use "Campbell", but/],
  ['['.repeat(200_000), /:1 bad-theme .*nested too deeply/],
  [' '.repeat(2 ** 20 + 1), /:1 bad-theme .*larger than 1 MB/],
  [
    itermScheme().replace('</real>', '</rael>'),
    /:6 bad-theme .*XML is broken here \(Missing end tag for element real\)\.$/,
  ],
  [itermScheme().replace(`${0xee / 255}`, 'lots'), /:8 bad-theme .*"Foreground Color" needs a number for its Red/],
  [itermScheme().replace('Ansi 9 ', 'Ansi 99 '), /:4 bad-theme .*lacks "Ansi 9 Color"/],
  ['bplist00', /:1 bad-theme .*binary property list/],
])('a damaged scheme is reported, and the default used (%#)', (text, problem) => {
  const demo = themed(text);
  expect(demo.settings.theme.background).toBe(DEFAULT_BACKGROUND);
  expect(problemsOf(demo)).toEqual([expect.stringMatching(new RegExp(`^looks/mine.json${problem.source}`))]);
});

test('whatever is cut out of a scheme, the theme has only colours', () => {
  const cut = fc.tuple(fc.constantFrom(asJson(windowsScheme()), itermScheme()), fc.nat(4000), fc.nat(60));
  fc.assert(
    fc.property(cut, ([text, at, length]) => {
      const start = at % text.length;
      const { background, foreground, palette } = themed(text.slice(0, start) + text.slice(start + length)).settings
        .theme;
      expect([background, foreground, ...palette].join('')).toMatch(/^(#[\da-f]{6}){18}$/);
    }),
  );
});

test.each([
  ['@theme=mine.json', /^rules.txt:1 missing-file .*"mine.json" does not exist. The default theme is used/],
  ['@theme=../mine.json', /^rules.txt:1 unreadable-file .*leads outside/],
  ['@font=mine.ttf', /^rules.txt:1 missing-file .*"mine.ttf" does not exist. The default font is used/],
  ['@font=Consolas', /^rules.txt:1 unknown-directive @font needs a .ttf/],
])('%s is reported', (rules, problem) => {
  expect(problemsOf(demoOf({ 'rules.txt': rules }))).toEqual([expect.stringMatching(problem)]);
});

test('a name wins over a file, and a rule for the command @font is still a rule', () => {
  const { settings, rules } = demoOf({ 'rules.txt': '@theme=cmd\n@font=font.txt', cmd: asJson(other), 'font.txt': '' });
  expect([settings.theme.background, rules.map(({ command }) => command.text)]).toEqual(['#0c0c0c', ['@font']]);
});

test('renaming a scheme changes the rules too', () => {
  const files = { 'rules.txt': '@theme=a.json\n', 'a.json': asJson(other) };
  expect(renameFile({ demo: demoOf(files), files: new Map(Object.entries(files)) }, 'a.json', 'b.json')).toEqual([
    { kind: 'write', path: 'rules.txt', text: '@theme=b.json\n' },
    { kind: 'rename', path: 'a.json', to: 'b.json' },
  ]);
});

test('Next theme comes round to the demo’s own, and a journal brings it back while it is there', () => {
  const grid = { columns: 40, rows: 10 };
  const controllerOf = (demo) =>
    new ShowController({ demo, clock: fakeClock(), grid, sink: { ...emulator(grid), isBusy: () => false } });
  const first = controllerOf(themed(itermScheme()));
  const backgrounds = Array.from({ length: 7 }, () => {
    first.drive(intentOf('next-theme'));
    return first.status.look.theme.background;
  });
  expect(backgrounds).toEqual(['#14161b', '#fbfbf8', '#ffffff', '#0c0c0c', '#012456', '#000000', '#300a24']);

  const resumed = [themed(itermScheme()), demoOf({ 'rules.txt': '@theme=cmd' })].map((demo) => {
    const controller = controllerOf(demo);
    controller.drive(intentOf('next-theme'));
    controller.resume(first.journal);
    return controller.status.look.theme.background;
  });
  expect(resumed).toEqual(['#300a24', '#0c0c0c']);
});
