import fs from 'node:fs';
import { Command, Option, type OptionValues } from 'commander';
import { version } from '../../package.json';
import { TOOL_NAMES } from '../../shared/format/settings';
import { SYSTEM } from '../systems/this-system';
import { withDoubleDash } from './double-dash';
import { addExportOptions } from './export-options';
import type { Invocation } from './invocation';
import { addLiveOptions, beforeOption, splitOffProgram, withLiveSetup } from './live-options';
import { amount, ignoredText, keptText, maskedText, replacement, stepNumber } from './option-values';

/** The command line as it was typed, as far as a shell that drops `--` lets that be told. */
export function restoreArguments(args: readonly string[], losesDoubleDash = SYSTEM.losesDoubleDash): readonly string[] {
  if (!losesDoubleDash) return args;
  const program = describeProgram([], () => {});
  return withDoubleDash(withCommandName(args, program), program);
}

/** Throws a `CommanderError` after printing help, the version or a usage error. */
export function parseArguments(args: readonly string[]): Invocation {
  let invocation: Invocation | undefined;
  const { own, program: liveProgram } = splitOffProgram(args);
  const program = describeProgram(liveProgram, (parsed) => {
    invocation = parsed;
  });
  program.parse(withCommandName(own, program), { from: 'user' });
  return invocation ?? program.help({ error: true });
}

/** `standin RULES [INPUT]` is how the original is run. */
function withCommandName(args: readonly string[], program: Command): readonly string[] {
  const [first] = args;
  if (first === undefined) return ['edit'];
  const isCommand = first === 'help' || program.commands.some((command) => command.name() === first);
  if (isCommand || /^(-h|--help|-V|--version)$/.test(first)) return args;
  const isPathOrFlag = /^-|[./\\]/.test(first) || fs.existsSync(first);
  return isPathOrFlag ? ['play', ...args] : args;
}

function describeProgram(liveProgram: readonly string[], invoke: (invocation: Invocation) => void): Command {
  const program = new Command('standin')
    .description('Terminal and debugger demos that cannot fail.')
    .version(version)
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();

  const demoCommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('<demo>', 'a demo’s folder or rules file')
      .option('--root <folder>', 'let the demo read files anywhere under this folder');
  const showCommand = (name: string, description: string): Command =>
    demoCommand(name, description)
      .option('--mash', 'any key types the next scripted character')
      .option('--autoplay', 'play the script unattended')
      .addOption(new Option('--loop', 'autoplay, and start over at the end').implies({ autoplay: true }));

  program
    .command('edit')
    .description('open the studio; this is also what standin alone does')
    .argument('[demo]', 'a demo’s folder or rules file')
    .option('--file <name>', 'open at this file of the demo')
    .action((demo, options) => invoke({ name: 'edit', demo, ...options }));

  const present = showCommand('present', 'open the full-screen stage; Ctrl+Shift+Q leaves')
    .option('--rehearse', 'put the stage and the presenter console side by side')
    .option('--resume', 'go on from where a show was cut off')
    .option('--from <step>', 'start just before this script step', stepNumber);
  addLiveOptions(present).action((demo, options: OptionValues) =>
    invoke({ name: 'present', demo, ...withLiveSetup(options, liveProgram, present) }),
  );

  const play = showCommand('play', 'play the demo in this terminal; Ctrl+D leaves')
    .argument('[input]', 'canned input: Enter runs each line, and q ends')
    .option('--fast', 'skip all pauses');
  addLiveOptions(play).action((demo, input, options: OptionValues) =>
    invoke({ name: 'play', demo, input, ...withLiveSetup(options, liveProgram, play) }),
  );

  demoCommand('check', 'report every problem in the demo')
    .option('--json', 'print the problems as JSON')
    .option('--strict', 'fail on warnings too')
    .action((demo, options) => invoke({ name: 'check', demo, ...options }));

  program
    .command('new')
    .description('start a demo')
    .argument('<folder>', 'a new or empty folder')
    .addOption(new Option('--tool <name>', 'the tool that it imitates').choices(TOOL_NAMES).default('bash'))
    .action((folder, options) => invoke({ name: 'new', folder, ...options }));

  const captureCommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .requiredOption('-o, --output <folder>', 'a new or empty folder for the demo')
      .option('--prompt <pattern>', 'the prompt, as text or a regular expression, if it is not found by itself')
      .option('--replace <old=new>', 'change this text everywhere; may be repeated', replacement)
      .option('--keep <text>', 'do not mask this text, though it looks like a secret; may be repeated', keptText)
      .option('--mask <text>', 'mask this text too, wherever it stands; may be repeated', maskedText)
      .option('--max-pause <ms>', 'shorten longer pauses to this (default: 2000)', amount);

  captureCommand('record', 'turn a real session into a demo')
    .argument('[program...]', 'after --, the program and its arguments (default: your shell)')
    .addOption(beforeOption())
    .action((words, options) => invoke({ name: 'record', program: words, ...options }));

  captureCommand('import', 'turn a log, a recording, Markdown or a demo script into a demo')
    .argument('<log>', 'the file')
    .option('--timing <file>', 'the timing file that script wrote beside its log')
    .action((log, options) => invoke({ name: 'import', log, ...options }));

  demoCommand('verify', 'run the script against the real program, and show what has drifted')
    .argument('<program...>', 'after --, the program and its arguments')
    .addOption(beforeOption())
    .option('--update', 'refresh the responses that drifted')
    .option('--ignore <pattern>', 'a regular expression, or addresses, pids or times; may be repeated', ignoredText)
    .option('--replace <old=new>', 'change this text in the real output first; may be repeated', replacement)
    .option('--prompt <pattern>', 'the real prompt, as text or a regular expression, if it is only guessed')
    .option('--timeout <seconds>', 'how long to wait for each prompt', amount, 10)
    .action((demo, words, options) => invoke({ name: 'verify', demo, program: words, ...options }));

  addExportOptions(demoCommand('export', 'write out the demo as its script plays it')).action((demo, options) =>
    invoke({ name: 'export', demo, ...options }),
  );

  return program;
}
