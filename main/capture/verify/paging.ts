import type { ProgramDriver, Sight } from '../../program/driver';
import { PAGERS } from '../../program/pagers';
import type { Leg } from './legs';

/** gdb's question after a screenful. What follows it on its line is the answer. */
export const PAGINATION = /^-+Type <(?:RET|return)> .*?(?:paging|quit)-+/;

/** For a pager that the system does not name, as on another machine. */
const PAGER_PROMPT = /^(?::|.*\(END\)|lines \d+-\d+.*| ?-+ ?\(?[Mm]ore\b.*) *$/;
const AT_THE_END = /\(END\)/;
const SETTLED_MS = 60;
/** A shell may end a line or two of its own while it echoes a command, and those are counted too. */
const SPARE_LINES = 2;

/** Works the pagers that one step opens on the normal screen, where what they show stays and is compared. */
export class Paging {
  readonly #driver: ProgramDriver;
  /** The driver's count of lines when the pager was left. */
  #leftAt: number | undefined;
  /** The same, at the last turn of a page. */
  #turnedAt: number | undefined;
  #hasHeldBack = false;
  #paginations = 0;
  hidesPagination = false;

  constructor(driver: ProgramDriver) {
    this.#driver = driver;
  }

  /** Undefined if no pager has held anything back. */
  get linesAfterPager(): number | undefined {
    if (!this.#hasHeldBack) return undefined;
    return this.#leftAt === undefined ? 0 : this.#driver.linesEnded - this.#leftAt;
  }

  /** Turns a page, or leaves once the demo's lines are there. Says whether a pager is showing. */
  attend(sight: Sight, leg: Leg, linesShown: number): boolean {
    const { leftOfCursor, hasOutput, silenceMs, isEditing, prompt, foreground } = sight;
    // The script answers this itself.
    if (leftOfCursor === leg.prompt && leg.endsIn !== 'interrupt') return false;
    if (!hasOutput) return false;
    if (PAGINATION.test(leftOfCursor) && leftOfCursor.replace(PAGINATION, '') === '') {
      this.#answerPagination(leg);
      return true;
    }
    if (isEditing || prompt.confidence === 'sure' || leftOfCursor === '' || silenceMs < SETTLED_MS) return false;
    const looksLikeOne = PAGER_PROMPT.test(leftOfCursor);
    if (!looksLikeOne && !foreground.runs(PAGERS)) return false;
    if (foreground.awaits !== 'key' && !(looksLikeOne && foreground.isOpaque)) return false;

    const { linesEnded } = this.#driver;
    // It has ignored `q`, and is left to the time-out.
    if (linesEnded === this.#leftAt) return false;
    const isAtEnd = AT_THE_END.test(leftOfCursor) || linesEnded === this.#turnedAt;
    if (!isAtEnd && linesShown < leg.lineCount + SPARE_LINES) {
      this.#turnedAt = linesEnded;
      this.#hasHeldBack = true;
      this.#driver.press(' ');
    } else if (leg.endsIn === 'interrupt') return false;
    else {
      this.#leftAt = linesEnded;
      this.#hasHeldBack ||= !isAtEnd;
      this.#driver.press('q');
    }
    return true;
  }

  /** As the demo's output shows it answered, and otherwise so that all the rest is printed. */
  #answerPagination({ printed }: Leg): void {
    const shown = printed.split('\n').filter((line) => PAGINATION.test(line));
    const answer = shown[this.#paginations++]?.replace(PAGINATION, '').trim();
    this.hidesPagination = shown.length === 0;
    this.#driver.press(`${answer === '' || answer === 'q' ? answer : 'c'}\r`);
  }
}
