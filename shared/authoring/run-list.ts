import { playScript } from '../engine/play-script';
import type { Demo } from '../format/demo';
import type { ScriptedAnswer } from '../format/script';
import type { LiveSetup } from '../live/live-setup';
import { isSendable } from '../live/sent-command';

/** All that a live show sends to the real program without anyone typing it. */
export interface RunList {
  readonly program: readonly string[];
  readonly folder?: string;
  /** For the questions of the start-up. */
  readonly openingAnswers: readonly ListedAnswer[];
  readonly before: readonly string[];
  readonly steps: readonly ListedStep[];
}

export interface ListedStep {
  /** Its index in the script. */
  readonly step: number;
  readonly command: string;
  readonly answers: readonly ListedAnswer[];
}

export interface ListedAnswer {
  readonly text: string;
  /** It is sent like any other, but must not be shown. */
  readonly isHidden: boolean;
}

export function runListOf(demo: Demo, { program, folder, before = [] }: LiveSetup): RunList {
  const [opening, ...hiddenBySteps] = Array.from(playScript(demo), ({ reply }) =>
    reply.answers.map(({ isHidden }) => isHidden),
  );
  const listed = (answers: readonly ScriptedAnswer[], hidden: readonly boolean[] = []): ListedAnswer[] =>
    answers.map(({ text }, index) => ({ text, isHidden: hidden[index] ?? false }));
  const steps = demo.script.steps.flatMap((step, index) =>
    isSendable(step)
      ? [{ step: index, command: step.command, answers: listed(step.answers, hiddenBySteps[index]) }]
      : [],
  );
  return { program, folder, openingAnswers: listed(demo.script.openingAnswers, opening), before, steps };
}

/** The same for two lists that run the same things. A new comment renumbers the steps, and changes nothing that runs. */
export function substanceOf({ program, folder, openingAnswers, before, steps }: RunList): string {
  const texts = (answers: readonly ListedAnswer[]): string[] => answers.map(({ text }) => text);
  const sent = steps.map(({ command, answers }) => [command, ...texts(answers)]);
  return JSON.stringify([program, folder, texts(openingAnswers), before, sent]);
}
