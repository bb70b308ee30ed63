import { checkDemo } from '../../shared/check/check';
import type { Diagnostic } from '../../shared/format/diagnostic';
import { parseScript } from '../../shared/format/script';
import { loadDemo } from '../files/load';
import { readTextFile } from '../files/read-text';
import { EXIT } from './exit';
import type { PlayArguments } from './invocation';
import { playInTerminal } from './play-in-terminal';
import { playLineByLine } from './play-line-by-line';
import { report } from './report';

export async function play({ demo: target, root, input, ...modes }: PlayArguments): Promise<number> {
  const { demo, location } = loadDemo(target, root);
  const canned =
    input === undefined ? undefined : parseScript(input, readTextFile(input).text, { keepEmptyLines: true });
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY;

  // When standard error is the audience's screen, problems wait until the show is over.
  const isHeldBack = isTerminal && process.stderr.isTTY;
  // A booth's loop meets the same refusal without end.
  const heldBack = new Set<string>();
  const complain = (problems: readonly Diagnostic[]): void => {
    if (isHeldBack) heldBack.add(report(location, problems));
    else process.stderr.write(report(location, problems));
  };
  const refused = (refusal: Diagnostic): void => complain([refusal]);
  if (!isHeldBack) complain(checkDemo(demo));

  if (isTerminal && (!canned || modes.mash || modes.autoplay)) {
    await playInTerminal({ ...demo, script: canned ?? demo.script }, modes, refused);
  } else {
    await playLineByLine(demo, { canned, fast: modes.fast, refused });
  }
  if (isHeldBack) process.stderr.write(report(location, checkDemo(demo)) + [...heldBack].join(''));
  return EXIT.fine;
}
