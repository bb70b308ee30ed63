import { slipsBetween } from '../format/near-miss';
import type { Rule } from '../format/rules';

const SHORTEST_CORRECTED = 4;
const SHORTEST_WITH_TWO_SLIPS = 6;

const digitsOf = (text: string): string => text.match(/\p{Nd}+/gu)?.join(' ') ?? '';
const mostSlipsIn = (text: string): number => (text.length < SHORTEST_WITH_TWO_SLIPS ? 1 : 2);

/** The single rule within a slip or two of `key`. `rules` are by their commands, in lower case as `key` is. */
export function findNearest(rules: ReadonlyMap<string, Rule>, key: string): Rule | undefined {
  if ([...key].length < SHORTEST_CORRECTED) return undefined;
  const digits = digitsOf(key);
  let fewest = mostSlipsIn(key);
  let nearest: Rule[] = [];
  for (const [command, rule] of rules) {
    const slips = slipsBetween(key, command, fewest);
    if (slips === Infinity || digitsOf(command) !== digits) continue;
    nearest = slips < fewest ? [rule] : [...nearest, rule];
    fewest = slips;
  }
  const [rule, rival] = nearest;
  return rival ? undefined : rule;
}

/** Whether `line`, which is not `command`, may have been meant for it. */
export function isSlipFor(line: string, command: string): boolean {
  const spaced = [line, command].map((text) => text.trim().replace(/\s+/g, ' '));
  const [typed = '', meant = ''] = spaced.map((text) => text.toLowerCase());
  // Another letter case alone is another command, as `-d` is beside `-D`.
  if (typed === meant) return spaced[0] === spaced[1];
  if (slipsBetween(typed, meant, mostSlipsIn(typed)) === Infinity || digitsOf(typed) !== digitsOf(meant)) return false;
  // Any short word is one key away from many commands, so it takes the same letters in another order.
  const isShort = Math.max(typed.length, meant.length) < SHORTEST_CORRECTED;
  return !isShort || [...typed].sort().join('') === [...meant].sort().join('');
}
