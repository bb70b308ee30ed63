import { playScript } from '../engine/play-script';
import { type Demo, responseNamed, withIncludes } from '../format/demo';
import type { Statement } from '../format/directive';
import { splitLines } from '../format/lines';
import type { ResponseFile } from '../format/response';
import { builtInVariables, variableUses } from '../format/variables';
import { type Block, type LineSpan, outlineOf, type Part } from './outline';

/** The lines of a response that are one step's answer, and what would take their place. */
export interface AnswerSite extends LineSpan {
  /** The innermost block that holds them. */
  readonly block: Block;
  /** The new answer, less the lines that it has in common with the other branches. */
  readonly lines: readonly string[];
  /** Those of the old lines that are no part of the answer, such as assignments and notes. */
  readonly effects: readonly string[];
  /** The old lines also say what is printed in other states, so they have to stay. */
  readonly servesOtherStates: boolean;
}

const SHOWING: readonly Statement['kind'][] = ['lines', 'print', 'write', 'clear', 'sleep', 'wait', 'ask'];

/** Narrows the answer of the script's `step` down to the branch that the step takes, as far as `answer` allows. */
export function answerSiteOf(demo: Demo, response: ResponseFile, step: number, answer: readonly string[]): AnswerSite {
  const source = splitLines(demo.texts.get(response.file) ?? '');
  const linesOf = (parts: readonly Part[]): string[] => parts.flatMap(({ start, end }) => source.slice(start, end));
  const performed = performedBy(demo, step);
  const asked = askedIn([response]);

  const includedBy = (statements: readonly Statement[]): ResponseFile[] =>
    statements.flatMap((each) => (each.kind === 'include' ? (responseNamed(demo, each.file) ?? []) : []));
  const shows = (statements: readonly Statement[]): boolean => statements.some(({ kind }) => SHOWING.includes(kind));
  const isOfAnswer = ({ statements }: Part): boolean =>
    shows(statements) ||
    includedBy(statements).some((file) => withIncludes(demo, file).some((member) => shows(member.statements))) ||
    variableUses({ ...response, statements }).some(({ name }) => asked.has(name.text));
  const branchesOnState = ({ statements }: Part): boolean =>
    statements.some((each) => 'test' in each && !asked.has(each.test?.name.text ?? '')) ||
    includedBy(statements).some((file) => dependsOnState(demo, file));

  const siteIn = (block: Block, lines: readonly string[]): AnswerSite => {
    const parts = block.parts.filter(isOfAnswer);
    const [fork, ...otherForks] = parts.filter(branchesOnState);
    const taken = otherForks.length === 0 && fork?.branches.find(({ opener }) => opener && performed.has(opener));
    if (fork && taken) {
      const at = parts.indexOf(fork);
      const own = between(linesOf(parts.slice(0, at)), linesOf(parts.slice(at + 1)), lines);
      if (own) return siteIn(taken, own);
    }
    const [start, end] = [parts[0]?.start ?? block.start, parts.at(-1)?.end ?? block.start];
    const effects = block.parts.filter((part) => part.start >= start && part.end <= end && !parts.includes(part));
    return { block, start, end, lines, effects: linesOf(effects), servesOtherStates: fork !== undefined };
  };
  return siteIn(outlineOf(response), answer);
}

/** Whether something other than the command's own line and answers decides what a response does. */
export function dependsOnState(demo: Demo, response: ResponseFile): boolean {
  const family = withIncludes(demo, response);
  const given = new Set([...askedIn(family), ...builtInVariables(demo)]);
  return family.flatMap(variableUses).some(({ role, name }) => role === 'tested' && !given.has(name.text));
}

export function askedIn(responses: Iterable<ResponseFile>): Set<string> {
  const statements = [...responses].flatMap((response) => response.statements);
  return new Set(statements.flatMap((each) => (each.kind === 'ask' ? [each.name.text] : [])));
}

function performedBy(demo: Demo, step: number): Set<Statement> {
  const performed = new Set<Statement>();
  for (const turn of playScript(demo, { performed: (statement) => performed.add(statement) })) {
    if (turn.step === demo.script.steps[step]) break;
    performed.clear();
  }
  return performed;
}

/** What `lines` has between `head` and `tail`, whatever the pauses among those. Undefined if it starts or ends otherwise. */
function between(head: readonly string[], tail: readonly string[], lines: readonly string[]): string[] | undefined {
  const isShown = (line: string): boolean => !line.startsWith('@sleep ');
  const shown = [...lines.entries()].filter(([, line]) => isShown(line));
  const [first, last] = [head.filter(isShown), tail.filter(isShown)];
  const tailAt = shown.length - last.length;
  const fits =
    first.length <= tailAt &&
    first.every((line, index) => line === shown[index]?.[1]) &&
    last.every((line, index) => line === shown[tailAt + index]?.[1]);
  return fits ? lines.slice((shown[first.length - 1]?.[0] ?? -1) + 1, shown[tailAt]?.[0]) : undefined;
}
