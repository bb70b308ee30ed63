import { slipsBetween } from '../format/near-miss';
import type { Rule } from '../format/rules';

const SHORTEST_CORRECTED = 4;
const SHORTEST_WITH_TWO_SLIPS = 6;

/** The single rule within a slip or two of `key`. `rules` are by their commands, in lower case as `key` is. */
export function findNearest(rules: ReadonlyMap<string, Rule>, key: string): Rule | undefined {
  if ([...key].length < SHORTEST_CORRECTED) return undefined;
  const digitsOf = (text: string): string => text.match(/\p{Nd}+/gu)?.join(' ') ?? '';
  const digits = digitsOf(key);
  let fewest = key.length < SHORTEST_WITH_TWO_SLIPS ? 1 : 2;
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
