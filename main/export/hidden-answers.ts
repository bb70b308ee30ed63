import escapeRegExp from 'escape-string-regexp';
import { Budget, FOR_AN_EXPORT } from '../../shared/engine/budget';
import { playScript } from '../../shared/engine/play-script';
import { HIDDEN } from '../../shared/engine/reply';
import { type Demo, rebuildDemo } from '../../shared/format/demo';
import { joinLines, splitLines } from '../../shared/format/lines';
import { checksumOf, isPrivateLine } from '../../shared/format/portable';
import type { ScriptedAnswer } from '../../shared/format/script';
import { escapeTemplate } from '../../shared/format/template';
import type { Place } from '../../shared/format/token';

/** A text such as `postgres` or `1234`, which a demo may well show for other reasons than that it is a password. */
const ORDINARY = /^(?:.{1,5}|\p{L}\p{Ll}{1,11}|\p{Lu}{1,12}|\d{1,8})$/u;
/** A shorter answer is a key to press, and stands in every text. */
const SHORTEST_WORTH_A_WARNING = 4;

/** A fixed text that a variable with a hidden answer is compared with, or set to. */
interface Value {
  readonly text: string;
  readonly place: Place;
  readonly isTested: boolean;
  /** The variable is not asked for, but made from one that is, so an answer may be only a part of the text. */
  readonly isDerived: boolean;
}

/**
 * The demo with dots in place of each answer to an `@ask-hidden`. Each answer has its own number of dots, in the script and
 * in the tests alike, so the script takes the same branches.
 */
export function withoutHiddenAnswers(demo: Demo): Demo {
  const variables = hiddenVariablesOf(demo);
  if (variables.size === 0) return demo;
  const values = [...valuesOf(demo, variables)];
  const { shown, hidden } = scriptedAnswersOf(demo);
  const secrets = secretsAmong(hidden, shown, values);
  const dots = secrets.map((secret, index) => [secret, HIDDEN + '•'.repeat(index)] as const);
  const withDots = replacerOf(dots, 'g');

  const files = new Map([...demo.texts].map(([file, text]) => [file, splitLines(text)]));
  const dotLine = ({ file, line }: Place, startOfValue: (source: string) => number): void => {
    const source = files.get(file)?.[line - 1] ?? '';
    const start = startOfValue(source);
    files.get(file)?.splice(line - 1, 1, source.slice(0, start) + withDots(source.slice(start)));
  };
  for (const { place, text } of hidden) dotLine(place, (source) => source.length - text.length);
  for (const { place } of values) dotLine(place, (source) => source.indexOf('=') + 1);
  warnOfOrdinaryWords(demo, files, secrets);

  // The page holds the names of files too, and those may be written in any letter case.
  const anywhere = replacerOf(
    dots.filter(([secret]) => !ORDINARY.test(secret)),
    'gi',
  );
  const texts = new Map([...files].map(([file, lines]) => [anywhere(file), anywhere(joinLines(lines))]));
  const tested = values.filter(({ text, isTested }) => isTested && withDots(text) !== text);
  return {
    ...rebuildDemo({ ...demo, rulesFile: anywhere(demo.rulesFile) }, texts),
    checksums: new Map(tested.map(({ text }) => [withDots(text), checksumOf(text)])),
  };
}

/** The variables that can come to hold a hidden answer, and for each whether it is derived. */
function hiddenVariablesOf({ responses }: Demo): Map<string, boolean> {
  const variables = new Map<string, boolean>();
  const madeFrom = new Map<string, Set<string>>();
  for (const { statements } of responses.values()) {
    for (const statement of statements) {
      if (statement.kind === 'ask' && statement.isHidden) variables.set(statement.name.text, false);
      if (statement.kind !== 'assign') continue;
      for (const part of statement.template)
        if (typeof part !== 'string')
          madeFrom.set(part.text, (madeFrom.get(part.text) ?? new Set<string>()).add(statement.name.text));
    }
  }
  for (const name of variables.keys())
    for (const derived of madeFrom.get(name) ?? []) if (!variables.has(derived)) variables.set(derived, true);
  return variables;
}

