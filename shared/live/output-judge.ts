import { stripEscapes } from '../terminal/escapes';
import { Alignment, type Seam } from './alignment';
import type { CannedLeg } from './canned-leg';
import type { FailureWatch } from './failures';
import { isSameQuestion, lettersOf, outlineOf, wordingOf } from './likeness';
import { type Drawing, merged, type Reading } from './live-program';

/** Stands between the real output of one leg and the stage: nothing passes that has not been judged. */
export class OutputJudge {
  readonly leg: CannedLeg;
  /** Of the lines that have passed. */
  readonly alignment: Alignment;
  readonly #failures: FailureWatch;
  /** How many of the real lines belong to earlier legs. */
  #linesBefore: number;
  #waiting: Drawing | undefined;
  #fullScreen: Drawing['fullScreen'];
  /** The open line as the program has it, which the stage may lack. */
  #open: { readonly index: number; readonly text: string; readonly isRedrawn: boolean };

  #shownOpen: { readonly index: number; readonly text: string } | undefined;

  constructor(leg: CannedLeg, failures: FailureWatch, linesBefore = 0) {
    this.leg = leg;
    this.alignment = new Alignment(leg);
    this.#failures = failures;
    this.#linesBefore = linesBefore;
    this.#open = { index: linesBefore, text: '', isRedrawn: false };
  }

  get openLine(): string {
    return this.#open.text;
  }

  get linesWaiting(): number {
    return this.#waiting?.lines.length ?? 0;
  }

  /** The canned answer has something that covers the screen or waits for a key, so the real one may. */
  get allowsFullScreen(): boolean {
    return this.leg.frames.length + this.leg.keyWaits.length > 0;
  }

  /** What is waiting is the rest of the canned answer, figures aside, so a takeover would change nothing. */
  get isFaithful(): boolean {
    const { from = this.#open.index, lines = [''] } = this.#waiting ?? {};
    const outlines = (texts: readonly string[]): string => texts.map((text) => outlineOf(wordingOf(text))).join('\n');
    const canned = this.leg.lines.slice(from - this.#linesBefore).map(({ text }) => text);
    return outlines(lines) === outlines(canned);
  }

  /** Whether the program reads where the canned answer waits for a key. */
  isAtKeyWait({ wants, isViewer }: Reading): boolean {
    const { keyWaits, text } = this.leg;
    if (isViewer || this.#fullScreen) return keyWaits.length > 0;
    const openLineAt = (offset: number): string => text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
    const cannedOpenLines = keyWaits.map((part) => openLineAt(this.leg.offsetOf(part)));
    const isSure = wants === 'line' || (wants === 'key' && this.openLine !== '');
    return isSure && cannedOpenLines.some((canned) => isSameQuestion(canned, this.openLine));
  }

  /** Keeps a drawing until `pass`. Gives the line that fails it, if there is one. */
  take(drawing: Drawing): string | undefined {
    const { from, lines, fullScreen, isCleared } = drawing;
    const failure =
      this.#failures.firstUnexpected(lines, (offset) => `${this.leg.lines[0]?.start} ${from + offset}`) ??
      this.#failures.firstUnexpected(fullScreen?.rows ?? [], () => 'full screen');
    if (failure !== undefined) return stripEscapes(failure).trim();

    const [index, text] = [from + lines.length - 1, lines.at(-1) ?? ''];
    const before = isCleared || index !== this.#open.index ? undefined : this.#open;
    const goesOn = stripEscapes(text).startsWith(stripEscapes(before?.text ?? ''));
    // A progress display changes its figures and its bar. Other words are something else, written over it.
    const hasSameWords = lettersOf(wordingOf(text)) === lettersOf(wordingOf(before?.text ?? ''));
    const isRedrawn = before !== undefined && hasSameWords && (before.isRedrawn || !goesOn);
    this.#open = { index, text, isRedrawn };
    this.#fullScreen = fullScreen;
    this.#waiting = merged(this.#waiting, drawing);
    return undefined;
  }

  /**
   * What may show now. An open line could still turn out to be a failure, so it waits for its end, unless it is what the
   * canned answer prints there, a progress display, or `isComplete` because the program has stopped at it.
   */
  pass(isComplete: boolean): Drawing {
    const { index, text, isRedrawn } = this.#open;
    const drawing = this.#waiting ?? { from: index, lines: [text] };
    this.#waiting = undefined;
    if (drawing.isCleared) {
      this.#linesBefore = 0;
      this.alignment.restart();
    }
    const from = drawing.from - this.#linesBefore;
    this.alignment.follow(Math.max(0, from), drawing.lines.slice(Math.max(0, -from), -1), text);
    if (isComplete || isRedrawn || this.alignment.expects(text)) this.#shownOpen = { index, text };
    else if (drawing.isCleared || this.#shownOpen?.index !== index) this.#shownOpen = undefined;
    return {
      ...drawing,
      lines: [...drawing.lines.slice(0, -1), this.#shownOpen?.text ?? ''],
      cursor: undefined,
      fullScreen: this.allowsFullScreen ? this.#fullScreen : undefined,
    };
  }

  /** As the alignment has it, but counting the lines of earlier legs too. */
  seam(shownOpenLine: string): Seam {
    const seam = this.alignment.seam(shownOpenLine);
    return seam.keeps === undefined ? seam : { ...seam, keeps: seam.keeps + this.#linesBefore };
  }
}
