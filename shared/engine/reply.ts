import type { Diagnostic } from '../format/diagnostic';
import type { CommandHistory } from './history';
import type { Output } from './output';

/** Stands for a hidden answer, whatever its length. */
export const HIDDEN = '••••';

export type Variables = ReadonlyMap<string, string>;

/** The place in the talk. The state is its one owner. */
export interface ScriptPlace {
  /** The index of the waiting step. */
  readonly position: number;
  /** Where the talk goes on from, if the last detour turns out to have skipped steps. */
  readonly skippedTo?: number;
}

/** All that one command hands on to the next. It is never changed, so an old state is as good as it was. */
export interface State extends ScriptPlace {
  readonly variables: Variables;
  /** The variables that hold a hidden answer, or were made from one. */
  readonly hidden: ReadonlySet<string>;
  readonly history?: CommandHistory;
  /** What Enter on an empty line repeats. */
  readonly lastCommand: string;
}

export interface Answer {
  readonly text: string;
  readonly isHidden: boolean;
}

export interface Question {
  readonly kind: 'question';
  readonly isHidden: boolean;
}

/** The result of one command, or of the start-up. */
export interface Reply {
  readonly output: readonly Output[];
  readonly state: State;
  /** It stopped here, for want of an answer. The output and the state are those so far. */
  readonly question?: Question;
  /** The answers that it took. */
  readonly answers: readonly Answer[];
  /** The index of the script's step that the line was taken for. */
  readonly step?: number;
  readonly notes: readonly string[];
  readonly exited: boolean;
  /** False for a command that has no rule and is no housekeeping. An empty line and a comment need neither. */
  readonly understood: boolean;
  /** Roughly how much it took: statements run and variables copied. */
  readonly work: number;
  /** How much it printed, noted and assigned, in characters. */
  readonly size: number;
  /** A limit was passed: there is no output, and the variables are as they were. */
  readonly refusal?: Diagnostic;
}

/** The state before a start-up, or one made up for a preview. */
export function stateWith(variables: Iterable<readonly [string, string]>): State {
  return { variables: new Map(variables), hidden: new Set(), lastCommand: '', position: 0 };
}

export function promptOf(state: State): string {
  return state.variables.get('prompt') ?? '';
}

/** The variables as a person may be shown them. */
export function visibleVariables({ variables, hidden }: State): [name: string, value: string][] {
  return [...variables].map(([name, value]) => [name, hidden.has(name) ? HIDDEN : value]);
}
