import type { RealAnswer, RealLine } from '../../../shared/refresh/real-answer';
import type { FoundPrompt } from '../../program/prompt-finder';
import type { SeenLine } from '../read/seen';
import { styledStart } from '../read/styled-row';
import { PAGINATION } from './paging';

/** A step that has been typed, and the prompt that it ended at, if the program went on. */
export interface RealTurn extends Omit<RealAnswer, 'lines'> {
  readonly command: string;
  /** How often Enter had been pressed before it, and by its end. */
  readonly entersBefore: number;
  readonly entersAfter: number;
  readonly prompt?: FoundPrompt;
  /** That prompt was given up with Ctrl+C, and drawn again below. */
  readonly discardsLine: boolean;
  /** gdb asked whether to go on where the demo does not, which is no part of the answer. */
  readonly hidesPagination: boolean;
}

/** Cuts the run's lines at those on which Enter was pressed. */
export function answersOf(turns: readonly RealTurn[], lines: readonly SeenLine[]): RealAnswer[] {
  const entered = lines.flatMap(({ enters = 0 }, index) => Array<number>(enters).fill(index));
  // Some shells redraw a two-line prompt as one line when a command is entered.
  const movedUp = (turn: number): number => {
    const endsInCommand = (index: number): boolean | undefined =>
      lines[index]?.text.trimEnd().endsWith(turns[turn]?.command ?? '');
    const at = entered[turns[turn]?.entersBefore ?? -1] ?? 0;
    return Number(endsInCommand(at) === false && endsInCommand(at - 1) === true);
  };
  return turns.map(
    ({ step, prompt, doubt, linesAfterPager, discardsLine, hidesPagination, entersBefore, entersAfter }, turn) => {
      const start = (entered[entersBefore] ?? lines.length) - movedUp(turn) + 1;
      const promptAt = (entered[entersAfter] ?? lines.length) - (discardsLine ? (prompt?.height ?? 1) : 0);
      const end = promptAt - Math.max(movedUp(turn + 1), (prompt?.height ?? 1) - 1);
      const whole = lines
        .slice(start, Math.max(start, end))
        .filter(({ text }) => !(hidesPagination && PAGINATION.test(text)))
        .map(({ styled }): RealLine => ({ kind: 'line', text: styled }));
      const open =
        prompt?.lead && promptAt >= start ? styledStart(lines[promptAt]?.styled ?? '', prompt.lead.length) : '';
      return {
        step,
        doubt,
        linesAfterPager,
        lines: open === '' ? whole : [...whole, { kind: 'line', text: open, isOpen: true }],
      };
    },
  );
}
