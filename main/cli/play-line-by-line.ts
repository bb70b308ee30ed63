import readline from 'node:readline';
import { promptOf } from '../../shared/engine/reply';
import { respond } from '../../shared/engine/respond';
import { start } from '../../shared/engine/run-command';
import type { Demo } from '../../shared/format/demo';
import type { Diagnostic } from '../../shared/format/diagnostic';
import type { Script } from '../../shared/format/script';
import { CannedSource } from '../../shared/show/canned-source';
import { clockOf } from '../../shared/show/clock';
import type { LiveLink } from '../../shared/show/live-link';
import type { Hold, OutputSource, SourceInput } from '../../shared/show/output-source';
import { cannedLines, type ReadLine, readCommand, typedLines, withoutComments } from './line-input';

interface Options {
  /** The original's canned input. */
  readonly canned?: Script;
  readonly fast?: boolean;
  readonly live?: LiveLink;
  refused(refusal: Diagnostic): void;
  /** Tells the speaker, and not the room. */
  say(text: string): void;
}

/** Plays as the original does: a prompt, a line read, an answer. */
export async function playLineByLine(demo: Demo, { canned, fast, live, refused, say }: Options): Promise<void> {
  const { stdin, stdout } = process;
  const keyboard = readline.createInterface({ input: stdin, crlfDelay: Infinity, terminal: false });
  const readLine = canned ? cannedLines(canned, typedLines(keyboard)) : typedLines(keyboard);
  const pace = { fast, lineDelay: demo.settings['line-delay'], clock: clockOf(globalThis) };
  // Ctrl+C only ever cuts output short.
  const ignore = (): void => {};
  process.on('SIGINT', ignore);

  let source: OutputSource = new CannedSource((answers) => start(demo, { answers }), pace);
  for (;;) {
    const ending = await playOut(source, source.real ? withoutComments(readLine, demo.script) : readLine);
    const { refusal, exited, state } = source.reply;
    if (refusal) refused(refusal);
    if (ending === 'end-of-input' || (ending === 'done' && exited)) break;
    stdout.write(promptOf(state));
    const command = await readCommand(readLine, (typed) => live?.wouldSend(state, typed)?.caution, say);
    if (!command) break;
    source =
      live?.sourceFor(state, command, pace) ??
      new CannedSource((answers) => respond(demo, state, command, { answers }), pace);
  }
  process.off('SIGINT', ignore);
  keyboard.close();
  stdin.destroy();
}

async function playOut(source: OutputSource, readLine: ReadLine): Promise<'done' | 'cut' | 'end-of-input'> {
  const { stdout } = process;
  let stopped: (why: Hold | 'done' | 'cut') => void = () => {};
  const untilStopped = (act: () => void): Promise<Hold | 'done' | 'cut'> =>
    new Promise((resolve) => {
      stopped = resolve;
      act();
    });
  /** A real program may end while the next line is being read. */
  let isDone = false;
  const drained = (): void => source.input({ kind: 'drained' });
  const interrupted = (): void => void (source.real?.interrupt() || stopped('cut'));
  stdout.on('drain', drained);
  process.on('SIGINT', interrupted);
  try {
    let stop = await untilStopped(() =>
      source.start({
        write: (text) => stdout.write(text),
        isBusy: () => stdout.writableNeedDrain,
        // A guess is no reason to take the next line, which may be a command.
        held: (hold) => (hold.kind === 'keys' && hold.isGuess ? undefined : stopped(hold)),
        wentOn() {},
        done() {
          isDone = true;
          stopped('done');
        },
      }),
    );
    while (typeof stop !== 'string') {
      const input = await inputAt(stop, source, readLine);
      if (!input) return 'end-of-input';
      stop = isDone ? 'done' : await untilStopped(() => source.input(input));
    }
    return stop;
  } finally {
    source.stop();
    stdout.off('drain', drained);
    process.off('SIGINT', interrupted);
  }
}

/** Waits are passed at once, since there is no key to wait for. Undefined at the end of the input. */
async function inputAt(hold: Hold, { real }: OutputSource, readLine: ReadLine): Promise<SourceInput | undefined> {
  if (hold.kind === 'wait' || (hold.kind === 'keys' && !hold.isImprovised)) return { kind: 'go-on' };
  const line = (await readLine(hold.kind === 'question' ? hold : { kind: 'question', isHidden: true }))?.command;
  if (line === undefined) return hold.kind === 'keys' ? { kind: 'go-on' } : undefined;
  if (hold.kind === 'question') return { kind: 'answer', text: line };
  // A pager acts on a single key at once, and would leave the Enter to the shell.
  return { kind: 'keys', keys: line.length === 1 && (hold.isViewer || real?.isFullScreen) ? line : `${line}\r` };
}
