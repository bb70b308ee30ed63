import type { Statement } from '../format/directive';
import type { ResponseFile } from '../format/response';

/** Lines of a file, as [start, end) indexes. */
export interface LineSpan {
  readonly start: number;
  readonly end: number;
}

/** One statement, or a whole conditional. */
export interface Part extends LineSpan {
  /** All that it holds, however deep. */
  readonly statements: readonly Statement[];
  /** None, unless it is a conditional. */
  readonly branches: readonly Block[];
}

/** A whole response, or what stands in one branch. */
export interface Block extends LineSpan {
  /** The `@if`, `@elif` or `@else` above it. */
  readonly opener?: Statement;
  readonly parts: readonly Part[];
}

/** A response as nested blocks. Its conditionals must pair up. */
export function outlineOf({ statements }: ResponseFile): Block {
  let at = 0;
  const isAtBranch = (): boolean => statements[at]?.kind === 'elif' || statements[at]?.kind === 'else';

  const readBlock = (opener?: Statement): Block => {
    const parts: Part[] = [];
    for (let next = statements[at]; next && next.kind !== 'endif' && !isAtBranch(); next = statements[at])
      parts.push(readPart(next));
    const start = opener?.place.line ?? 0;
    return { opener, parts, start, end: parts.at(-1)?.end ?? start };
  };
  const readPart = (first: Statement): Part => {
    const from = at;
    const branches: Block[] = [];
    if (first.kind === 'if') {
      do branches.push(readBlock(statements[at++]));
      while (isAtBranch());
    }
    const last = statements[at++] ?? first;
    const end = last.place.line - 1 + (last.kind === 'lines' ? last.count : 1);
    return { statements: statements.slice(from, at), branches, start: first.place.line - 1, end };
  };
  return readBlock();
}
