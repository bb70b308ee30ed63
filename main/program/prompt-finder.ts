import type { LinePattern } from '../../shared/line-pattern';
import { compilePrompt } from '../capture/prompts/find';
import { hasUpperLine } from '../capture/prompts/prompt-lines';
import { isWholePrompt, shapeOf } from '../capture/prompts/shapes';

/** How far the text left of the cursor can be trusted to be a prompt. Anything but `sure` is a guess. */
export type Confidence = 'sure' | 'likely' | 'doubtful' | 'none';

export interface FoundPrompt {
  readonly confidence: Confidence;
  readonly text: string;
  /** Output with no line end, which the prompt follows on its line. */
  readonly lead: string;
  /** How many lines the prompt takes up. */
  readonly height: number;
  /** It is the one that the user named. */
  readonly isNamed: boolean;
}

/** What the program's terminal shows, and what has happened there since the last keys. */
export interface CursorView {
  readonly leftOfCursor: string;
  readonly lineAbove: string;
  readonly hasOutput: boolean;
  /** Until a line has ended, the cursor may still stand at the last prompt. */
  readonly hasLeftLine: boolean;
  /** Where a line editor said that it is reading, by asking for bracketed paste. */
  readonly editing?: { readonly leftOfCursor: string; readonly linesSince: number };
  /** How many lines have ended since the screen was erased from the start of a row down. */
  readonly linesSinceErase?: number;
}

/** What a demo says the program will do. */
export interface Expectation {
  readonly prompt: string;
  readonly output: string;
}

/** `Building: ` and `[50%] ` are as often the start of a line of output as a question. */
const LABEL = /(?:[:\].…]|\d%) *$/;
const MOST_UPPER_LINES = 3;
const ENVIRONMENT = /^\(.*\) ?$/;

/** zsh says that it is reading only after its prompt, but erases the rest of the screen just before it. */
function upperLinesOf({ editing, leftOfCursor, linesSinceErase = 0 }: CursorView): number {
  return editing?.leftOfCursor === leftOfCursor && linesSinceErase <= MOST_UPPER_LINES ? linesSinceErase : 0;
}

/** Tells a running program's prompts from output that only pauses, and learns them as it goes. */
export class PromptFinder {
  readonly #pattern: string | undefined;
  readonly #findPrompt: LinePattern<string | undefined> | undefined;
  /** The prompts that were sure, and whether a line editor drew them. */
  readonly #learned = new Map<string, { readonly isEdited: boolean }>();
  readonly #guesses: string[] = [];
  #hasPrompted = false;
  /** The first prompt, if it had a line above it. */
  #twoLinePrompt: string | undefined;

  /** `pattern` is the user's own: a prompt as it is written, or a regular expression for it. */
  constructor(pattern?: string, limitMs?: number) {
    this.#pattern = pattern;
    this.#findPrompt = pattern === undefined ? undefined : compilePrompt(pattern, limitMs);
  }

  judge(view: CursorView, expected?: Expectation): FoundPrompt {
    const lead = this.#leadOf(view);
    const text = view.leftOfCursor.slice(lead.length);
    const expectedLines = expected?.prompt.split('\n') ?? [];
    const height = Math.max(
      text === expectedLines.at(-1) ? expectedLines.length : 1,
      text === this.#twoLinePrompt ? 2 : 1,
      1 + (view.editing?.linesSince ?? 0),
      1 + upperLinesOf(view),
    );
    const confidence = this.#confidenceIn(text, lead, view, expected);
    return { text, lead, height, confidence, isNamed: this.#fitsPattern(text) };
  }

  /** The prompt was taken for real, and the next command goes there. */
  learn({ text, confidence }: FoundPrompt, { editing, lineAbove }: CursorView): void {
    if (!this.#hasPrompted && !editing?.linesSince && hasUpperLine(text, [lineAbove, lineAbove]))
      this.#twoLinePrompt = text;
    this.#hasPrompted = true;
    if (confidence !== 'sure') this.#guesses.push(text);
    else if (!this.#learned.has(text)) this.#learned.set(text, { isEdited: editing !== undefined });
  }

  #leadOf({ leftOfCursor, editing }: CursorView): string {
    // Readline says that it is reading just before it draws its prompt, and other line editors just after.
    const before = editing?.linesSince === 0 ? editing.leftOfCursor : '';
    // What follows a prompt that is already drawn is the echo of a stray key.
    if (this.#learned.has(before) && !this.#learned.has(leftOfCursor.slice(before.length))) return '';
    if (editing) return before !== leftOfCursor && leftOfCursor.startsWith(before) ? before : '';
    const known = [...this.#learned.keys(), ...this.#guesses].filter((prompt) => leftOfCursor.endsWith(prompt));
    const longest = Math.max(0, ...known.map(({ length }) => length));
    const lead = longest === 0 ? '' : leftOfCursor.slice(0, -longest);
    const isAnotherPrompt = longest < 3 && shapeOf(leftOfCursor)?.trust === 'known';
    return ENVIRONMENT.test(lead) || isAnotherPrompt ? '' : lead;
  }

  #confidenceIn(text: string, lead: string, view: CursorView, expected?: Expectation): Confidence {
    if (text === '') return expected?.prompt === '' ? 'likely' : 'none';
    if (view.editing) return 'sure';
    const isFamiliar = this.#learned.has(text) || this.#guesses.includes(text);
    // A program that does not echo ends no line, and its next prompt follows the last.
    if (!view.hasLeftLine) return view.hasOutput && isFamiliar ? 'likely' : 'none';
    if (this.#isVouchedFor(text, expected)) {
      // A short prompt, such as `$ `, ends many a line of output too.
      const isLeadPlausible = lead === '' || text.trim().length > 2 || expected?.output.endsWith(lead);
      return isLeadPlausible ? 'sure' : 'likely';
    }
    if (expected && `\n${expected.output}`.includes(`\n${view.leftOfCursor}`)) return 'doubtful';
    return isFamiliar || (isWholePrompt(text) && !LABEL.test(text)) ? 'likely' : 'doubtful';
  }

  #isVouchedFor(text: string, expected?: Expectation): boolean {
    const learned = this.#learned.get(text);
    // Its line editor would have spoken up.
    if (learned?.isEdited) return false;
    const isFirstAgain = this.#learned.size === 0 && this.#guesses.length === 1 && this.#guesses[0] === text;
    return (
      learned !== undefined ||
      isFirstAgain ||
      text === expected?.prompt.split('\n').at(-1) ||
      this.#fitsPattern(text) ||
      (isWholePrompt(text) && shapeOf(text)?.trust === 'known')
    );
  }

  #fitsPattern(text: string): boolean {
    if (this.#pattern === undefined) return false;
    const found = this.#findPrompt?.([text])[0];
    return [this.#pattern, found].some((prompt) => prompt?.trimEnd() === text.trimEnd());
  }
}
