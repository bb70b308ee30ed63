import readline from 'node:readline';
import type { Reply } from '../../shared/engine/reply';
import { promptOf } from '../../shared/engine/reply';
import { type Command, respond, start } from '../../shared/engine/respond';
import type { Demo } from '../../shared/format/demo';
import type { Diagnostic } from '../../shared/format/diagnostic';
import { clockOf } from '../../shared/show/clock';
import { PacedWriter } from '../../shared/show/paced-writer';

interface Options {
  readonly canned?: readonly Command[];
  readonly fast?: boolean;
  refused(refusal: Diagnostic): void;
}

/** Plays as the original does: a prompt, a line read, an answer. */
export async function playLineByLine(demo: Demo, { canned, fast, refused }: Options): Promise<void> {
  const { stdin, stdout } = process;
  const keyboard = readline.createInterface({ input: stdin, crlfDelay: Infinity, terminal: false });
  const lines = keyboard[Symbol.asyncIterator]();
  const readLine = async (): Promise<string | undefined> => (await lines.next()).value?.replace(/^\ufeff/, '');
  const cannedLines = canned?.[Symbol.iterator]();

  const nextCommand = async (): Promise<Command | undefined> => {
    if (!cannedLines) {
      const command = await readLine();
      return command === undefined ? undefined : { command };
    }
    const step: Command | undefined = cannedLines.next().value;
    if (!step) return undefined;
    stdout.write(`${step.command}\n`);
    return step.isComment || (await readLine()) !== 'q' ? step : undefined;
  };

  let mute = (): void => {};
  const onInterrupt = (): void => mute();
  /** False if Ctrl+C cut it short. */
  const print = ({ output }: Reply): Promise<boolean> =>
    new Promise((resolve) => {
      const drained = (): void => writer.play();
      const end = (whole: boolean): void => {
        writer.stop();
        stdout.off('drain', drained);
        resolve(whole);
      };
      const writer = new PacedWriter({
        output,
        fast,
        lineDelay: demo.settings['line-delay'],
        clock: clockOf(globalThis),
        write: (text) => stdout.write(text),
        isBusy: () => stdout.writableNeedDrain,
        done: () => end(true),
      });
      mute = () => end(false);
      stdout.on('drain', drained);
      writer.play();
    });

  process.on('SIGINT', onInterrupt);
  for (let reply = start(demo); ; ) {
    if (reply.refusal) refused(reply.refusal);
    if ((await print(reply)) && reply.exited) break;
    stdout.write(promptOf(reply.state));
    const command = await nextCommand();
    if (!command) break;
    reply = respond(demo, reply.state, command);
  }
  process.off('SIGINT', onInterrupt);
  keyboard.close();
  stdin.destroy();
}
