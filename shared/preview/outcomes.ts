import { type Output, textOf } from '../engine/output';
import { playScriptBriefly } from '../engine/play-script';
import type { Variables } from '../engine/reply';
import { stateWith } from '../engine/reply';
import type { Observer } from '../engine/run';
import { runResponse } from '../engine/run';
import { type Demo, responseNamed, withIncludes } from '../format/demo';
import { quote } from '../format/quote';
import type { ResponseFile } from '../format/response';
import { allVariableUses, TIME_IN_SCRIPT, variableUses } from '../format/variables';

/** One distinct thing that a response can do. */
export interface Outcome {
  /** The prompt and the command before it, if a command plays it. */
  readonly echo: string;
  readonly output: readonly Output[];
  readonly text: string;
  /** Each state that leads here, such as `thread=2`. None if the steps alone tell it from the others. */
  readonly states: string[];
  /** Such as `at=end`. */
  readonly effects: readonly string[];
  /** The indexes of the script steps that reach it; -1 is the start-up. */
  readonly steps: number[];
  readonly refusal?: string;
}

export interface Outcomes {
  readonly all: readonly Outcome[];
  /** There may be more: the search was cut short to keep typing quick. */
  readonly isPartial: boolean;
}

/** Bounds on the search for one keystroke: statements run, and text compared. */
const MOST_STATEMENTS = 400_000;
const MOST_TEXT = 32_000_000;
const MOST_RUNS = 600;

/** All that decides what a response does. */
interface Circumstances {
  readonly variables: Variables;
  readonly answers: readonly string[];
}

/** A variable that was tested as the response found it, or as the answer with this index left it. */
interface Choice {
  readonly name: string;
  readonly answer?: number;
}

type Decision = Choice & { readonly value: string };

/** What the script's steps get from `response`, then what only other states and other answers would. */
export function outcomesOf(demo: Demo, response: ResponseFile): Outcomes {
  const { visits, afterStart } = scriptedVisits(demo, response);
  const family = withIncludes(demo, response);
  const statements = family.reduce((sum, member) => sum + member.statements.length, 1);
  const found = new Map<string, Outcome>();
  const reached = new Map<string, Outcome>();
  let runsLeft = Math.max(1, Math.min(MOST_RUNS + visits.length, MOST_STATEMENTS / statements));
  let textLeft = MOST_TEXT;

  const attempt = (circumstances: Circumstances): Trial => {
    const trial = tryOut(demo, response, circumstances);
    runsLeft -= trial.outcome.refusal ? MOST_RUNS : 1;
    textLeft -= trial.outcome.text.length;
    return trial;
  };
  const keep = ({ outcome, state }: Trial, step?: number): void => {
    const effects = JSON.stringify(outcome.effects);
    const unechoed = effects + textOf(outcome.output.filter(({ kind }) => kind !== 'answer'));
    // The search borrows the first step's answers, and their echo makes no new outcome of what another step gets.
    const scripted = step === undefined ? reached.get(unechoed) : undefined;
    const known = found.get(effects + outcome.text) ?? scripted ?? outcome;
    if (known === outcome) found.set(effects + outcome.text, outcome);
    if (step !== undefined) reached.set(unechoed, known);
    const isReached = step === undefined && known.steps.length > 0;
    if (state !== '' && !isReached && !known.states.includes(state)) known.states.push(state);
    if (step !== undefined && !known.steps.includes(step)) known.steps.push(step);
  };
  const hasBudget = (): boolean => runsLeft > 0 && textLeft > 0;

  for (const visit of visits) if (hasBudget()) keep(attempt(visit), visit.step);

  // Decide one tested variable at a time, so that only states which make a difference are tried.
  const command = demo.rules.find((rule) => responseNamed(demo, rule.file) === response)?.command.text;
  const base = visits[0] ?? {
    variables: new Map(command === undefined ? afterStart : [...afterStart, ['command', command]]),
    answers: [],
  };
  const undecided: Decision[][] = visits.length > 0 && !family.some(hasTests) ? [] : [[]];
  const valuesOf = valuesWorthTrying(demo, family, visits);
  for (let decided = undecided.pop(); decided; decided = undecided.pop()) {
    if (!hasBudget()) return { all: [...found.values()], isPartial: true };
    const trial = attempt(withDecisions(base, decided));
    const open = trial.tested.find(
      ({ name, answer }) => !decided.some((other) => other.name === name && other.answer === answer),
    );
    if (open === undefined) keep(trial);
    else for (const value of valuesOf(open).toReversed()) undecided.push([...decided, { ...open, value }]);
  }
  return { all: [...found.values()], isPartial: false };
}

