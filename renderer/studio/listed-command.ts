import { commandLabel } from '../ui/format';

const KEPT_AT_EACH_END = 120;

/** A command as a list shows it: whole, unless it would fill the list, and then by both its ends. */
export function listedCommand(command: string): string {
  if (command.length <= 2 * KEPT_AT_EACH_END) return commandLabel(command);
  return `${command.slice(0, KEPT_AT_EACH_END)} … ${command.slice(-KEPT_AT_EACH_END)}`;
}
