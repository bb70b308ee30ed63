import { knownCommands } from '../engine/match';
import type { Demo } from '../format/demo';
import { isSettingName, SETTING_READERS } from '../format/settings';
import { allVariableUses, builtInVariables } from '../format/variables';
import { RESPONSE_WORDS, RULES_WORDS, SCRIPT_WORDS, type WordHelp } from '../format/vocabulary';
import { THEME_NAMES } from '../terminal/themes';
import type { EditableDemo } from './change';
import { fontFiles, schemeFiles, type WithDisk } from './own-look';

export type Role = 'rules' | 'script' | 'response';

export const WORDS: Readonly<Record<Role, Readonly<Record<string, WordHelp>>>> = {
  rules: RULES_WORDS,
  script: SCRIPT_WORDS,
  response: RESPONSE_WORDS,
};

export function roleOf(demo: Demo, path: string): Role {
  return path === demo.rulesFile ? 'rules' : path === demo.scriptFile ? 'script' : 'response';
}

export interface Completions {
  readonly kind: 'directive' | 'file' | 'command' | 'variable' | 'value';
  /** The end of the line so far, which a choice replaces. */
  readonly typed: string;
  /** What must follow a choice, if it does not already. */
  readonly closing?: string;
  readonly choices: readonly { readonly text: string; readonly entry?: WordHelp }[];
}

/** What can follow `before`, the text of a line up to the cursor. */
export function completionsFor(
  editable: EditableDemo & WithDisk,
  path: string,
  before: string,
): Completions | undefined {
  const { demo, files } = editable;
  const role = roleOf(demo, path);
  const offer = (kind: Completions['kind'], typed: string, texts: Iterable<string>): Completions => ({
    kind,
    typed,
    choices: [...new Set(texts)].map((text) => ({ text })),
  });
  const responseFiles = (): string[] => [...files.keys()].filter((file) => file !== path && file !== demo.rulesFile);

  if (/^@[\w-]*$/.test(before)) {
    const choices = Object.values(WORDS[role]).map((entry) => ({
      text: /^@[\w-]+(?:=| (?!\[))?/.exec(entry.usage)?.[0] ?? '',
      entry,
    }));
    return { kind: 'directive', typed: before, choices };
  }
  if (role === 'script') return before.startsWith('@') ? undefined : offer('command', before, knownCommands(demo));
  if (role === 'rules') {
    const [, word = '', value = ''] = /^@([\w-]+)=(.*)$/.exec(before) ?? [];
    if (word === 'font') return offer('file', value, fontFiles(editable));
    if (word === 'theme') return offer('value', value, [...THEME_NAMES, ...schemeFiles(editable)]);
    if (isSettingName(word)) return offer('value', value, SETTING_READERS[word].choices ?? []);
    if (!before.includes('=') || before.startsWith(';')) return undefined;
    const typed = before.slice(before.lastIndexOf('=') + 1);
    return /^@(?:rewrite|alias) /.test(before)
      ? offer('command', typed, knownCommands(demo))
      : offer('file', typed, responseFiles());
  }

  const included = /^@include +(.*)$/.exec(before)?.[1];
  if (included !== undefined) return offer('file', included, responseFiles());
  const uses = before.startsWith('@') ? allVariableUses(demo) : [];
  const name = (/^@(?:print|write|set) .*\$\{([^{}]*)$/.exec(before) ??
    /^@(?:if|elif|let|set|ask|ask-hidden) +([^=]*)$/.exec(before))?.[1];
  if (name !== undefined) {
    const set = uses.filter((use) => use.role === 'set').map((use) => use.name.text);
    return {
      ...offer('variable', name, [...set, ...builtInVariables(demo)]),
      closing: before.endsWith(`\${${name}`) ? '}' : undefined,
    };
  }
  const [, variable, typed] = /^@(?:if|elif|let) +([^=]*?)!?=(.*)$/.exec(before) ?? [];
  if (typed === undefined) return undefined;
  const values = uses.flatMap((use) =>
    use.name.text === variable && use.value && use.value !== typed ? [use.value] : [],
  );
  return offer('value', typed, values);
}
