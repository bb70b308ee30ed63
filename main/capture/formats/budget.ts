import { lineNumberAt } from '../../../shared/format/lines';
import { Failure } from '../../files/failure';

/** Spends `amount` on what stands at `offset` in the file. Call it before doing the work. */
export type Spend = (amount: number, offset: number) => void;

/** Limits what a small file may grow into. The file is refused, for `cause`, at the line where `most` is used up. */
export function budgetFor(name: string, text: string, most: number, cause: string): Spend {
  let left = most;
  return (amount, offset) => {
    left -= amount;
    if (left < 0) throw new Failure(`${name}:${lineNumberAt(text, offset)}: ${cause}.`);
  };
}
