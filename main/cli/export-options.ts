import { type Command, InvalidArgumentError, Option } from 'commander';
import { EXPORT_FORMATS, isVideo, SPEED_RANGE, takesExcerpt } from '../../shared/export-formats';
import type { ExportArguments } from './invocation';
import { stepNumber } from './option-values';

export function addExportOptions(command: Command): Command {
  return command
    .addOption(new Option('--to <format>', 'what to write').choices(EXPORT_FORMATS).makeOptionMandatory())
    .option('-o, --output <file>', 'write here, not to standard output')
    .option('--keep-escapes', 'leave colours and cursor movement in text')
    .option('--from <step>', 'start a video or a cast just before this script step', stepNumber)
    .option('--until <step>', 'end it after this step', stepNumber)
    .option('--speed <factor>', 'play it this many times as fast', speedFactor)
    .hook('preAction', () => {
      const fault = faultIn(command.opts());
      if (fault) command.error(`error: ${fault}`);
    });
}

function speedFactor(text: string): number {
  const { least, most } = SPEED_RANGE;
  if (Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
}

function faultIn({ to, output, from, until, speed }: Omit<ExportArguments, 'demo'>): string | undefined {
  if ((from ?? until ?? speed) && !takesExcerpt(to))
    return '--from, --until and --speed are only for mp4, gif and cast';
  if (from && until && until < from) return `--until ${until} is before --from ${from}`;
  if (isVideo(to) && !output && process.stdout.isTTY) return `a terminal cannot show a video: add -o FILE.${to}`;
  return undefined;
}
