import { isVariableName, LABEL_HINT, type Label, labelOf } from './labels';
import type { Found, TextRange } from './range';
import { closerAfter, phraseAt, stringAt, wordAt } from './value-ends';
import { isProse, isSecret, looksGenerated, looksRandom, type Standing } from './values';

/** How far back on its line a label's surroundings are read. */
const LONGEST_LEAD = 400;
/** A value this long is passed over even if it is harmless, so that a line with no spaces costs no more than its length. */
const LONGEST_READ_TWICE = 1000;

const NAME_START = /[\w.-]{0,80}$/;
const NAME_END = /[\w.-]{0,80}/y;
/** What may stand between a label and its sign: `Unseal Key 1:`, `Key [None]:`, `password for ops is`. */
const REMARK = String.raw`(?<remark>(?: \d\d?(?=:)| \[[^\]\n]{0,40}\]| \([^)\n]{0,40}\)| (?:is|was|set|to|now|generated)\b| for [^\s:]+){0,5})`;
const SIGNS = [
  // An element's or an attribute's value in XML.
  String.raw`(?<xml>>(?=[^<\n]{1,1000}</)|["'] +value=)`,
  // A declaration with a type, a call, a comparison, and gdb's pointer before its string.
  String.raw`(?<code>: ?[\w&<>[\]' ]{1,30} = |\((?=["'])|["'], *(?=["'])| [=!]==? | ?= ?0x[\da-f]+ (?="))`,
  String.raw`(?<quote>\\*["'\`]\]?)?${REMARK}(?<sign>[ \t]*(?::=|=>|[=:|│])[ \t]*|[ \t]+)`,
];
const SIGN = new RegExp(SIGNS.join('|'), 'y');
/** What a setting's line may start with: an indent, the mark of a list, a diff or a header, or grep's place. */
const SETTING_LEAD = /^(?:\S+:\d+:)?[\s>+<#-]*$/;
const VARIABLE_LINE = /^[A-Z_][A-Z\d_]*=/;

export const KINDS: Readonly<Record<Label, string>> = {
  password: 'password',
  token: 'token or key',
  key: 'token or key',
};

/** A label where it stands. */
interface Site {
  readonly name: string;
  readonly label: Label;
  /** Its line, up to the name. */
  readonly lead: string;
  readonly end: number;
}

interface Value extends TextRange {
  readonly standing: Standing;
}

/** The secrets that follow a name such as `DB_PASSWORD` or `apiKey` on its line. */
export function* labelledSecrets(text: string): Generator<Found> {
  const hints = new RegExp(LABEL_HINT);
  for (let hint = hints.exec(text); hint; hint = hints.exec(text)) {
    NAME_END.lastIndex = hint.index;
    const end = hint.index + (NAME_END.exec(text)?.[0].length ?? 0);
    hints.lastIndex = end;
    const site = siteAt(text, hint.index, end);
    const value = site && valueAfter(text, site);
    if (!site || !value) continue;
    const isFound = isSecret(text.slice(value.start, value.end), site.label, site.name, value.standing);
    if (isFound) yield { kind: KINDS[site.label], start: value.start, end: value.end };
    if (isFound || value.end - value.start > LONGEST_READ_TWICE) hints.lastIndex = value.end;
  }
}

function siteAt(text: string, hint: number, end: number): Site | undefined {
  const before = text.slice(Math.max(0, hint - LONGEST_LEAD), hint);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const head = NAME_START.exec(line.slice(-80))?.[0] ?? '';
  const name = head + text.slice(hint, end);
  const lead = line.slice(0, line.length - head.length);
  // In a sentence or a heading, the word before is part of the label: "API key", "public key".
  const wordBefore = /^[a-z]+$/i.test(name) ? (/\b[a-z]+ $/i.exec(lead.slice(-20))?.[0] ?? '') : '';
  const label = labelOf(wordBefore + name);
  return label && { name, label, lead, end };
}

function valueAfter(text: string, site: Site): Value | undefined {
  const { name, label, lead, end } = site;
  SIGN.lastIndex = end;
  const { xml, code, quote, remark, sign = '' } = SIGN.exec(text)?.groups ?? {};
  const at = SIGN.lastIndex;
  if (at === 0) return undefined;
  // A full stop ends a sentence, and a bar with no space is a pattern's "or".
  if (name.endsWith('.') || (sign === '|' && lead !== '')) return undefined;
  if (xml === '>') return { start: at, end: text.indexOf('<', at), standing: 'data' };

  const isSpace = sign !== '' && !/[=:]/.test(sign);
  const isFlag = name.startsWith('--') && sign === ' ';
  const closer = closerAfter(lead + text.slice(end, at));
  const string = stringAt(text, at);
  // The quote after the label in `input("Password: ")` opens nothing.
  if (string && !quote && !code && !xml && text[string.start - 1] === closer) return undefined;
  const isAssigned = Boolean(xml) || isFlag || (code ? code.includes('=') : !isSpace);
  if (string) return { ...string, standing: isAssigned ? 'quoted' : 'unsure' };

  const word = wordAt(text, at, closer, /[?&;](?= ?$)/.exec(lead.slice(-2))?.[0]);
  const first = text.slice(word.start, word.end);
  if (isFlag) return first.startsWith('-') ? undefined : { ...word, standing: 'data' };
  if (isSpace && (quote || /^[\w-]+=[^=]/.test(first))) return undefined;
  // A path or an ARN has colons too, and after one space any word may follow "token".
  if (sign === ':' && /[^\s"'-]$/.test(lead)) return undefined;
  if (isSpace && label !== 'password' && (sign === ' ' || name === 'PASS') && !looksRandom(first)) return undefined;
  // A comma or a bracket makes it an argument or a member, and `passwd:` starts that program's messages.
  const isInCode = /[)\]}]/.test(closer ?? '') || (text[word.end] === ',' && /\s|^$/.test(text[word.end + 1] ?? ''));
  if (isSpace || remark || isInCode || `${name}${sign[0]}` === 'passwd:') return { ...word, standing: 'unsure' };
  if (sign === '=') return { ...(isInEnvironmentList(text, site, at) ? phraseAt(text, at) : word), standing: 'data' };
  const isSetting = sign.includes('=') ? lead === '' : SETTING_LEAD.test(lead) && sign !== ':';
  return isSetting && text[word.end] !== ';' ? settingAt(text, at, name) : { ...word, standing: 'unsure' };
}

