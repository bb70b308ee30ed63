import { textOf } from '../../../shared/engine/output';
import { playScript } from '../../../shared/engine/play-script';
import type { Demo } from '../../../shared/format/demo';
import type { Statement } from '../../../shared/format/directive';
import type { ResponseFile } from '../../../shared/format/response';
import type { Place } from '../../../shared/format/token';

/** One line that a step prints. */
interface CannedLine {
  readonly text: string;
  /** The line of the demo that ends it. */
  readonly place: Pick<Place, 'file' | 'line'>;
  /** That line alone says what is printed, with no variable, so it can be rewritten. */
  readonly isLiteral: boolean;
}

export interface CannedAnswer {
  readonly lines: CannedLine[];
  /** The line after which output would go if there were none. Absent if no file answers. */
  anchor?: Pick<Place, 'file' | 'line'>;
}

const FULL_SCREEN = /\x1b\[\?1049h.*?\x1b\[\?1049l/gs;

/** What each step of the script prints, traced back to the demo's files. */
export function cannedAnswers(demo: Demo): CannedAnswer[] {
  const answers: CannedAnswer[] = [];
  let answer: CannedAnswer = { lines: [] };
  let top: ResponseFile | undefined;
  let open: CannedLine | undefined;

  const performed = (statement: Statement, output: Parameters<typeof textOf>[0]): void => {
    const { kind, place } = statement;
    if (place.file === top?.file && ['if', 'elif', 'else'].includes(kind)) answer.anchor = place;
    if (output.length === 0 || kind === 'sleep' || kind === 'wait' || kind === 'clear') return;
    const printed = textOf(output);
    const pieces = ((open?.text ?? '') + printed).replace(FULL_SCREEN, '').split('\n');
    const rest = pieces.pop() ?? '';
    const hasVariables = 'template' in statement && statement.template.length > 1;
    // What `@write` left on the line stays in front of it, unless the line starts by going back over that.
    const isFresh = !open || printed.startsWith('\r');
    const isOneLine = kind === 'lines' || (kind === 'print' && pieces.length === 1);
    for (const [offset, piece] of pieces.entries()) {
      const line = place.line + (kind === 'lines' ? offset : 0);
      answer.lines.push({
        text: piece,
        place: { file: place.file, line },
        isLiteral: isOneLine && !hasVariables && (isFresh || offset > 0),
      });
    }
    open = rest === '' ? undefined : { text: rest, place, isLiteral: isFresh && !hasVariables && pieces.length === 0 };
  };
  const entered = (response: ResponseFile): void => {
    if (top) return;
    top = response;
    answer.anchor = { file: response.file, line: 0 };
  };

  for (const { step } of playScript(demo, { entered, performed })) {
    if (open) answer.lines.push(open);
    if (step) answers.push(answer);
    [answer, top, open] = [{ lines: [] }, undefined, undefined];
  }
  return answers;
}
