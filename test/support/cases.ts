import fs from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { folderWith, readText } from './files';

/** A test for each case of the format, played by this way of running standin. */
export function testFormatCases(standin) {
  describe.each(fs.readdirSync('test/cases'))('%s', (file) => {
    test.each(JSON.parse(readText('test/cases', file)))(
      '$name',
      async ({ files, stdin, expect: output, eol = '\n', encoding = 'utf-8' }) => {
        const saved = Object.entries<string>(files).map(([name, text]) => [
          name,
          iconv.encode(text.replaceAll('\n', eol), encoding),
        ]);
        const args = ['rules.txt', 'input.txt'].filter((name) => name in files);
        const cwd = folderWith(Object.fromEntries(saved));
        expect(await standin(['play', ...args, '--fast'], { input: stdin, cwd })).toMatchObject({
          status: 0,
          stdout: output,
        });
      },
    );
  });
}
