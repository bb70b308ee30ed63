import { type Role, WORDS } from '../../../shared/edit/completions';
import { monaco } from './monaco';

const wordsOf = (role: Role): string => Object.keys(WORDS[role]).join('|');

const GRAMMARS: Record<Role, [pattern: RegExp, tokens: string | string[]][]> = {
  rules: [
    [/^;.*/, 'comment'],
    [/^(@rewrite )(.*)(=)(.*)/, ['keyword', '', 'delimiter', '']],
    [/^(@(?:keep|mask) )(.*)/, ['keyword', 'variable']],
    [/^(@alias )([^=]*)(=)(.*)/, ['keyword', '', 'delimiter', '']],
    [/^(@(?:command|pattern) )(.*)(=)(.*)/, ['keyword', '', 'delimiter', 'string']],
    [new RegExp(`^(@(?:${wordsOf('rules')}))(=)(.*)`), ['keyword', 'delimiter', 'variable']],
    [/(.*)(=)(.*)/, ['', 'delimiter', 'string']],
    [/.+/, 'comment'],
  ],
  script: [
    [/^@note(?: .*)?$/, 'comment'],
    [/^(@chapter)(.*)/, ['keyword', 'variable']],
    [new RegExp(`^(@(?:${wordsOf('script')}))((?: .*)?)$`), ['keyword', '']],
    [/^\$\$.*/, 'string'],
    [/.+/, ''],
  ],
  response: [
    [/^[^@].*/, ''],
    [/^@ *note(?: .*)?$/, 'comment'],
    [/^(@ *text)( .*)/, ['keyword', '']],
    [/^(@ *ask(?:-hidden)? )(.*)/, ['keyword', 'variable']],
    [/^(@ *include )(.*)/, ['keyword', 'string']],
    [/^(@ *(?:if|elif|let) )([^=]*?)(!?=)(.*)/, ['keyword', 'variable', 'delimiter', 'string']],
    [/^(@ *set )([^=]*)(=)/, ['keyword', 'variable', 'delimiter']],
    [new RegExp(`^@ *(?:${wordsOf('response')})(?= |$)`), 'keyword'],
    [/^@.*/, 'invalid'],
    [/\$\{[^{}]*\}/, 'variable'],
    // Quiet, so that the only colours in printed text are its own.
    [/\\e\[[\d;?]*[a-zA-Z]/, 'comment'],
    [/\\(?:[ernt\\$]|x[0-9a-fA-F]{2})/, 'comment'],
  ],
};

export const ROLES = Object.keys(GRAMMARS) as Role[];

export function registerGrammars(): void {
  for (const role of ROLES) {
    // In a Monarch pattern, @ starts a reference unless it is doubled.
    const root = GRAMMARS[role].map(([pattern, action]) => ({ regex: pattern.source.replaceAll('@', '@@'), action }));
    monaco.languages.register({ id: role });
    monaco.languages.setMonarchTokensProvider(role, { defaultToken: '', tokenizer: { root } });
    monaco.languages.setLanguageConfiguration(role, {
      comments: { lineComment: role === 'rules' ? ';' : '@note' },
      wordPattern: /[^\s=${}]+/g,
    });
  }
}
