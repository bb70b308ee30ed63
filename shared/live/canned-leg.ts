import { type Output, textOf, type Wait } from '../engine/output';
import { promptOf, type Question, type Reply } from '../engine/reply';
import { countLineFeeds } from '../format/lines';
import type { CannedPlace } from '../show/canned-source';
import { stripEscapes } from '../terminal/escapes';
import { frameSpans, type Span } from '../terminal/frame-spans';
import { DEFAULT_MODES, modesAfter } from '../terminal/modes';
import type { Forecast } from './live-program';

/** A line that stays on the screen. Its span takes in the frames before it, and its line end. */
export interface LastingLine extends Span {
  readonly text: string;
}

/** Enough of the output to know its labels by. */
const LONGEST_FORECAST = 65_536;
const TALLEST_PROMPT = 4;

/**
 * A stretch of a canned reply that a real program plays by itself: up to a question, a Ctrl+C or the end. Offsets count
 * in the text of the whole reply, which starts the same however its later questions are answered.
 */
export class CannedLeg {
  readonly reply: Reply;
  /** What ends it, unless the reply ends there. */
  readonly hold: Wait | Question | undefined;
  /** The last is open, and may be empty. */
  readonly lines: readonly LastingLine[];
  readonly text: string;
  readonly frames: readonly Span[];
  /** Its waits for a key, each with the index of its part. */
  readonly keyWaits: readonly number[];
  readonly #firstPart: number;
  readonly #endPart: number;
  /** Where each part of the reply starts, and then where the last ends. */
  readonly #offsets: number[] = [0];

  constructor(reply: Reply, firstPart = 0) {
    const { output } = reply;
    const stop = output.findIndex((part, index) => index >= firstPart && part.kind === 'wait' && part.isForInterrupt);
    const wait = output[stop];
    this.reply = reply;
    this.hold = wait?.kind === 'wait' ? wait : reply.question;
    this.#firstPart = firstPart;
    this.#endPart = stop < 0 ? output.length : stop;
    for (const part of output) this.#offsets.push((this.#offsets.at(-1) ?? 0) + textOf([part]).length);
    this.keyWaits = output.flatMap(({ kind }, index) =>
      kind === 'wait' && index >= firstPart && index < this.#endPart ? [index] : [],
    );
    this.text = textOf(output);
    const whole = { start: this.offsetOf(firstPart), end: this.offsetOf(this.#endPart) };
    this.frames = frameSpans(this.text).filter(({ start, end }) => end > whole.start && start < whole.end);
    this.lines = lastingLines(this.text, whole, this.frames);
  }

  get forecast(): Forecast {
    const start = this.offsetOf(this.#firstPart);
    return {
      prompt: stripEscapes(promptOf(this.reply.state)),
      output: stripEscapes(this.text.slice(start, start + LONGEST_FORECAST)),
      lastLines: this.lines.slice(-1 - TALLEST_PROMPT, -1).map(({ text }) => text),
      question: this.hold?.kind === 'question' ? this.lines.at(-1)?.text : undefined,
    };
  }

  /** The leg after its hold, in the reply as it is once that is passed. */
  next(reply = this.reply): CannedLeg {
    return new CannedLeg(reply, this.#endPart + 1);
  }

  offsetOf(part: number): number {
    return this.#offsets[part] ?? this.text.length;
  }

  /** How long it takes from the offset `from` until it has printed what stands before `to`, with no wait for a key. */
  msBetween(from: number, to: number, lineDelay: number): number {
    const sleeps = this.reply.output.slice(this.#firstPart, this.#endPart).map((part, index) => {
      const at = this.offsetOf(this.#firstPart + index);
      return part.kind === 'sleep' && at >= from && at < to ? part.ms : 0;
    });
    return sleeps.reduce((sum, ms) => sum + ms, 0) + lineDelay * countLineFeeds(this.text.slice(from, to));
  }

  /**
   * Where to play on from, when the screen has all before the offset `from`. What stands before `dueBy` is written at
   * once, as are the first `waitsPassed` waits for a key. If that is nothing, `waitedMs` of the first pause have passed.
   */
  placeAt(from: number, { dueBy = from, waitsPassed = 0, waitedMs = 0 }): CannedPlace {
    const { output } = this.reply;
    let part = (this.keyWaits[Math.min(waitsPassed, this.keyWaits.length) - 1] ?? this.#firstPart - 1) + 1;
    const to = Math.max(from, dueBy, this.offsetOf(part));
    while (part < this.#endPart && this.offsetOf(part) < to && this.offsetOf(part + 1) <= to) part++;

    const style = modesAfter(DEFAULT_MODES, this.text.slice(0, from)).style.join('');
    const opening: Output[] = [{ kind: 'write', text: style + this.text.slice(from, to) }];
    const cut = output[part];
    if (cut && 'text' in cut && this.offsetOf(part) < to)
      opening.push({ ...cut, text: cut.text.slice(to - this.offsetOf(part++)) });
    else {
      let pauseMs = 0;
      for (let next = output[part]; next?.kind === 'sleep'; next = output[++part]) pauseMs += next.ms;
      opening.push({ kind: 'sleep', ms: to > from ? pauseMs : Math.max(0, pauseMs - waitedMs) });
    }
    return { reply: this.reply, opening, part };
  }
}

function lastingLines(text: string, whole: Span, frames: readonly Span[]): LastingLine[] {
  const lines: LastingLine[] = [];
  let line = { start: whole.start, text: '' };
  let at = whole.start;
  for (const frame of [...frames, { start: whole.end, end: whole.end }]) {
    const pieces = text.slice(at, Math.max(at, frame.start)).split('\n');
    const rest = pieces.pop() ?? '';
    for (const piece of pieces) {
      at += piece.length + 1;
      lines.push({ start: line.start, end: at, text: line.text + piece });
      line = { start: at, text: '' };
    }
    line.text += rest;
    at = frame.end;
  }
  return [...lines, { ...line, end: whole.end }];
}
