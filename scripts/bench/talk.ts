import { FramePainter } from '../../shared/capture/frame-painter';
import type { Frame } from '../../shared/capture/session';

// A talk as a recording of real tools would give it. Every response has colours and moves the cursor, and none clears
// the screen, which would spare a redraw all that came before.

export const LONG_TALK = 500;
const STEPS_A_CHAPTER = 20;

const paint = (style: string, text: string): string => `\x1b[${style}m${text}\x1b[0m`;
const each = <Item>(count: number, item: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => item(index));
const linesOf = (rows: readonly string[]): string => rows.map((row) => `${row}\n`).join('');

/** The pictures of a display that redraws, painted as `standin record` stores them. */
function framesOf(pictures: readonly string[][], isFullScreen: boolean): string {
  const painter = new FramePainter();
  const frameOf = (rows: string[]): Frame => ({
    kind: 'frame',
    rows,
    isFullScreen,
    cursor: { row: rows.length - 1, column: 0, isHidden: true },
  });
  return [...pictures.flatMap((rows) => painter.paint(frameOf(rows))), ...painter.finish()].join('');
}

function pulling(step: number): string {
  const row = (layer: number, tick: number): string =>
    ` ${paint('34', '⠋⠙⠹⠸'.charAt(tick % 4))} layer ${step}-${layer}  [${paint('32', '█'.repeat(tick + layer).padEnd(30, '░'))}] ${(tick * 1.7).toFixed(1)} MB`;
  const pictures = each(20, (tick) => each(6, (layer) => row(layer, tick)));
  return (
    framesOf(pictures, false) + linesOf(each(6, (layer) => ` ${paint('32', '✔')} layer ${step}-${layer} pull complete`))
  );
}

function testing(step: number): string {
  const test = (number: number): string =>
    `${paint('33', 'RUNS')} cart/case-${number}.test.ts\n\x1b[A\x1b[K${paint('1;32', 'PASS')} ${paint('2', 'cart/')}case-${number}.test.ts ${paint('2', `(${step + number} ms)`)}`;
  return linesOf(each(30, test));
}

function listing(step: number): string {
  const rule = (left: string, middle: string, right: string): string =>
    left + [26, 12, 10].map((width) => '─'.repeat(width)).join(middle) + right;
  const pod = (number: number): string =>
    `│ ${`shop-${step}-${number}`.padEnd(24)} │ ${number % 7 ? paint('32', 'Running   ') : paint('31', 'Crashing  ')} │ ${`${number * 3} min`.padStart(8)} │`;
  return linesOf([rule('┌', '┬', '┐'), ...each(20, pod), rule('└', '┴', '┘')]);
}

function diffing(step: number): string {
  const line = (number: number): string =>
    paint(['0', '31', '32'][number % 3] ?? '0', `${' -+'[number % 3]}  total += price(items[${number}], ${step});`);
  return linesOf([paint('1', 'diff --git a/cart.c b/cart.c'), paint('36', ' @@ -1,36 +1,36 @@'), ...each(36, line)]);
}

function monitoring(step: number): string {
  const row = (number: number, tick: number): string =>
    `${String(step + number).padStart(6)} shop  ${paint('1;36', `${(number * 7 + tick * 13) % 100}%`.padStart(4))}  worker --queue ${number}`;
  const pictures = each(4, (tick) => [paint('7', '   PID USER   CPU  COMMAND'), ...each(22, (at) => row(at, tick))]);
  return framesOf(pictures, true) + linesOf(each(4, (number) => row(number, 3)));
}

const TOOLS = [
  { command: 'stack pull', output: pulling },
  { command: 'stack test', output: testing },
  { command: 'stack pods', output: listing },
  { command: 'stack diff', output: diffing },
  { command: 'stack top', output: monitoring },
];

const toolOf = (step: number): (typeof TOOLS)[number] => TOOLS[step % TOOLS.length] as (typeof TOOLS)[number];
const commandOf = (step: number): string => `${toolOf(step).command} --run ${step}`;

function outputOf(step: number): string {
  return `Connecting…\n\x1b[A\x1b[K${toolOf(step).output(step)}${paint('32', `done ${step}`)}\n`;
}

/** How the screen ends when the step with this index is waiting. */
export const screenBefore = (step: number): RegExp => new RegExp(`done ${step - 1}\\s*>$`);

/** All that the long talk prints. */
export const outputOfTalk = (): string => each(LONG_TALK, outputOf).join('');

export function filesOfTalk(steps = LONG_TALK): Record<string, string> {
  const chapterAt = (step: number): string => (step % STEPS_A_CHAPTER ? '' : `@chapter From step ${step + 1}\n`);
  return {
    'rules.txt': linesOf(['@prompt=> ', '@size=80x24', ...each(steps, (step) => `${commandOf(step)}=${step}.txt`)]),
    'script.txt': linesOf(
      each(steps, (step) => `${chapterAt(step)}@note Say why ${step} matters.\n${commandOf(step)}`),
    ),
    ...Object.fromEntries(each(steps, (step) => [`${step}.txt`, `@let last=${step}\n${outputOf(step)}`])),
  };
}
