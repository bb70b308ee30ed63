import { SHORTENS_PROMPT } from '../capture/recorded-commands';
import { type Output, textOf } from '../engine/output';
import { playScript } from '../engine/play-script';
import type { Demo } from '../format/demo';
import type { Statement } from '../format/directive';
import type { ResponseFile } from '../format/response';
import type { Place } from '../format/token';
import { withoutFrames } from '../terminal/frame-spans';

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
  readonly anchor?: Pick<Place, 'file' | 'line'>;
  /** It also draws something that does not last, which is not among the lines. */
  readonly hasFrames: boolean;
}

interface Performed {
  readonly statement: Statement;
  readonly text: string;
}

/** What each step of the script prints, traced back to the demo's files. */
export function cannedAnswers(demo: Demo): CannedAnswer[] {
  const answers: CannedAnswer[] = [];
  let played: Performed[] = [];
  let topFile: string | undefined;
  const performed = (statement: Statement, output: readonly Output[]): void => {
    played.push({ statement, text: statement.kind === 'clear' ? '' : textOf(output) });
  };
  const entered = ({ file }: ResponseFile): void => {
    topFile ??= file;
  };

  for (const { step } of playScript(demo, { entered, performed })) {
    if (step) answers.push(answerOf(played, topFile));
    [played, topFile] = [[], undefined];
  }
  return answers;
}

function answerOf(played: readonly Performed[], topFile: string | undefined): CannedAnswer {
  const lasting = withoutFrames(played.map(({ text }) => text));
  const lines: CannedLine[] = [];
  let anchor = topFile === undefined ? undefined : { file: topFile, line: 0 };
  let open: CannedLine | undefined;
  let hasFrames = false;

  for (const [index, { statement, text }] of played.entries()) {
    const { kind, place } = statement;
    const printed = SHORTENS_PROMPT.test(text) ? '' : (lasting[index] ?? '');
    const drawsFrames = printed.length < text.length;
    hasFrames ||= drawsFrames;
    if (place.file === topFile && (drawsFrames || ['if', 'elif', 'else'].includes(kind))) anchor = place;
    if (printed === '') continue;
    const pieces = printed.split('\n');
    pieces[0] = (open?.text ?? '') + pieces[0];
    const rest = pieces.pop() ?? '';
    const isPlain = !drawsFrames && !('template' in statement && statement.template.length > 1);
    // What `@write` left on the line stays in front of it, unless the line starts by going back over that.
    const isFresh = !open || printed.startsWith('\r');
    const isOneLine = kind === 'lines' || (kind === 'print' && pieces.length === 1);
    for (const [offset, piece] of pieces.entries()) {
      const line = place.line + (kind === 'lines' ? offset : 0);
      lines.push({
        text: piece,
        place: { file: place.file, line },
        isLiteral: isOneLine && isPlain && (isFresh || offset > 0),
      });
    }
    open = rest === '' ? undefined : { text: rest, place, isLiteral: isFresh && isPlain && pieces.length === 0 };
  }
  if (open) lines.push(open);
  return { lines, anchor, hasFrames };
}
