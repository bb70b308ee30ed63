import { FONT_FILE } from '../terminal/fonts';
import { type Diagnostic, error, replacement, warning } from './diagnostic';
import { listedLines } from './listed-lines';
import { nameOddCharacter } from './look-alikes';
import { DIGEST } from './mask-choices';
import { MOST_SEARCHES, suggest } from './near-miss';
import { ProblemList } from './problem-list';
import { quote } from './quote';
import { DEFAULT_SETTINGS, isSettingName, SETTING_READERS, type SettingName, type Settings } from './settings';
import { slice, type Token, tokenAt, trim } from './token';
import { FILE_SETTINGS, type FileSetting, RULES_WORDS, spellings } from './vocabulary';

export interface Rule {
  /** `stray` starts with an `@` word that we do not know: a rule only if its file exists. */
  readonly kind: 'command' | 'pattern' | 'stray';
  readonly command: Token;
  readonly file: Token;
}

export interface Rewrite {
  readonly from: Token;
  readonly to: Token;
}

export interface Alias {
  readonly short: Token;
  readonly long: Token;
}

export interface RulesFile {
  readonly rules: Rule[];
  readonly rewrites: Rewrite[];
  /** By their short forms. */
  readonly aliases: Map<string, Alias>;
  /** Each setting's value as written. */
  readonly written: Map<SettingName | FileSetting, Token>;
  readonly settings: Settings;
  readonly maskChoices: { readonly keep: string[]; readonly digests: string[] };
  readonly problems: ProblemList;
}

const ALIAS = '@alias ';
const NOT_A_FONT_FILE =
  '@font needs a .ttf, .otf, .ttc, .woff or .woff2 file in the demo’s folder. For a command "@font", write "@command @font=FILE".';
const NOT_A_DIGEST =
  '@mask needs a digest, so that the text itself is not stored, and this line masks nothing. Give the text to --mask when you record or import.';

export function parseRules(file: string, text: string): RulesFile {
  const parsed: RulesFile = {
    rules: [],
    rewrites: [],
    aliases: new Map(),
    written: new Map(),
    settings: { ...DEFAULT_SETTINGS },
    maskChoices: { keep: [], digests: [] },
    problems: new ProblemList(),
  };
  listedLines(file, text, parsed.problems).forEach((line, index) => {
    if (line.trim() !== '' && !line.startsWith(';')) readLine(parsed, tokenAt(file, index + 1, 0, line));
  });
  return parsed;
}

function readLine(parsed: RulesFile, line: Token): void {
  const first = line.text.indexOf('=');
  const isChoice = /^@(?:keep|mask) /.test(line.text);
  if (isChoice) readMaskChoice(parsed, line);
  // With an `=`, it may also be a rule of a demo that is older than these two words.
  if (isChoice && first < 0) return;
  if (first < 0) {
    const instead = line.text.includes('＝') ? `, only ${nameOddCharacter('＝')}` : '';
    const message = `This line has no "="${instead}, so it is skipped. Write COMMAND=FILE, or start a comment with ";".`;
    parsed.problems.push(warning(line.place, 'no-equals', message, replacement(`; ${line.text}`, 'Make it a comment')));
    return;
  }
  const word = line.text.slice(1, first);
  const value = slice(line, first + 1);
  if (line.text.startsWith('@') && (isSettingName(word) || isFileSetting(word, value))) {
    readSetting(parsed, word, value);
    return;
  }
  if (line.text.startsWith(ALIAS)) {
    readAlias(parsed, { short: trim(slice(line, ALIAS.length, first)), long: trim(value) });
    return;
  }
  const last = line.text.lastIndexOf('=');
  const keyword = /^@(rewrite|command|pattern) /.exec(line.text);
  const left = slice(line, keyword?.[0].length ?? 0, last);
  const right = slice(line, last + 1);
  if (keyword?.[1] === 'rewrite') {
    parsed.rewrites.push({ from: left, to: right });
    return;
  }
  const stray = !keyword && line.text.startsWith('@');
  if (stray && !isChoice)
    parsed.problems.push(unknownSetting(slice(line, 0, first), parsed.problems.length < MOST_SEARCHES));
  const kind = keyword?.[1] === 'pattern' ? 'pattern' : 'command';
  parsed.rules.push({ kind: stray ? 'stray' : kind, command: left, file: trim(right) });
}

function readMaskChoice({ maskChoices, problems }: RulesFile, line: Token): void {
  const { text, place } = slice(line, '@keep '.length);
  if (line.text.startsWith('@keep')) maskChoices.keep.push(text);
  else if (DIGEST.test(text.trim())) maskChoices.digests.push(text.trim());
  else problems.push(warning(place, 'bad-argument', NOT_A_DIGEST));
}

function readAlias({ aliases, problems }: RulesFile, alias: Alias): void {
  const { text, place } = alias.short;
  const earlier = aliases.get(text.normalize());
  if (!/^\S+$/.test(text) || alias.long.text === '')
    problems.push(
      error(
        place,
        'bad-argument',
        'Write "@alias SHORT=LONG", with one word for SHORT. For more than one, use @rewrite.',
      ),
    );
  else if (earlier)
    problems.push(
      error(
        place,
        'repeated-rule',
        `${quote(text)} already has an alias on line ${earlier.short.place.line}, and the first one wins.`,
      ),
    );
  else aliases.set(text.normalize(), alias);
}

/** A demo may be older than `@font`, and have a rule for that command. So only a font's file makes the line a setting. */
function isFileSetting(word: string, value: Token): word is FileSetting {
  return word === 'font' ? FONT_FILE.test(value.text.trim()) : FILE_SETTINGS.some((name) => name === word);
}

function readSetting(parsed: RulesFile, name: SettingName | FileSetting, value: Token): void {
  const earlier = parsed.written.get(name);
  if (earlier) {
    const message = `@${name} is already set on line ${earlier.place.line}, and the first one wins. Remove one of them.`;
    parsed.problems.push(error(value.place, 'repeated-setting', message));
    return;
  }
  parsed.written.set(name, isSettingName(name) ? value : trim(value));
  if (!isSettingName(name)) return;
  const reader = SETTING_READERS[name];
  const read = reader.read(value.text);
  if (read !== undefined) {
    Object.assign(parsed.settings, { [name]: read });
    return;
  }
  const { hint, fixes } = suggest(value.text.trim(), reader.choices ?? []);
  const message = `@${name} needs ${reader.expects}, not ${quote(value.text)}.${hint}`;
  parsed.problems.push(error(value.place, 'bad-argument', message, ...fixes));
}

function unknownSetting(left: Token, maySearch: boolean): Diagnostic {
  if (left.text === '@font') return warning(left.place, 'unknown-directive', NOT_A_FONT_FILE);
  const firstWord = left.text.trim().search(/[ \t]/);
  const word = firstWord < 0 ? left : slice(left, 0, firstWord);
  const { hint, fixes } = suggest(word.text.trim(), maySearch ? spellings(RULES_WORDS) : []);
  const advice = hint || ' For a command that starts with "@", write "@command COMMAND=FILE".';
  return warning(word.place, 'unknown-directive', `Unknown setting ${quote(word.text)}.${advice}`, ...fixes);
}
