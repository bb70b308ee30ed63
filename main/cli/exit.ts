import { CommanderError } from 'commander';
import { Refusal } from '../../shared/edit/change';
import { showControls } from '../../shared/format/quote';
import { causeOf, Failure } from '../files/failure';

export const EXIT = { fine: 0, fault: 1, usage: 2 } as const;

/** Says what went wrong, never with a stack trace. */
export function exitCodeOf(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.fine : EXIT.usage;
  const message =
    thrown instanceof Failure || thrown instanceof Refusal ? thrown.message : `Unexpected failure: ${causeOf(thrown)}`;
  process.stderr.write(`standin: ${message.split('\n').map(showControls).join('\n')}\n`);
  return EXIT.fault;
}
