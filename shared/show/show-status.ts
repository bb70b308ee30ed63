import type { State } from '../engine/reply';
import type { Diagnostic } from '../format/diagnostic';
import type { Spotlight } from '../terminal/spotlight';
import type { CommandRunner } from './command-runner';
import type { DueLine } from './due-line';
import type { Hold } from './output-source';

export interface WaitCount {
  readonly number: number;
  readonly total: number;
}

export interface ShowStatus {
  readonly phase: CommandRunner['phase'];
  /** What the running command has stopped for. */
  readonly hold?: Hold;
  /** Which of the running command's waits that is, counted from 1, and how many are known. */
  readonly wait?: WaitCount;
  /** What Next would type. A hidden answer's text is left out. */
  readonly due?: DueLine;
  /** The text that Next would spotlight first. */
  readonly dueMark?: string;
  readonly spotlight?: Spotlight;
  /** Next would enter the line. */
  readonly isDueTyped: boolean;
  /** A real program has a part in the running command. */
  readonly isReal: boolean;
  readonly state: State;
  readonly position: number;
  /** The script's step that is running, from its first wait or question on. */
  readonly stepInside?: number;
  /** The line being typed, as far as it shows. */
  readonly line: string;
  /** The line was typed or edited by hand. */
  readonly isByHand: boolean;
  /** Enter did nothing on this line, because it has no answer. */
  readonly isLineHeld: boolean;
  /** Why it is held, if a second Enter would send it to the real program. */
  readonly caution?: string;
  readonly exited: boolean;
  readonly notes: readonly string[];
  readonly missed?: string;
  readonly refusal?: Diagnostic;
  readonly mash: boolean;
  readonly autoplay: boolean;
}

/** Undefined unless the command stands at a wait. */
export function waitCountOf({
  hold,
  holdsPassed,
  source,
}: NonNullable<CommandRunner['running']>): WaitCount | undefined {
  if (hold?.kind !== 'wait') return undefined;
  const { output, answers } = source.reply;
  const total = output.filter(({ kind }) => kind === 'wait').length;
  // A real pager may have taken more keys than the demo has waits.
  return { number: Math.min(total, holdsPassed - answers.length + 1), total };
}
