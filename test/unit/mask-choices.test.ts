import { expect, test } from 'vitest';
import { findSecrets } from '../../main/capture/privacy/find-secrets';
import { checkDemo } from '../../shared/check/check';
import { findRule } from '../../shared/engine/match';
import { demoOf } from '../support/show';

/** Of "initech", worked out apart from the product. Demos store such lines, so this one must always match. */
const DIGEST = '7:ea0:0a1b2c3d:c837661425ce7b36';

test('a stored digest finds its text, in any letter case and inside a word', async () => {
  const { maskChoices } = demoOf({ 'rules.txt': `@mask ${DIGEST}\n` });
  const found = await findSecrets('Initech, initec, myINITECH.example', maskChoices);
  expect(found.map(({ start, end }) => [start, end])).toEqual([
    [0, 7],
    [19, 26],
  ]);
});

test('a text to keep runs to the end of its line, and may hold an equals sign', () => {
  const demo = demoOf({ 'rules.txt': '@keep c2FtcGxl==\n@keep two words\n' });
  expect([demo.maskChoices.keep, checkDemo(demo)]).toEqual([['c2FtcGxl==', 'two words'], []]);
});

test('a text in clear after @mask gets a warning, which does not repeat it', () => {
  const problems = checkDemo(demoOf({ 'rules.txt': '@mask Initech\n' }));
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.not.stringContaining('Initech') }]);
});

test.each(['@keep it', '@mask it'])('an older rule for the command %j still answers', (command) => {
  const demo = demoOf({ 'rules.txt': `${command}=a.txt\n`, 'a.txt': 'a\n' });
  expect(findRule(demo, command)?.rule.file.text).toBe('a.txt');
});