function withDecisions(base: Circumstances, decisions: readonly Decision[]): Circumstances {
  const [variables, answers] = [new Map(base.variables), [...base.answers]];
  for (const { name, answer, value } of decisions) {
    if (answer === undefined) variables.set(name, value);
    else answers[answer] = value;
  }
  return { variables, answers };
}

function hasTests(response: ResponseFile): boolean {
  return variableUses(response).some((use) => use.role === 'tested');
}

function scriptedVisits(
  demo: Demo,
  response: ResponseFile,
): { visits: (Circumstances & { step: number })[]; afterStart: Variables } {
  const visits: (Circumstances & { step: number })[] = [];
  let afterStart: Variables = new Map();
  let [step, answersTaken] = [-1, 0];
  const entered = (played: ResponseFile, variables: Variables): void => {
    if (played !== response || visits.length >= MOST_RUNS) return;
    const answers = (demo.script.steps[step]?.answers ?? demo.script.openingAnswers).slice(answersTaken);
    visits.push({ step, variables: new Map(variables), answers: answers.map(({ text }) => text) });
  };
  for (const { reply } of playScriptBriefly(demo, { entered, answered: () => answersTaken++ })) {
    if (step++ === -1) afterStart = reply.state.variables;
    answersTaken = 0;
  }
  return { visits, afterStart };
}

/** The values that the response tests a variable for, and one that it does not. */
function valuesWorthTrying(
  demo: Demo,
  family: readonly ResponseFile[],
  visits: readonly Circumstances[],
): (choice: Choice) => string[] {
  const uses = family.flatMap(variableUses);
  return ({ name, answer }) => {
    const tested = new Set(
      uses.flatMap((use) => (use.role === 'tested' && use.name.text === name ? [use.value ?? ''] : [])),
    );
    const set = allVariableUses(demo).flatMap((use) =>
      use.name.text === name && use.value !== undefined ? [use.value] : [],
    );
    return [
      ...tested,
      [...(answer === undefined ? set : visits.flatMap(({ answers }) => answers[answer] ?? [])), '', '(other)'].find(
        (value) => !tested.has(value),
      ) ?? '',
    ];
  };
}

interface Trial {
  readonly outcome: Outcome;
  readonly state: string;
  /** What was tested before the response itself set it, in order. */
  readonly tested: Choice[];
}

const LONGEST_VALUE = 60;

function tryOut(demo: Demo, response: ResponseFile, { variables, answers }: Circumstances): Trial {
  const assigned = new Map<string, string>();
  const answerIn = new Map<string, number>();
  const [read, tested] = [new Map<string, Choice>(), new Map<string, Choice>()];
  let answersTaken = 0;
  const observer: Observer = {
    assigned: (name, value) => assigned.set(name, value),
    answered(name) {
      assigned.delete(name);
      answerIn.set(name, answersTaken++);
    },
    read(name, purpose) {
      if (assigned.has(name)) return;
      const choice = { name, answer: answerIn.get(name) };
      read.set(`${choice.answer} ${name}`, choice);
      if (purpose === 'test') tested.set(`${choice.answer} ${name}`, choice);
    },
  };
  const { output, refusal } = runResponse(demo, response, stateWith(variables), {
    answers,
    isUnattended: true,
    observer,
  });
  const describe = (name: string, value = ''): string =>
    value === '' ? `${name} unset` : `${name}=${value.slice(0, LONGEST_VALUE)}`;
  const describeChoice = ({ name, answer }: Choice): string =>
    answer === undefined ? describe(name, variables.get(name)) : `answer ${quote(answers[answer] ?? '')}`;
  const outcome: Outcome = {
    echo: variables.has('command') ? `${variables.get('prompt')}${variables.get('command')}\n` : '',
    output,
    text: textOf(output),
    states: [],
    effects: [...assigned].map(([name, value]) => describe(name, value)),
    steps: [],
    refusal: refusal?.message,
  };
  return {
    outcome,
    state: [...read.values()]
      .filter(({ name }) => name !== TIME_IN_SCRIPT)
      .map(describeChoice)
      .join(', '),
    tested: [...tested.values()],
  };
}
