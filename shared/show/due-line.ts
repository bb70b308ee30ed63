import { isSameCommand } from '../engine/match';
import type { Demo } from '../format/demo';
import type { CommandRunner } from './command-runner';
import { scriptedAnswersOf } from './moments';

/** What the script would type now: the waiting step at a prompt, or the next answer at a question. */
export interface DueLine {
  readonly kind: 'command' | 'comment' | 'answer' | 'more';
  readonly text: string;
}

export function dueLine(demo: Demo, { moment, running }: CommandRunner): DueLine | undefined {
  const step = moment && !moment.exited ? demo.script.steps[moment.state.position] : undefined;
  if (step) return { kind: step.isComment ? 'comment' : 'command', text: step.command };
  if (running?.hold?.kind !== 'question') return undefined;
  const { reply } = running.source;
  const answer = scriptedAnswersOf(demo, running.event, reply)[reply.answers.length];
  return answer && { kind: answer.goesStraightOn ? 'more' : 'answer', text: answer.text };
}

/** Whether `line` can be entered as it stands, though a hand may have spelled the command another way. */
export function isTyped(demo: Demo, { kind, text }: DueLine, line: string): boolean {
  return (
    line === text || (kind === 'command' && line !== '' && !text.startsWith(line) && isSameCommand(demo, line, text))
  );
}

/** For a question that the script does not answer. */
export const NO_ANSWER: DueLine = { kind: 'answer', text: '' };
