import { expect, test } from 'vitest';
import { standin } from '../support/cli';
import { folderWith } from '../support/files';

test('an import suggests commands that a shell reads as they are meant', () => {
  const cwd = folderWith({ 'talk.md': '```console\n$ ls\n```\n' });
  const { stdout } = standin(['import', 'talk.md', '-o', 'my $talk'], { cwd });
  expect(stdout).toContain(`standin verify 'my $talk' --update -- bash\n`);
  expect(stdout).toContain(`Edit it with: standin edit 'my $talk'\n`);
});
