import { Budget } from '../engine/budget';
import { knownCommands } from '../engine/match';
import { textOf } from '../engine/output';
import type { Turn } from '../engine/play-script';
import type { Reply } from '../engine/reply';
import type { Demo } from '../format/demo';
import { type Diagnostic, error, type Fix, replacement, warning } from '../format/diagnostic';
import { limitedSuggestions, oddCharacterIn } from '../format/near-miss';
import { quote } from '../format/quote';
import type { Step } from '../format/script';
import { startOf } from '../format/token';
import { plural } from '../plural';
import { lastingLinesOf } from '../terminal/lasting-lines';
import { SCROLLBACK } from '../terminal/screen-record';
import { hasMark } from '../terminal/spotlight';

const PAST_THE_BUDGET = {
  work: 'The script has run millions of directives by now, so a jump far past here may not bring the variables with it.',
  size: 'The script has printed or stored more than 64 MB by now, so a jump past here shows only the last step.',
};

export function* checkScript(demo: Demo, turns: readonly Turn[]): Generator<Diagnostic> {
  const suggest = limitedSuggestions();
  const refusals = new Set<string>();
  const budget = new Budget();
  for (const { step, reply } of turns) {
    budget.spend(reply);
    if (reply.refusal) {
      const where = `${reply.refusal.file}:${reply.refusal.line}`;
      if (!refusals.has(where)) yield reply.refusal;
      refusals.add(where);
    }
    if (!reply.refusal) yield* checkAnswers(demo, step, reply);
    if (step && !reply.refusal) yield* checkMarks(step, reply);
    // A real program would get it as it is written.
    if (step && reply.understood && !step.isComment) yield* oddCharacterIn({ text: step.command, place: step.place });
    if (!step || reply.understood) continue;
    const { hint, fixes } = suggest(step.command, () => knownCommands(demo));
    const create: Fix = { kind: 'create-rule', title: `Add a rule for ${quote(step.command)}`, command: step.command };
    const message = `The step ${quote(step.command)} matches no rule.${hint || ' Add a rule for it.'}`;
    // Showing off an error message may be the point of the step.
    const report = demo.written.has('unknown') || reply.output.length > 0 ? warning : error;
    yield report(step.place, 'unmatched-step', message, ...fixes, create);
  }
  const unplayed = demo.script.steps[turns.length - 1];
  if (unplayed && turns.at(-1)?.reply.exited) {
    yield warning(
      unplayed.place,
      'unreachable-step',
      'The show has ended by @exit before this step. Move the step up, or remove it.',
    );
  } else if (budget.lacks) {
    const place = (unplayed ?? turns.at(-1)?.step)?.place ?? startOf(demo.rulesFile);
    yield warning(place, 'limit', `${PAST_THE_BUDGET[budget.lacks]} The steps from here on were not checked.`);
  }
}

function* checkAnswers(
  { script, scriptFile, rulesFile }: Demo,
  step: Step | undefined,
  { answers: taken }: Reply,
): Generator<Diagnostic> {
  const given = step?.answers ?? script.openingAnswers;
  const subject = step ? `The step ${quote(step.command)}` : 'The start-up';
  for (const { text, place, goesStraightOn } of given) {
    if (goesStraightOn || text === text.trimEnd()) continue;
    const spaces = text.length - text.trimEnd().length;
    const atEnd = { ...place, column: place.column + place.length - spaces, length: spaces };
    yield warning(
      atEnd,
      'stray-spaces',
      `The space at the end counts: this answers ${quote(text)}.`,
      replacement('', 'Remove it'),
    );
  }
  const spare = given[taken.length];
  if (spare) {
    const message = `${subject} asks ${plural(taken.length, 'question')}, so this is never typed. Remove it, or add an @ask to the response.`;
    yield warning(spare.place, 'unused-answer', message, replacement('', 'Remove it'));
  }
  const missing = taken.length - given.length;
  if (missing <= 0 || (!step && script.steps.length === 0)) return;
  const last = given.at(-1)?.place ?? step?.place;
  const add: Fix = {
    kind: 'replace',
    title: 'Add @answer',
    text: last ? '\n@answer'.repeat(missing) : '@answer\n'.repeat(missing),
    place: last && { ...last, column: last.column + last.length, length: 0 },
  };
  const message = `${subject} asks ${plural(taken.length, 'question')}, and the script answers ${given.length}. Unattended, the rest get an empty line. Add an @answer for each.`;
  yield warning(step?.place ?? startOf(scriptFile ?? rulesFile), 'unanswered-question', message, add);
}

function* checkMarks({ command, marks }: Step, { output }: Reply): Generator<Diagnostic> {
  const lines = marks.length > 0 ? lastingLinesOf(textOf(output)) : [];
  const inReach = lines.slice(-SCROLLBACK);
  for (const { text, place } of marks.filter((mark) => !hasMark(inReach, mark.text))) {
    const why = hasMark(lines, text)
      ? `has ${quote(text)} only above the last ${SCROLLBACK} lines`
      : `does not leave ${quote(text)} on the screen`;
    const message = `The step ${quote(command)} ${why}, so this spotlight is skipped.`;
    yield warning(place, 'unmatched-mark', message, replacement('', 'Remove it'));
  }
}
