import { forgivenCommand } from '../engine/match';
import { textOf } from '../engine/output';
import { firstChangedTurn, playScript, type Turn } from '../engine/play-script';
import { timeInScript } from '../engine/recurrences';
import { type Reply, stateWith } from '../engine/reply';
import { runResponse } from '../engine/run';
import type { Demo } from '../format/demo';
import { joinLines, splitLines } from '../format/lines';
import { parseResponse } from '../format/response';
import { builtInVariables, TIME_IN_SCRIPT } from '../format/variables';
import { type AnswerSite, answerSiteOf, askedIn, dependsOnState } from './answer-site';
import { responseTo } from './branch';
import { afterChanges, type Change, type EditableDemo, Refusal, write } from './change';
import { newFileName } from './commands';
import { giveOwnResponse } from './own-rule';
import { setAnswers } from './script';
import { type AnswerText, assignmentLine } from './spelling';

export interface NewAnswer {
  /** The lines of a response that plays it. */
  readonly response: readonly string[];
  /** For its questions. */
  readonly answers: readonly AnswerText[];
}

/** One way to write the answer in. `closing` are the lines that must follow it. */
type Rewrite = (closing: readonly string[]) => Change[];

/**
 * Makes the script's step `index` play `answer`. It still sets the variables and the prompt that it did, and every other
 * step plays as before: of the possible rewrites, the plainest is taken for which a replay of the script shows that.
 */
export function replaceAnswer(start: EditableDemo, index: number, answer: NewAnswer): Change[] {
  const before = [...playScript(start.demo)];
  const old = before[index + 1];
  if (!old?.step) throw new Refusal(`The script ends before step ${index + 1}.`);
  const answers = withHiddenTextKept(start.demo, old, answer);
  const isAsking = answers.length > 0 || old.step.answers.length > 0;
  const scripted = isAsking ? [setAnswers(start, old.step, answers)] : [];
  const wanted = textOf(replyOf(start.demo, { ...answer, answers }).output);

  let disturbed: number | undefined;
  for (const rewrite of rewritesOf(start, index, answer.response)) {
    const tryWith = (closing: readonly string[]): { changes: Change[]; demo: Demo; turns: Turn[] } => {
      const changes = [...rewrite(closing), ...scripted];
      const { demo } = afterChanges(start, changes);
      return { changes, demo, turns: [...playScript(demo)] };
    };
    const bare = tryWith([]);
    // The old answers to questions are put back only if a later step turns out to need them.
    for (const spared of [
      askedIn([...start.demo.responses.values(), ...bare.demo.responses.values()]),
      new Set<string>(),
    ]) {
      const { changes, turns } = tryWith(lostEffects(start.demo, old, bare.turns[index + 1], spared));
      disturbed = firstChangedTurn(before, turns.with(Math.min(index + 1, turns.length - 1), old));
      if (disturbed === undefined && textOf(turns[index + 1]?.reply.output ?? []) === wanted) return changes;
    }
  }
  const trouble = disturbed === undefined ? 'its command would not get it' : `step ${disturbed} would change with it`;
  throw new Refusal(`Step ${index + 1} cannot take this answer, because ${trouble}. Nothing has been changed.`);
}

function* rewritesOf(start: EditableDemo, index: number, lines: readonly string[]): Generator<Rewrite> {
  const typed = start.demo.script.steps[index]?.command ?? '';
  const parting = giveOwnResponse(start, forgivenCommand(start.demo, typed) ?? typed);
  const { demo, files } = afterChanges(start, parting);
  const response = responseTo(demo, typed);
  if (!response) return;
  const { file } = response;
  const test = `${TIME_IN_SCRIPT}=${timeInScript(demo, index)}`;
  const withLines = (edit: (source: string[]) => string[]): Change[] => [
    ...parting,
    write(file, joinLines(edit(splitLines(files.get(file) ?? '')))),
  ];

  // A file that has just been made holds nothing of the author's.
  if (parting.length > 0 && !dependsOnState(demo, response)) yield (closing) => withLines(() => [...lines, ...closing]);
  if (response.flat) {
    // Flat conditionals cannot nest, but an included file has a condition of its own.
    const moved = newFileName({ demo, files }, `${typed} before`);
    yield (closing) => [
      write(moved, files.get(file) ?? ''),
      ...withLines(() => [`@if ${test}`, ...lines, ...closing, '@else', `@include ${moved}`, '@endif']),
    ];
    return;
  }
  const site = answerSiteOf(demo, response, index, lines);
  const fresh = (closing: readonly string[]): string[] => [...site.lines, ...site.effects, ...closing];
  if (!site.servesOtherStates) yield (closing) => withLines((source) => inPlace(source, site, fresh(closing)));
  yield (closing) => withLines((source) => inOwnBranch(source, site, test, fresh(closing)));
}

function inPlace(source: readonly string[], { start, end }: AnswerSite, lines: readonly string[]): string[] {
  return [...source.slice(0, start), ...lines, ...source.slice(end)];
}

function inOwnBranch(source: readonly string[], site: AnswerSite, test: string, lines: readonly string[]): string[] {
  const { block, start, end } = site;
  const fillsAnElse = block.opener?.kind === 'else' && start === block.start && end === block.end;
  if (fillsAnElse) return [...source.slice(0, start - 1), `@elif ${test}`, ...lines, ...source.slice(start - 1)];
  return inPlace(source, site, [`@if ${test}`, ...lines, '@else', ...source.slice(start, end), '@endif']);
}

/** The lines that do what the `old` turn did besides printing, and the new one does not. A hidden answer is never spelled out. */
function lostEffects(demo: Demo, { reply: old }: Turn, now: Turn | undefined, spared: ReadonlySet<string>): string[] {
  if (!now) return [];
  const [was, is] = [old.state.variables, now.reply.state.variables];
  const setByEngine = builtInVariables(demo).filter((name) => name !== 'prompt');
  const lost = [...new Set([...was.keys(), ...is.keys()])]
    .filter((name) => !spared.has(name) && !setByEngine.includes(name) && !old.state.hidden.has(name))
    .filter((name) => (was.get(name) ?? '') !== (is.get(name) ?? ''));
  const notes = old.notes.filter((note) => !now.reply.notes.includes(note)).map((note) => `@note ${note}`);
  const ending = old.exited && !now.reply.exited ? ['@exit'] : [];
  return [...lost.map((name) => assignmentLine(name, was.get(name) ?? '')), ...notes, ...ending];
}

/** A recording never holds what was typed unseen, so the script's own text for that stays. */
function withHiddenTextKept(demo: Demo, old: Turn, answer: NewAnswer): AnswerText[] {
  const hidden = old.reply.answers.filter(({ isHidden }) => isHidden).values();
  const taken = replyOf(demo, answer).answers;
  return answer.answers.map((each, at) =>
    taken[at]?.isHidden && each.text === '' ? { ...each, text: hidden.next().value?.text ?? '' } : each,
  );
}

function replyOf(demo: Demo, { response, answers }: NewAnswer): Reply {
  const options = { answers: answers.map(({ text }) => text), isUnattended: true };
  return runResponse(demo, parseResponse('', joinLines(response)), stateWith([]), options);
}
