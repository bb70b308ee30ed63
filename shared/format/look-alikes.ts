// Characters that word processors, web pages and other keyboard layouts put in the place of plain ones.

interface Kind {
  readonly name: string;
  readonly pattern: RegExp;
  plain(character: string): string;
}

/** Cyrillic and Greek letters, above the Latin ones that they look like. */
const FOREIGN = 'аеорсухіјѕАВЕКМНОРСТХІЈЅονΑΒΕΖΗΙΚΜΝΟΡΤΥΧ';
const LATIN = 'aeopcyxijsABEKMHOPCTXIJSovABEZHIKMNOPTYX';

/** Joiners and the ideographic space are left out, since emoji and some scripts need them. */
const INVISIBLE: readonly Kind[] = [
  { name: 'a no-break space', pattern: /[\u00a0\u2007\u202f]/, plain: () => ' ' },
  { name: 'a typographic space', pattern: /[\u2000-\u200a\u205f]/, plain: () => ' ' },
  {
    name: 'an invisible character',
    pattern: /[\u00ad\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/,
    plain: () => '',
  },
];

const KINDS: readonly Kind[] = [
  ...INVISIBLE,
  { name: 'an invisible joiner', pattern: /\u200c|\u200d|\ufe0f/, plain: () => '' },
  { name: 'a typographic dash', pattern: /[\u2010-\u2015\u2212]/, plain: (dash) => (dash === '—' ? '--' : '-') },
  { name: 'a curly quote', pattern: /[‘’‚“”„]/, plain: (mark) => ('‘’‚'.includes(mark) ? "'" : '"') },
  { name: 'an ellipsis', pattern: /…/, plain: () => '...' },
  { name: 'a full-width character', pattern: /[\u3000\uff01-\uff5e]/, plain: (wide) => wide.normalize('NFKC') },
  {
    name: 'a Cyrillic or Greek letter',
    pattern: new RegExp(`[${FOREIGN}]`),
    plain: (letter) => LATIN.charAt(FOREIGN.indexOf(letter)),
  },
];

const patternOf = (kinds: readonly Kind[]): RegExp =>
  new RegExp(kinds.map(({ pattern }) => pattern.source).join('|'), 'g');
export const INVISIBLE_CHARACTER = patternOf(INVISIBLE);
const ODD_CHARACTER = patternOf(KINDS);
const QUOTED = /"[^"]*"|'[^']*'/g;

const kindOf = (character: string): Kind | undefined => KINDS.find(({ pattern }) => pattern.test(character));
const plainFor = (character: string): string => kindOf(character)?.plain(character) ?? character;

/** The same for all texts that look alike. A word processor makes either dash of two hyphens. */
export function appearanceOf(text: string): string {
  return text.replace(ODD_CHARACTER, plainFor).replaceAll('--', '-');
}

/** Such as `a no-break space (U+00A0)`, for the first character of `text` that is odd and is not in `other`. */
export function nameOddCharacter(text: string, other = ''): string | undefined {
  const character = text.match(ODD_CHARACTER)?.find((odd) => !other.includes(odd));
  const code = character?.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return character && `${kindOf(character)?.name} (U+${code})`;
}

/**
 * The command as it would be typed, if it has a character that nobody means: an invisible one, or a look-alike that
 * stands outside quotes, in a word with a Latin letter, in a line that is otherwise ASCII.
 */
export function retyped(command: string): { typed: string; oddity: string } | undefined {
  if (command.search(ODD_CHARACTER) < 0) return undefined;
  let typed = command.replace(INVISIBLE_CHARACTER, plainFor);
  if (/^\p{ASCII}*$/u.test(appearanceOf(typed.replace(QUOTED, '')))) {
    const plain = (part: string): string =>
      /^["']/.test(part) || !/[a-z]/i.test(part) ? part : part.replace(ODD_CHARACTER, plainFor);
    typed = typed.replace(new RegExp(`${QUOTED.source}|[^ "']+`, 'g'), plain);
  }
  const firstChange = command.split('').findIndex((character, index) => character !== typed[index]);
  const oddity = firstChange < 0 ? undefined : nameOddCharacter(command.charAt(firstChange));
  return oddity === undefined ? undefined : { typed, oddity };
}
