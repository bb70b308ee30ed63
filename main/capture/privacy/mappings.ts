import { KINDS, settingAt } from './labelled';
import { type Label, labelOf } from './labels';
import type { Found, TextRange } from './range';
import { stringAt, wordAt } from './value-ends';
import { isSecret, type Standing } from './values';

// Secrets in YAML and indented JSON whose label is on another line. Output is cut short and mixed with other text, so
// no parser would take it: this goes by indents alone.

const ENTRY = /^([ \t]*(?:- +)?)(?:"([^"\n]{1,100})" ?|([\w./-]{1,100})):(?: +|$)/gm;
/** A name and its value on one line, as in compact JSON and in YAML's flow style. */
const PAIR = /\b(?:name|key)\\?"?: ?\\?["']?([\w./-]{1,100})\\?["']?, ?\\?"?value\\?"?: ?/gi;
const BLOCK_MARK = /(?:[|>][+-]?)? *\n/y;
const LINE = /([ \t]*)(.*)\n?/y;

interface Entry {
  readonly key: string;
  readonly indent: number;
  /** Where its value starts. */
  readonly at: number;
  readonly siblings: Map<string, Entry>;
  readonly parent?: Entry;
}

export function* secretsInMappings(text: string): Generator<Found> {
  for (const { 0: whole, 1: name = '', index } of text.matchAll(PAIR)) {
    const label = labelOf(name);
    const value = stringAt(text, index + whole.length) ?? wordAt(text, index + whole.length, '}');
    if (label && isSecret(text.slice(value.start, value.end), label, name, 'data'))
      yield { ...value, kind: KINDS[label] };
  }
  const textOf = (entry: Entry | undefined): string => {
    const value = entry && (stringAt(text, entry.at) ?? wordAt(text, entry.at));
    return value ? text.slice(value.start, value.end) : '';
  };
  for (const entry of entriesOf(text)) {
    const { key, siblings, parent } = entry;
    const isSecretData =
      /^(?:data|stringData)$/.test(parent?.key ?? '') && textOf(parent?.siblings.get('kind')) === 'Secret';
    const nameEntry = ['name', 'key', 'parameterkey'].map((each) => siblings.get(each)).find(Boolean);
    const name = /^(?:parameter)?value$/i.test(key) ? textOf(nameEntry ?? undefined) || (parent?.key ?? '') : key;
    const label: Label | undefined = isSecretData ? 'password' : labelOf(name);
    BLOCK_MARK.lastIndex = entry.at;
    const isBlock = BLOCK_MARK.test(text);
    // A label with its value beside it is read with the rest of its line.
    if (!label || (name === key && !isSecretData && !isBlock)) continue;
    for (const value of isBlock ? blockAt(text, BLOCK_MARK.lastIndex, entry) : [scalarAt(text, entry.at, name)])
      if (isSecret(text.slice(value.start, value.end), label, name, value.standing))
        yield { start: value.start, end: value.end, kind: isSecretData ? 'secret data' : KINDS[label] };
  }
}

function entriesOf(text: string): Entry[] {
  const entries: Entry[] = [];
  let lineEnd = -1;
  for (const { 0: whole, 1: lead = '', 2: quoted, 3: bare = '', index } of text.matchAll(ENTRY)) {
    const between = text.slice(lineEnd + 1, index);
    const indent = lead.length;
    let above = entries.at(-1);
    // A line that is no entry and is indented less, such as `---` or `},`, has ended the mappings inside it.
    const outdent = Math.min(indent, ...new Set(between.match(/^ *[^\s#]/gm)?.map(deepestLeftOpen)));
    while (above && above.indent > outdent) above = above.parent;
    const isSibling = above?.indent === indent;
    const siblings = (isSibling && !lead.includes('-') && above?.siblings) || new Map<string, Entry>();
    const key = quoted ?? bare;
    const entry = { key, indent, at: index + whole.length, siblings, parent: isSibling ? above?.parent : above };
    siblings.set(key.toLowerCase(), entry);
    entries.push(entry);
    lineEnd = text.indexOf('\n', index);
  }
  return entries;
}

/** `start` is a line's indent and first character. A bracket or a list's mark may stand at the indent of its own entry. */
function deepestLeftOpen(start: string): number {
  return start.length - (/[\]}]$| -$/.test(start) ? 1 : 2);
}

type Scalar = TextRange & { readonly standing: Standing };

function scalarAt(text: string, at: number, name: string): Scalar {
  const string = stringAt(text, at);
  return string ? { ...string, standing: 'quoted' } : settingAt(text, at, name);
}

/** The lines below an entry that are its text, and no entries of their own. A private key is left to its own reader. */
function* blockAt(text: string, start: number, { indent, at, key }: Entry): Generator<Scalar> {
  const isLiteral = /[|>]/.test(text[at] ?? '');
  for (let next = start; next < text.length; ) {
    LINE.lastIndex = next;
    const [, lead = '', line = ''] = LINE.exec(text) ?? [];
    if (lead.length <= indent || /^(?:- |-----BEGIN|#)|:(?: |$)/.test(line)) return;
    const value = scalarAt(text, next + lead.length, key);
    next = LINE.lastIndex;
    yield isLiteral ? value : { ...value, standing: 'unsure' };
  }
}
