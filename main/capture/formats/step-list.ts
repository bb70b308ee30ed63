import type { CapturedStep, Session } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';

export const SHELL_PROMPT = '$ ';

/** The steps for one command that has not been run. Its further lines are entered inside it. */
export function unansweredSteps(lines: readonly string[], prompt = SHELL_PROMPT, morePrompt = '> '): CapturedStep[] {
  return lines.map((line, index) => {
    const command = line.replace(/[^\P{Cc}\t]/gu, '').trimEnd();
    return index === 0
      ? { prompt, command: command.trimStart(), output: [] }
      : { prompt: morePrompt, command, output: [], inside: 'more' };
  });
}

function oneLine(text: string): string {
  return stripEscapes(text)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Collects a written file's steps, and gives each the heading and the remarks that came before it. */
export class StepList {
  readonly #steps: CapturedStep[] = [];
  #chapter: string | undefined;
  #notes: string[] = [];

  add(steps: readonly CapturedStep[]): void {
    for (const { notes: own = [], ...step } of steps) {
      for (const text of own) this.note(text);
      const notes = this.#notes;
      this.#steps.push({
        ...step,
        ...(this.#chapter && { chapter: this.#chapter }),
        ...(notes.length > 0 && { notes }),
      });
      [this.#chapter, this.#notes] = [undefined, []];
    }
  }

  /** A ruled line or an empty comment says nothing, and is left out. */
  note(text: string): void {
    if (/[\p{L}\p{N}]/u.test(text)) this.#notes.push(oneLine(text));
  }

  startChapter(title: string): void {
    if (this.#chapter === undefined) this.#giveNotesToLastCommand();
    this.#chapter = oneLine(title);
  }

  answerLast(output: CapturedStep['output']): void {
    const last = this.#steps.pop();
    if (last) this.#steps.push({ ...last, output });
  }

  finish(): Session {
    this.#giveNotesToLastCommand();
    return { opening: [], steps: this.#steps, isWritten: true };
  }

  #giveNotesToLastCommand(): void {
    const index = this.#steps.findLastIndex(({ inside }) => !inside);
    const step = this.#steps[index];
    if (!step || this.#notes.length === 0) return;
    this.#steps[index] = { ...step, notes: [...(step.notes ?? []), ...this.#notes] };
    this.#notes = [];
  }
}
