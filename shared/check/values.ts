import { matchGlob } from '../engine/glob';
import { LiteralIndex } from '../engine/literal-index';
import type { Demo } from '../format/demo';
import { type Diagnostic, type Fix, replacement, warning } from '../format/diagnostic';
import { MOST_SEARCHES, nearMiss } from '../format/near-miss';
import { quote } from '../format/quote';
import type { Place, Token } from '../format/token';
import { builtInVariables } from '../format/variables';

/** What the demo's files can put in one variable. */
interface Settable {
  /** Each literal value, and the first place that sets it. */
  readonly values: Map<string, Place>;
  /** For the values that are built from variables, with a star for each. */
  readonly globs: Set<string>;
}

const MOST_OFFERED = 3;
const NO_VALUES: ReadonlyMap<string, Place> = new Map();

/** A test for a value that nothing sets always goes one way, and nothing on the stage says so. */
export function* checkTestedValues(demo: Demo): Generator<Diagnostic> {
  const { settables, tests } = valuesIn(demo);
  const canBeBuilt = new Map([...settables].map(([name, settable]) => [name, matcherOf(settable.globs)]));
  const typed = new Set(builtInVariables(demo));
  let searches = 0;
  for (const { name, value } of tests) {
    const settable = settables.get(name.text);
    // Every variable starts empty, and a space just after the "=" has a warning of its own.
    if (value.text === '' || settable?.values.has(value.text) || (value.text.startsWith(' ') && name.text !== 'prompt'))
      continue;
    const canBeAnything = name.text !== 'prompt' && typed.has(name.text);
    if (canBeAnything || canBeBuilt.get(name.text)?.(value.text)) {
      if (name.text !== 'prompt' && /\S\s+$/.test(value.text)) yield trailingSpace(name, value);
    } else if (settable) yield neverSet(name, value, searches++ < MOST_SEARCHES ? settable.values : NO_VALUES);
  }
}

/** Tells whether any of `globs` matches a value, without trying them all. */
function matcherOf(globs: ReadonlySet<string>): (value: string) => boolean {
  const index = new LiteralIndex<string>();
  for (const glob of globs) index.add(glob.split('*'), glob);
  return (value) => index.candidates(value).some((glob) => matchGlob(glob, value));
}

function valuesIn(demo: Demo): { settables: Map<string, Settable>; tests: { name: Token; value: Token }[] } {
  const prompt = demo.written.get('prompt');
  const settables = new Map<string, Settable>([
    ['prompt', { values: new Map(prompt && [[prompt.text, prompt.place]]), globs: new Set() }],
  ]);
  const tests: { name: Token; value: Token }[] = [];
  for (const { statements } of demo.responses.values()) {
    for (const statement of statements) {
      if ('test' in statement && statement.test) tests.push(statement.test);
      if (statement.kind !== 'assign' && statement.kind !== 'ask') continue;
      const { name, place } = statement;
      const template = statement.kind === 'ask' ? ['', name] : statement.template;
      const settable = settables.get(name.text) ?? { values: new Map(), globs: new Set() };
      settables.set(name.text, settable);
      const text = template.map((part) => (typeof part === 'string' ? part : '*')).join('');
      const column = name.place.column + name.place.length + 1;
      if (template.length > 1) settable.globs.add(text);
      else if (!settable.values.has(text))
        settable.values.set(text, { ...place, column, length: place.length - column + 1 });
    }
  }
  return { settables, tests };
}

function trailingSpace(name: Token, { text, place }: Token): Diagnostic {
  const message = `The space at the end counts: this tests ${quote(name.text)} for ${quote(text)}. Did you mean ${quote(text.trimEnd())}?`;
  return warning(place, 'stray-spaces', message, replacement(text.trimEnd()));
}

function neverSet(name: Token, { text, place }: Token, values: ReadonlyMap<string, Place>): Diagnostic {
  const known = [...values.keys()].filter((value) => !/\p{Cc}/u.test(value));
  const near =
    known.find((value) => value.trim() === text.trim()) ?? (text.length > 1 ? nearMiss(text, known) : undefined);
  const offered = near === undefined ? known.slice(0, MOST_OFFERED) : [near];
  const fixes: Fix[] = offered.map((value) => replacement(value));
  // The stray space is as often where the value is set.
  if (near?.trimEnd() === text && name.text !== 'prompt')
    fixes.unshift({ kind: 'replace', title: 'Remove the space where it is set', text, place: values.get(near) });
  const hint =
    near !== undefined
      ? ` Did you mean ${quote(near)}?`
      : offered.length > 0
        ? ` It is set to ${offered.map(quote).join(', ')}${known.length > MOST_OFFERED ? ' and more' : ''}.`
        : '';
  return warning(
    place,
    'unset-value',
    `${quote(name.text)} is never set to ${quote(text)}, so this test always goes the same way.${hint}`,
    ...fixes,
  );
}
