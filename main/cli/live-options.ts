import { type Command, Option } from 'commander';
import { DEFAULT_PATIENCE_SECONDS, type LiveSetup } from '../../shared/live/live-setup';
import { amount, failureText, replacement, setUpCommand } from './option-values';

type LiveFlags = Omit<LiveSetup, 'program' | 'folder'> & { readonly live?: boolean };

export function beforeOption(): Option {
  return new Option('--before <command>', 'type this into the program first, off the stage; may be repeated').argParser(
    setUpCommand,
  );
}

export function addLiveOptions(command: Command): Command {
  return command
    .optionsGroup('Live, with the demo as a net:')
    .option('--live', 'run the program that follows --, and let the canned answer take over if it fails')
    .option(
      '--patience <seconds>',
      `how much longer than the canned answer it may be silent (default: ${DEFAULT_PATIENCE_SECONDS})`,
      amount,
    )
    .option('--fail-on <pattern>', 'a regular expression for a line that must not show; may be repeated', failureText)
    .option('--replace <old=new>', 'change this text in the real output; may be repeated', replacement)
    .addOption(beforeOption())
    .option('--prompt <pattern>', 'the real prompt, as text or a regular expression, if it is not found by itself');
}

/**
 * Parts the command line of a live show from its program's. Without `--live`, `--` only ends the options, and a path
 * may follow it.
 */
export function splitOffProgram(args: readonly string[]): { own: readonly string[]; program: readonly string[] } {
  const end = args.indexOf('--');
  const isLive = end >= 0 && args.slice(0, end).includes('--live');
  return isLive ? { own: args.slice(0, end), program: args.slice(end + 1) } : { own: args, program: [] };
}

/** A command's options, with those for a live show gathered under `live`. */
export function withLiveSetup<Options extends LiveFlags>(
  { live, patience, failOn, replace, before, prompt, ...others }: Options,
  program: readonly string[],
  command: Command,
): Omit<Options, keyof LiveFlags> & { live?: LiveSetup } {
  const flags = { patience, failOn, replace, before, prompt };
  const given = command.options.find((option) => Object(flags)[option.attributeName()] !== undefined);
  if (!live && given) command.error(`error: ${given.long} is for a live show. Add --live -- PROGRAM.`);
  if (live && program.length === 0) command.error('error: --live needs a program after --, as in --live -- gdb ./cart');
  return live ? { ...others, live: { program, ...flags } } : others;
}
