import type { Diagnostic } from '../format/diagnostic';
import type { Output } from './output';

export type Variables = ReadonlyMap<string, string>;

/** All that one command hands on to the next. It is never changed, so an old state is as good as it was. */
export interface State {
  readonly variables: Variables;
  /** What Enter on an empty line repeats. */
  readonly lastCommand: string;
  /** The index of the script's waiting step. This is the one owner of the place in the talk. */
  readonly position: number;
}

/** The result of one command, or of the start-up. */
export interface Reply {
  readonly output: readonly Output[];
  readonly state: State;
  readonly notes: readonly string[];
  readonly exited: boolean;
  /** False for a command that has no rule. An empty line and a comment need none. */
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
  return { variables: new Map(variables), lastCommand: '', position: 0 };
}

export function promptOf(state: State): string {
  return state.variables.get('prompt') ?? '';
}
