import { promptOf } from '../engine/reply';
import type { Demo } from '../format/demo';
import { countLineFeeds } from '../format/lines';
import { CLEAR_SCREEN } from '../terminal/escapes';
import { lastingLinesOf } from '../terminal/lasting-lines';
import { SCROLLBACK, textSince } from '../terminal/screen-record';
import { type CellSpotlight, hasMark, type TextSpotlight } from '../terminal/spotlight';
import type { Moment } from './moments';
import type { ScreenWriter } from './screen-writer';

/** Steps through the marks of the step that has just run, and lights what the speaker points at. The screen puts either out when it changes. */
export class Spotlights {
  readonly #demo: Demo;
  readonly #screen: ScreenWriter;
  #moment: Moment | undefined;
  #marks: readonly TextSpotlight[] = [];
  #passed = 0;
  /** The mark that was lit when the speaker began to point. */
  #underPointing: TextSpotlight | undefined;

  constructor(demo: Demo, screen: ScreenWriter) {
    this.#demo = demo;
    this.#screen = screen;
  }

  /** What Next would light at `moment`, in place of typing the next step. */
  dueAt(moment: Moment | undefined): TextSpotlight | undefined {
    if (moment !== this.#moment)
      [this.#moment, this.#marks, this.#passed] = [moment, moment ? marksAt(this.#demo, moment) : [], 0];
    return this.#screen.line.text === '' ? this.#marks[this.#passed] : undefined;
  }

  /** False if none is due. */
  lightNext(moment: Moment | undefined): boolean {
    const due = this.dueAt(moment);
    if (!due) return false;
    this.#passed++;
    this.#screen.light(due);
    return true;
  }

  /** The speaker has gone back or jumped to `moment`, and wants its next step. */
  skipAt(moment: Moment): void {
    [this.#moment, this.#marks] = [moment, []];
  }

  point(cells: CellSpotlight): void {
    const lit = this.#screen.spotlight;
    if (lit?.kind !== 'cells') this.#underPointing = lit;
    this.#screen.light(cells);
  }

  /** False if nothing is lit. */
  takeBack(): boolean {
    const lit = this.#screen.spotlight;
    if (!lit) return false;
    if (lit.kind === 'text') this.#passed--;
    this.#screen.light(lit.kind === 'cells' ? this.#underPointing : this.#marks[this.#passed - 1]);
    return true;
  }
}

/** A mark that the output lacks, as a real program's may, is left out rather than costing a click that does nothing. */
function marksAt({ script }: Demo, moment: Moment): TextSpotlight[] {
  const { previous, state } = moment;
  const marks = previous && previous.state.position < state.position ? script.steps[state.position - 1]?.marks : [];
  if (!marks?.length) return [];
  const output = lastOutputAt(moment);
  return marks.flatMap(({ text }) => spotlightIn(output, text) ?? []);
}

/** What the last command left on the screen and in the scrollback, above the prompt's own lines. */
export interface LastOutput {
  readonly lines: readonly string[];
  readonly promptLines: number;
}

export function spotlightIn({ lines, promptLines }: LastOutput, text: string): TextSpotlight | undefined {
  return hasMark(lines, text) ? { kind: 'text', text, promptLines, outputLines: lines.length } : undefined;
}

export function lastOutputAt({ previous, state, screen, exited }: Moment): LastOutput {
  const written = textSince(screen, previous?.screen);
  const lines = lastingLinesOf(written.text).slice(written.isWhole && !written.text.includes(CLEAR_SCREEN) ? 1 : 0);
  const prompt = exited ? '' : promptOf(state);
  // Output with no line end shares its last line with the prompt.
  const isShared = lines.at(-1 - countLineFeeds(prompt)) !== lastingLinesOf(prompt)[0];
  const promptLines = countLineFeeds(prompt) + Number(!isShared);
  return { lines: lines.slice(0, lines.length - promptLines).slice(-SCROLLBACK), promptLines };
}