/** A line of YAML or INI. Words after a generated one are part of it, unless they are a remark or another field. */
export function settingAt(text: string, at: number, name: string): Value {
  const phrase = phraseAt(text, at);
  const words = text.slice(phrase.start, phrase.end).split(' ');
  const [first = '', ...rest] = words;
  const hasRemark = isProse(words.join(' ')) || rest.some((word) => /[=:]$|\w=|^[-–]$/.test(word));
  if (hasRemark && looksGenerated(first)) return { start: at, end: at + first.length, standing: 'data' };
  const isFewWords = words.length === 2 && !isVariableName(name) && !words.some((word) => looksGenerated(word, 4));
  return { ...phrase, standing: hasRemark || isFewWords ? 'unsure' : 'data' };
}

/** `env` quotes nothing, so in its list a value runs to the end of its line. A shell's command line has one word there. */
function isInEnvironmentList(text: string, { name, lead, end }: Site, at: number): boolean {
  if (lead !== '' || !VARIABLE_LINE.test(`${name}=`)) return false;
  const phrase = phraseAt(text, at);
  const next = text.slice(phrase.end, phrase.end + 100);
  const isAboveAnother = next.startsWith('\n') && VARIABLE_LINE.test(next.slice(1));
  const above = text.slice(Math.max(0, end - name.length - LONGEST_LEAD), end - name.length).split('\n');
  const isInList = isAboveAnother || VARIABLE_LINE.test(above.at(-2) ?? '');
  return isInList && !/ (?:-|\S*[=/.]|[&|;])/.test(text.slice(at, phrase.end));
}
