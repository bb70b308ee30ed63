import type { Command, Option } from 'commander';

/**
 * Puts back the `--` before a real program, for a shell that has dropped it: in `record -o x cdb -g app.exe`, `-g` is
 * cdb's. The program starts at the first word that is neither an option of ours nor the demo.
 */
export function withDoubleDash(args: readonly string[], standin: Command): readonly string[] {
  const command = standin.commands.find((known) => known.name() === args[0]);
  if (!command) return args;
  const { registeredArguments, options } = command;
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const { operands, places } = scan(args.slice(0, end), options);
  const live = options.find(({ long }) => long === '--live');
  if (!registeredArguments.some(({ variadic }) => variadic) && !(live && places.has(live))) return args;

  // What the command cannot do without comes before its program.
  const needed = options.filter((option) => option.mandatory || option === live);
  const earliest = Math.max(0, ...needed.map((option) => places.get(option) ?? end));
  const ownCount = registeredArguments.filter(({ variadic }) => !variadic).length;
  const isInPlace = end < args.length && operands.length <= ownCount;
  const demoCount = registeredArguments.filter(({ variadic, required }) => required && !variadic).length;
  const start = operands.slice(demoCount).find((place) => place > earliest);
  return isInPlace || start === undefined ? args : [...args.slice(0, start), '--', ...args.slice(start)];
}

/** Where the words that are no option stand, and where each option first does. */
function scan(
  args: readonly string[],
  options: readonly Option[],
): { operands: number[]; places: Map<Option, number> } {
  const [operands, places] = [[] as number[], new Map<Option, number>()];
  for (let at = 1; at < args.length; at++) {
    const word = args[at] ?? '';
    const option = options.find(
      ({ short, long }) => word === long || word.startsWith(`${long}=`) || (short && word.startsWith(short)),
    );
    if (!word.startsWith('-')) operands.push(at);
    if (option && !places.has(option)) places.set(option, at);
    const takesNextWord = option?.required && (word === option.long || word === option.short);
    if (takesNextWord) at++;
  }
  return { operands, places };
}
