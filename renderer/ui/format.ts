import type { Output } from '../../shared/engine/output';
import type { Reply } from '../../shared/engine/reply';
import { showControls } from '../../shared/format/quote';
import type { Step } from '../../shared/format/script';
import { plural } from '../../shared/plural';
import type { Hold } from '../../shared/show/output-source';

/** Such as 4:05. */
export function minutesAndSeconds(ms: number): string {
  const seconds = Math.round(Math.abs(ms) / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** A command as a label, which the empty one needs too. */
export function commandLabel(command: string): string {
  return command === '' ? '⏎ (empty line)' : command;
}

/** A mark that reverses the text, or has no width, could make one command look like another. */
export function spelledOut(text: string): string {
  return showControls(text).replace(/\p{Cf}/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
}

export function chordLabel(chord: string): string {
  return chord.replace('Arrow', '').replace(/Page(Up|Down)/, 'Page $1');
}

/** Such as `asks 2 questions, waits`. Empty for a reply that only prints, or only reads the further lines of `step`. */
export function describeHolds({ output }: Pick<Reply, 'output'>, step: Step | undefined): string {
  const furtherLines = step?.answers.filter(({ goesStraightOn }) => goesStraightOn).length ?? 0;
  const count = (kind: Output['kind']): number => output.filter((part) => part.kind === kind).length;
  const [questions, waits] = [count('answer') - furtherLines, count('wait')];
  const parts = [
    questions > 0 && `asks ${plural(questions, 'question')}`,
    waits > 0 && (waits === 1 ? 'waits' : `waits ${waits} times`),
  ];
  return parts.filter(Boolean).join(', ');
}

export function waitingFor(hold: Hold): string {
  if (hold.kind === 'keys') return 'The real program has the keyboard';
  if (hold.kind === 'question') return hold.isHidden ? 'Waiting for a hidden answer' : 'Waiting for an answer';
  return hold.isForInterrupt ? 'Waiting for Ctrl+C' : 'Waiting for a key';
}
