import { slice, type Token } from './token';

/** Literal text, and the names of variables to put between it. */
export type Template = readonly (string | Token)[];

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = { e: '\x1b', r: '\r', n: '\n', t: '\t', '\\': '\\', $: '$' };
const SPECIAL = /\\([ernt\\$])|\\x([0-9a-fA-F]{2})|\$\{([^{}]*)\}/g;

/** The escape character before a colour or another sequence, as people write it in any language. */
export const WRITTEN_ESCAPE = /\\(?:[eE]|033|x1[bB]|u001[bB])(?=\[[\d;?]*[a-zA-Z])/;

/** Any other backslash stays as it is, so most Windows paths need no escaping. */
export function parseTemplate(source: Token): Template {
  const parts: (string | Token)[] = [];
  let literal = '';
  let position = 0;
  for (const match of source.text.matchAll(SPECIAL)) {
    const [whole, simple, hex] = match;
    literal += source.text.slice(position, match.index);
    position = match.index + whole.length;
    if (simple) literal += SIMPLE_ESCAPES[simple];
    else if (hex) literal += String.fromCharCode(Number.parseInt(hex, 16));
    else {
      parts.push(literal, slice(source, match.index + 2, position - 1));
      literal = '';
    }
  }
  parts.push(literal + source.text.slice(position));
  return parts;
}

const SPELLINGS = new Map(Object.entries(SIMPLE_ESCAPES).map(([letter, character]) => [character, `\\${letter}`]));

/** The template that expands to exactly `text`. */
export function escapeTemplate(text: string): string {
  return text.replace(
    /[\\\p{Cc}]|\$(?=\{)/gu,
    (character) => SPELLINGS.get(character) ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
