import type { HistoryFormat } from '../tools/preset';

/** The lines that were entered at the prompt, newest first. */
export interface CommandHistory {
  readonly line: string;
  /** Counted from 1. */
  readonly number: number;
  readonly earlier?: CommandHistory;
}

/** A blank line is not kept. */
export function withLine(history: CommandHistory | undefined, line: string): CommandHistory | undefined {
  return line.trim() === '' ? history : { line, number: (history?.number ?? 0) + 1, earlier: history };
}

/** What Up steps through: newest first, without immediate repeats. */
export function recallableLines(history: CommandHistory | undefined): string[] {
  const lines: string[] = [];
  for (let at = history; at; at = at.earlier) if (at.line !== lines.at(-1)) lines.push(at.line);
  return lines;
}

/** `history` ends with the command that asks for the list. */
export function listHistory(history: CommandHistory | undefined, format: HistoryFormat): string {
  const { heading = '', ending = '', numberWidth, gap, firstNumber, mostRows, listsItself } = format;
  const rows: string[] = [];
  for (let at = listsItself ? history : history?.earlier; at && rows.length < mostRows; at = at.earlier) {
    const number = numberWidth === 0 ? '' : String(at.number - 1 + firstNumber).padStart(numberWidth);
    rows.push(`${number}${gap}${at.line}\n`);
  }
  return rows.length === 0 ? '' : heading + rows.reverse().join('') + ending;
}