function* valuesOf({ responses }: Demo, variables: ReadonlyMap<string, boolean>): Generator<Value> {
  for (const { statements } of responses.values()) {
    // One name may serve for a password in one place, and for a yes or no in another.
    const lastAskedOpenly = new Map<string, boolean>();
    for (const statement of statements) {
      if (statement.kind === 'ask') lastAskedOpenly.set(statement.name.text, !statement.isHidden);
      const test = 'test' in statement ? statement.test : undefined;
      const assignment = statement.kind === 'assign' && statement.template.length === 1 ? statement : undefined;
      const [name = '', text] = [(test ?? assignment)?.name.text, test?.value.text ?? assignment?.template[0]];
      const isDerived = variables.get(name);
      if (typeof text === 'string' && isDerived !== undefined && !lastAskedOpenly.get(name))
        yield { text, place: statement.place, isTested: test !== undefined, isDerived };
    }
  }
}

/** An answer that no question of the script takes could be meant for a hidden one, so it counts as hidden. */
function scriptedAnswersOf(demo: Demo): Record<'shown' | 'hidden', ScriptedAnswer[]> {
  const { openingAnswers, steps } = demo.script;
  const shown = new Set<ScriptedAnswer>();
  const budget = new Budget(FOR_AN_EXPORT);
  for (const { step, reply } of playScript(demo)) {
    for (const [index, answer] of (step?.answers ?? openingAnswers).entries())
      if (reply.answers[index]?.isHidden === false) shown.add(answer);
    budget.spend(reply);
    if (budget.lacks) break;
  }
  const all = [...openingAnswers, ...steps.flatMap(({ answers }) => answers)];
  return { shown: [...shown], hidden: all.filter((answer) => !shown.has(answer)) };
}

/** What the script answers, and what the tests expect: a speaker may type the password by hand. */
function secretsAmong(
  hidden: readonly ScriptedAnswer[],
  shown: readonly ScriptedAnswer[],
  values: readonly Value[],
): string[] {
  const otherUses = new Set([...shown, ...values.filter(({ isTested }) => !isTested)].map(({ text }) => text));
  const expected = values.filter(({ text, isTested }) => isTested && !(ORDINARY.test(text) && otherUses.has(text)));
  const whole = [...hidden, ...expected.filter(({ isDerived }) => !isDerived)].flatMap(({ text }) => text || []);
  const derived = expected.filter(({ text }) => text !== '' && !whole.some((secret) => text.includes(secret)));
  return [...new Set([...whole, ...derived.map(({ text }) => text)])];
}

/** Finds each text also as `@print` and `@set` spell it. */
function replacerOf(replacements: readonly (readonly [string, string])[], flags: string): (text: string) => string {
  if (replacements.length === 0) return (text) => text;
  const spellings = replacements.flatMap(([from, to]) => [[from, to] as const, [escapeTemplate(from), to] as const]);
  const table = new Map([...spellings.map(([from, to]) => [from.toLowerCase(), to] as const), ...spellings]);
  const longestFirst = spellings.map(([from]) => from).sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map((from) => escapeRegExp(from)).join('|'), flags);
  return (text) => text.replace(pattern, (found) => table.get(found) ?? table.get(found.toLowerCase()) ?? HIDDEN);
}

function warnOfOrdinaryWords(demo: Demo, files: ReadonlyMap<string, string[]>, secrets: readonly string[]): void {
  for (const secret of secrets) {
    if (!ORDINARY.test(secret) || secret.length < SHORTEST_WORTH_A_WARNING) continue;
    const word = new RegExp(`(?<![\\p{L}\\d])${escapeRegExp(secret)}(?![\\p{L}\\d])`, 'u');
    const [place] = [...files].flatMap(([file, lines]) => {
      const index = lines.findIndex((line) => word.test(line) && !isPrivateLine(demo, file, line));
      return index < 0 ? [] : `${file}:${index + 1}`;
    });
    if (place)
      console.error(`standin: ${place}: a hidden answer is also an ordinary word here, so the export may hold it.`);
  }
}
