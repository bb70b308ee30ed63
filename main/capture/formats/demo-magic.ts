import type { Session } from '../../../shared/capture/session';
import { lineNumberAt } from '../../../shared/format/lines';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { Failure } from '../../files/failure';
import { looksTyped } from '../prompts/shapes';
import { budgetFor } from './budget';
import { commandsIn, LEADS_A_COMMAND, shellTokens } from './shell-syntax';
import { StepList, unansweredSteps } from './step-list';

const COLOURS = 'BLACK BLUE GREEN GREY CYAN RED PURPLE BROWN WHITE BOLD COLOR_RESET'.split(' ');
const MOST_CHARACTERS = 4 * 2 ** 20;

export function isDemoMagic(start: string, name: string): boolean {
  if (/^[ \t]*(?:\.|source) .*demo-?magic/m.test(start)) return true;
  return (start.startsWith('#!') || /\.(?:ba|z)?sh$/i.test(name)) && /^[ \t]*pei? +["'$]/m.test(start);
}

/** What `pe`, `pei` and `p` type, in the order in which it is written. The rest of the script is never seen. */
export function readDemoMagic(name: string, script: string): Session {
  const steps = new StepList();
  const variables = new Map(COLOURS.map((colour) => [colour, '']));
  const spend = budgetFor(name, script, MOST_CHARACTERS, 'with its variables filled in, the script passes 4 MB here');
  for (const { words, comments, at } of statementsOf(name, script)) {
    const read = (word: string): string => valueOfWord(word, variables, ({ length }) => spend(length, at));
    const [verb = '', ...rest] = words;
    if (!/^(?:pe|pei|p)$/.test(verb)) {
      assign(words, variables, read);
      continue;
    }
    for (const comment of comments) steps.note(comment);
    const typed = stripEscapes(rest.map(read).join(' '));
    const isPretended = verb === 'p' && !typed.trimStart().startsWith('#');
    if (isPretended && !looksTyped(typed.trim())) steps.note(typed);
    else {
      for (const lines of commandsIn(typed.split('\n'))) {
        if (isPretended) steps.note('The demo-magic script typed this without running it.');
        steps.add(unansweredSteps(lines));
      }
    }
  }
  return steps.finish();
}

/** Each simple command, with the comments on the lines just above it, and its offset. */
function* statementsOf(name: string, script: string): Generator<{ words: string[]; comments: string[]; at: number }> {
  let [words, comments]: [string[], string[]] = [[], []];
  let [previous, start] = ['', 0];
  for (const { kind, text, at } of shellTokens(`${script}\n`)) {
    if (kind === 'unclosed') {
      const line = lineNumberAt(script, at);
      throw new Failure(`${name}:${line}: a quote, bracket or here-document that opens here is never closed.`);
    }
    if (words.length === 0) start = at;
    if (kind === 'word' && (words.length > 0 || !LEADS_A_COMMAND.test(text))) words.push(text);
    if (kind === 'comment' && !/^!|^\s*(?:pe|pei|p) /.test(text)) comments.push(text.replace(/^#+/, ''));
    if (kind === 'operator' && (words.length > 0 || previous === '\n')) {
      if (words.length > 0) yield { words, comments, at: start };
      [words, comments] = [[], []];
    }
    previous = text;
  }
}

/** Keeps the values that are plain text. Any other is not known without running something, so its name stays. */
function assign(words: readonly string[], variables: Map<string, string>, read: (word: string) => string): void {
  for (const word of words) {
    if (/^(?:export|local|readonly|declare)$/.test(word)) continue;
    const [, variable, written = ''] = /^([A-Za-z_]\w*)=(.*)$/s.exec(word) ?? [];
    if (variable === undefined) return;
    const value = read(written);
    if (/^\\(?:033|e|x1b)\[|^\$\(tput /.test(value)) variables.set(variable, '');
    else if (written === '' || /\$\(|`/.test(written)) variables.delete(variable);
    else variables.set(variable, value);
  }
}

const PART =
  /\$'((?:\\.|[^'\\])*)'|'([^']*)'|"((?:\\.|\$\((?:[^()]|\([^()]*\))*\)|[^"\\])*)"|((?:\\.|\$(?!')|[^'"\\$])+)/gs;
const ESCAPE_OR_VARIABLE = /\\(.)|\$(\w+)|\$\{(\w+)(?::?-([^{}]*))?\}/gs;
const C_ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', e: '\x1b', "'": "'", '"': '"', '\\': '\\' };

/** A word without its quotes, and with the variables whose values are known. `count` is told of each text before it is used. */
function valueOfWord(word: string, variables: ReadonlyMap<string, string>, count: (text: string) => void): string {
  count(word);
  const expand = (text: string, escapable: RegExp): string =>
    text.replace(ESCAPE_OR_VARIABLE, (whole, escaped?: string, bare?: string, braced?: string, fallback?: string) => {
      const value = variables.get(bare ?? braced ?? '');
      count(value ?? '');
      if (escaped === undefined) return value ?? fallback ?? whole;
      if (escaped === '\n') return '';
      return escapable.test(escaped) ? escaped : whole;
    });
  return word.replace(PART, (_, cStyle?: string, single?: string, double?: string, unquoted?: string) => {
    if (cStyle !== undefined) return cStyle.replace(/\\(.)/g, (whole, letter: string) => C_ESCAPES[letter] ?? whole);
    return single ?? (double === undefined ? expand(unquoted ?? '', /./) : expand(double, /["$`\\]/));
  });
}
