import type { Terminal } from '@xterm/headless';
import { demoFilesOf } from '../../shared/capture/write-demo';
import { playScript, textOfTurn } from '../../shared/engine/play-script';
import { buildDemo, RULES_FILE } from '../../shared/format/demo';
import { memoryFolder } from '../../shared/format/folder';
import { piecesOf, withCarriageReturns } from '../../shared/terminal/escapes';
import { headlessTerminal, writeTo } from '../headless-terminal';
import type { SourcedSession } from './logged-session';
import { UNKNOWN_GRID } from './read/columns';

const PIECE_LENGTH = 2 ** 20;
/** A row's spaces say little: a tab, or a wide character at the edge, leaves cells empty in one terminal only. */
const SPACE = /\s+/g;

/** Plays the demo that a session becomes, and gives the indexes of the steps that leave another screen than in the recording. */
export async function stepsThatDiffer({ session, lastRows }: SourcedSession): Promise<number[]> {
  if (lastRows.size === 0) return [];
  const demo = buildDemo(memoryFolder(demoFilesOf(session)), RULES_FILE);
  const firsts = session.steps.flatMap(({ inside }, index) => (inside && index > 0 ? [] : [index]));
  const terminal = headlessTerminal(session.size ?? UNKNOWN_GRID, UNKNOWN_GRID.rows);
  const differing: number[] = [];
  let turns = 0;
  for (const turn of playScript(demo)) {
    const text = textOfTurn(turn);
    for (const piece of piecesOf(text, PIECE_LENGTH)) terminal.write(withCarriageReturns(piece));
    if (!turn.step) continue;
    const [first = 0, last] = [firsts[turns], (firsts[++turns] ?? session.steps.length) - 1];
    const expected = (lastRows.get(last) ?? []).join('').replace(SPACE, '');
    terminal.write('', () => textAboveCursor(terminal).endsWith(expected) || differing.push(first));
    if (text.length > PIECE_LENGTH / 64 || turns % 64 === 0) await writeTo(terminal, '');
  }
  await writeTo(terminal, '');
  terminal.dispose();
  return differing;
}

function textAboveCursor({ buffer: { normal } }: Terminal): string {
  const rows = Array.from({ length: normal.baseY + normal.cursorY }, (_, row) =>
    normal.getLine(row)?.translateToString(true),
  );
  return rows.join('').replace(SPACE, '');
}
