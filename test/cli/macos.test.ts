import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { installed } from '../../main/installation';
import { loginEnvironment } from '../../main/systems/macos-login';
import { standin } from '../support/cli';
import { folderWith, readText } from '../support/files';
import { ENDLESS, talkOf } from '../support/live';

// What macOS needs, replayed on Linux with the variables that Finder gives an app.

const fromFinder = (HOME: string) => ({ HOME, PATH: '/usr/bin:/bin:/usr/sbin:/sbin' });

describe('the variables of a login shell', () => {
  const EXPORTS = 'echo Welcome {\nexport PATH="/opt/homebrew/bin:$PATH" GREETING="größe\n=two"\n';

  test.each([
    ['zsh', '.zprofile', EXPORTS],
    ['zsh', '.zshrc', EXPORTS],
    ['bash', '.bash_profile', EXPORTS],
    ['fish', '.config/fish/config.fish', 'set -x PATH /opt/homebrew/bin $PATH\nset -x GREETING "größe\n=two"\n'],
  ])('come from %s and its %s', (shell, profile, text) => {
    const env = loginEnvironment(shell, fromFinder(folderWith({ [profile]: text })));
    expect(env).toMatchObject({ PATH: expect.stringMatching(/^\/opt\/homebrew\/bin:/), GREETING: 'größe\n=two' });
    expect(Object.keys(env).filter((name) => /ELECTRON|STANDIN|PWD/.test(name))).toEqual([]);
  });

  test.each([
    ['is missing', '/no/such/shell', ''],
    ['ends early', 'zsh', 'exit 1\n'],
    ['never ends', 'zsh', 'zmodload zsh/zselect; zselect\n'],
  ])('are done without if the shell %s', (_, shell, profile) => {
    const inherited = fromFinder(folderWith({ '.zshrc': profile }));
    expect(loginEnvironment(shell, inherited)).toEqual({ ...inherited, LC_CTYPE: 'UTF-8' });
  });

  test('are not asked for in a terminal, which has them already', () => {
    const inherited = { ...fromFinder(folderWith({ '.zprofile': EXPORTS })), TERM: 'xterm' };
    expect(loginEnvironment('zsh', inherited)).toEqual(inherited);
  });
});

describe('with no terminal behind it', () => {
  function asOnMac() {
    const home = folderWith({
      '.zprofile': 'export PATH="$HOME/brew:$PATH" API_TOKEN=hunter2hunter2x9\n',
      '.zshrc': "PS1='mac$ '\n",
      'brew/kube': '#!/bin/sh\nexec zsh\n',
    });
    fs.chmodSync(path.join(home, 'brew/kube'), 0o755);
    const NODE_OPTIONS = `--require "${installed('test', 'programs', 'as-macos.cjs')}"`;
    return { cwd: home, env: { ...fromFinder(home), SHELL: '/usr/bin/zsh', TERM: undefined, NODE_OPTIONS } };
  }

  test('record runs a login shell', () => {
    const options = asOnMac();
    standin(['record', '-o', 'demo'], { ...options, input: 'echo $options[login]\nexit\n' });
    expect(standin(['export', 'demo', '--to', 'text'], options).stdout).toContain('[login]\non\n');
    expect(readText(options.cwd, 'demo/script.txt')).toBe('echo $options[login]\nexit\n');
  });

  test('a live show finds its program on the person’s PATH, and masks the secrets that come with it', () => {
    const demo = folderWith(talkOf([['echo real $API_TOKEN', 'canned\n']]));
    const args = ['play', demo, '--live', '--patience', String(ENDLESS), '--', 'kube'];
    expect(standin(args, { ...asOnMac(), input: 'echo real $API_TOKEN\n' }).stdout).toMatch(/^\$ real \*+\n\$ $/);
  });
});
