import { matchGlob } from '../engine/glob';
import { LiteralIndex } from '../engine/literal-index';
import { findRewrite, findRule } from '../engine/match';
import type { Demo } from '../format/demo';
import { type Diagnostic, error, warning } from '../format/diagnostic';
import { oddCharacterIn } from '../format/near-miss';
import { quote } from '../format/quote';
import type { Rewrite, Rule } from '../format/rules';

const MOST_ORIGINS = 64;

export function* checkRules(demo: Demo): Generator<Diagnostic> {
  const seen = new Map<string, Rule>();
  const patterns = new LiteralIndex<Rule>();
  const rewritesByResult = new LiteralIndex<Rewrite>();
  for (const rewrite of demo.rewrites) rewritesByResult.add([rewrite.to.text], rewrite);
  for (const { from, to } of demo.rewrites) yield* [from, to].flatMap(oddCharacterIn);
  for (const { short, long } of demo.aliases.values()) yield* [short, long].flatMap(oddCharacterIn);
  for (const rule of demo.rules) {
    const { text, place } = rule.command;
    const key = `${rule.kind === 'pattern'} ${text.normalize()}`;
    const earlier = seen.get(key);
    if (earlier) {
      const message = `${quote(text)} already has a rule on line ${earlier.command.place.line}, and the first one wins. For two answers, use @if in one file.`;
      yield error(place, 'repeated-rule', message);
      continue;
    }
    seen.set(key, rule);
    yield* oddCharacterIn(rule.command);
    const cause = rule.kind === 'pattern' ? shadowOf(rule, patterns) : diversionOf(demo, rule, rewritesByResult);
    if (cause) yield warning(place, 'unreachable-rule', `Typing ${quote(text)} never reaches this rule: ${cause}`);
    if (rule.kind === 'pattern') patterns.add(text.split('*'), rule);
  }
}

/** A glob that matches another one, stars and all, matches all that the other can. */
function shadowOf(rule: Rule, earlier: LiteralIndex<Rule>): string | undefined {
  const wider = earlier
    .candidates(rule.command.text)
    .find((pattern) => matchGlob(pattern.command.text, rule.command.text));
  return wider && `the pattern on line ${wider.command.place.line} takes it first. Put the narrower pattern first.`;
}

function diversionOf(demo: Demo, rule: Rule, rewritesByResult: LiteralIndex<Rewrite>): string | undefined {
  const command = rule.command.text;
  const culprit = findRewrite(demo, command.normalize());
  if (!culprit) return undefined;
  // Undo the rewrites, last first, to find the lines that might still arrive here.
  const origins = [{ line: command, above: Infinity }];
  for (const { line, above } of origins) {
    if (findRule(demo, line)?.rule === rule) return undefined;
    for (const { from, to } of rewritesByResult.candidates(line)) {
      if (origins.length < MOST_ORIGINS && from.place.line < above && line.startsWith(to.text))
        origins.push({ line: from.text + line.slice(to.text.length), above: from.place.line });
    }
  }
  return `the @rewrite on line ${culprit.from.place.line} changes it first. Narrow the rewrite, or name the rewritten command here.`;
}
