import { allVariableUses, variableUses } from '../check/variables';
import { type Output, textOf } from '../engine/output';
import { playScriptBriefly } from '../engine/play-script';
import type { Variables } from '../engine/reply';
import { stateWith } from '../engine/reply';
import { runResponse } from '../engine/run';
import { type Demo, includesOf, responseNamed } from '../format/demo';
import type { ResponseFile } from '../format/response';

/** One distinct thing that a response can do. */
export interface Outcome {
  /** The prompt and the command before it, if a command plays it. */
  readonly echo: string;
  readonly output: readonly Output[];
  readonly text: string;
  /** Each state that leads here, such as `thread=2`. None if the response looks at no variable. */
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

/** What the script's steps get from `response`, then what only other states would. */
export function outcomesOf(demo: Demo, response: ResponseFile): Outcomes {
  const { visits, afterStart } = scriptedVisits(demo, response);
  const family = withIncludes(demo, response);
  const statements = family.reduce((sum, member) => sum + member.statements.length, 1);
  const found = new Map<string, Outcome>();
  let runsLeft = Math.max(1, Math.min(MOST_RUNS + visits.length, MOST_STATEMENTS / statements));
  let textLeft = MOST_TEXT;

  const attempt = (variables: Variables): Trial => {
    const trial = tryOut(demo, response, variables);
    runsLeft -= trial.outcome.refusal ? MOST_RUNS : 1;
    textLeft -= trial.outcome.text.length;
    return trial;
  };
  const keep = ({ outcome, state }: Trial, step?: number): void => {
    const key = JSON.stringify(outcome.effects) + outcome.text;
    const known = found.get(key) ?? outcome;
    found.set(key, known);
    const isReached = step === undefined && known.steps.length > 0;
    if (state !== '' && !isReached && !known.states.includes(state)) known.states.push(state);
    if (step !== undefined && !known.steps.includes(step)) known.steps.push(step);
  };
  const hasBudget = (): boolean => runsLeft > 0 && textLeft > 0;

  for (const { step, variables } of visits) if (hasBudget()) keep(attempt(variables), step);

  // Decide one tested variable at a time, so that only states which make a difference are tried.
  const command = demo.rules.find((rule) => responseNamed(demo, rule.file) === response)?.command.text;
  const base =
    visits[0]?.variables ?? new Map(command === undefined ? afterStart : [...afterStart, ['command', command]]);
  const undecided: (readonly [string, string])[][] = visits.length > 0 && !family.some(hasTests) ? [] : [[]];
  const valuesOf = valuesWorthTrying(demo, family);
  for (let decided = undecided.pop(); decided; decided = undecided.pop()) {
    if (!hasBudget()) return { all: [...found.values()], isPartial: true };
    const trial = attempt(new Map([...base, ...decided]));
    const open = trial.tested.find((name) => !decided.some(([other]) => other === name));
    if (open === undefined) keep(trial);
    else for (const value of valuesOf(open).toReversed()) undecided.push([...decided, [open, value]]);
  }
  return { all: [...found.values()], isPartial: false };
}

function hasTests(response: ResponseFile): boolean {
  return variableUses(response).some((use) => use.role === 'tested');
}

function scriptedVisits(
  demo: Demo,
  response: ResponseFile,
): { visits: { step: number; variables: Variables }[]; afterStart: Variables } {
  const visits: { step: number; variables: Variables }[] = [];
  let afterStart: Variables = new Map();
  let step = -1;
  const entered = (played: ResponseFile, variables: Variables): void => {
    if (played === response && visits.length < MOST_RUNS) visits.push({ step, variables: new Map(variables) });
  };
  for (const { reply } of playScriptBriefly(demo, { entered })) if (step++ === -1) afterStart = reply.state.variables;
  return { visits, afterStart };
}

function withIncludes(demo: Demo, response: ResponseFile): ResponseFile[] {
  const family = new Set([response]);
  for (const member of family) for (const name of includesOf(member)) family.add(responseNamed(demo, name) ?? member);
  return [...family];
}

/** The values that the response tests a variable for, and one that it does not. */
function valuesWorthTrying(demo: Demo, family: readonly ResponseFile[]): (name: string) => string[] {
  const uses = family.flatMap(variableUses);
  return (name) => {
    const tested = new Set(
      uses.flatMap((use) => (use.role === 'tested' && use.name.text === name ? [use.value ?? ''] : [])),
    );
    const set = allVariableUses(demo).flatMap((use) =>
      use.name.text === name && use.value !== undefined ? [use.value] : [],
    );
    return [...tested, [...set, '', '(other)'].find((value) => !tested.has(value)) ?? ''];
  };
}

interface Trial {
  readonly outcome: Outcome;
  readonly state: string;
  /** The variables tested before the response itself set them, in order. */
  readonly tested: string[];
}

const LONGEST_VALUE = 60;

function tryOut(demo: Demo, response: ResponseFile, variables: Variables): Trial {
  const assigned = new Map<string, string>();
  const [read, tested] = [new Set<string>(), new Set<string>()];
  const { output, refusal } = runResponse(demo, response, stateWith(variables), {
    assigned: (name, value) => assigned.set(name, value),
    read(name, purpose) {
      if (assigned.has(name)) return;
      read.add(name);
      if (purpose === 'test') tested.add(name);
    },
  });
  const describe = (name: string, value = ''): string =>
    value === '' ? `${name} unset` : `${name}=${value.slice(0, LONGEST_VALUE)}`;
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
    state: [...read].map((name) => describe(name, variables.get(name))).join(', '),
    tested: [...tested],
  };
}
