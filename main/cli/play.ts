import { checkDemo } from '../../shared/check/check';
import type { Diagnostic } from '../../shared/format/diagnostic';
import { parseScript } from '../../shared/format/script';
import { DEFAULT_GRID } from '../../shared/show/look';
import { loadDemo } from '../files/load';
import { readTextFile } from '../files/read-text';
import { EXIT } from './exit';
import type { PlayArguments } from './invocation';
import { reportChanges, untilStarted } from './live-report';
import { playInTerminal, terminalGrid } from './play-in-terminal';
import { playLineByLine } from './play-line-by-line';
import { report } from './report';

export async function play({ demo: target, root, input, live: setup, ...modes }: PlayArguments): Promise<number> {
  const { demo: written, location } = loadDemo(target, root);
  const canned =
    input === undefined ? undefined : parseScript(input, readTextFile(input).text, { keepEmptyLines: true });
  const isTerminal = process.stdin.isTTY && process.stdout.isTTY;
  const isShow = isTerminal && (!canned || modes.mash || modes.autoplay);
  const demo = isShow && canned ? { ...written, script: canned } : written;

  // When standard error is the audience's screen, problems wait until the show is over.
  const isHeldBack = isTerminal && process.stderr.isTTY;
  // A booth's loop meets the same refusal without end.
  const heldBack = new Set<string>();
  const say = (text: string): void => void (isHeldBack ? heldBack.add(text) : process.stderr.write(text));
  const refused = (refusal: Diagnostic): void => say(report(location, [refusal]));
  if (!isHeldBack) say(report(location, checkDemo(written)));

  const live = setup && (await import('../live/live-run-of')).liveRunOf(demo, setup);
  if (live) reportChanges(live, say);
  // node-pty logs a key that meets a dying program, and that would be on the audience's screen.
  if (live && isHeldBack) console.error = () => {};
  live?.begin(process.stdout.isTTY ? terminalGrid() : (demo.settings.size ?? DEFAULT_GRID));
  try {
    if (isShow) await playInTerminal(demo, { ...modes, live }, refused);
    else {
      if (live) await untilStarted(live);
      await playLineByLine(demo, { canned, fast: modes.fast, live, refused, say });
    }
  } finally {
    live?.end();
  }
  if (isHeldBack) process.stderr.write(report(location, checkDemo(written)) + [...heldBack].join(''));
  return EXIT.fine;
}
