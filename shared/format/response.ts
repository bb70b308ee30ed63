import { type Diagnostic, error, warning } from './diagnostic';
import { parseDirective, type Statement } from './directive';
import { LIMITS } from './limits';
import { countLineFeeds, withLineFeeds } from './lines';
import { ProblemList } from './problem-list';
import { tokenAt } from './token';

export interface ResponseFile {
  readonly file: string;
  readonly statements: readonly Statement[];
  /** Its conditionals do not pair up, so they share one condition, as in the original. */
  readonly flat: boolean;
  /** For an `@if`, `@elif` or `@else`, the index of the statement that ends its branch, so that a false one is skipped whole. */
  readonly branchEnds: ReadonlyMap<Statement, number>;
  readonly diagnostics: readonly Diagnostic[];
}

export function parseResponse(file: string, source: string): ResponseFile {
  const problems = new ProblemList();
  const statements = parseStatements(file, withLineFeeds(source), problems);
  const diagnostics = problems.all;
  const { unpaired, tooDeep } = pairConditionals(statements);
  if (unpaired) diagnostics.push(unpaired);
  else if (tooDeep) return refusedResponse(tooDeep, diagnostics);
  // An unknown word prints its error even in a false branch.
  const canSkip = !unpaired && statements.every(({ kind }) => kind !== 'unknown');
  return {
    file,
    statements,
    flat: unpaired !== undefined,
    branchEnds: canSkip ? branchEndsOf(statements) : new Map(),
    diagnostics,
  };
}

/** A response that plays nothing, because it is past a limit. */
export function refusedResponse(refusal: Diagnostic, others: readonly Diagnostic[] = []): ResponseFile {
  return { file: refusal.file, statements: [], flat: false, branchEnds: new Map(), diagnostics: [...others, refusal] };
}

function branchEndsOf(statements: readonly Statement[]): Map<Statement, number> {
  const ends = new Map<Statement, number>();
  const open: Statement[] = [];
  statements.forEach((statement, index) => {
    const { kind } = statement;
    const ended = kind === 'elif' || kind === 'else' || kind === 'endif' ? open.pop() : undefined;
    if (ended) ends.set(ended, index);
    if (kind === 'if' || kind === 'elif' || kind === 'else') open.push(statement);
  });
  return ends;
}

function parseStatements(file: string, source: string, problems: ProblemList): Statement[] {
  const text = source === '' || source.endsWith('\n') ? source : `${source}\n`;
  const statements: Statement[] = [];
  let line = 1;
  for (let start = 0; start < text.length; ) {
    if (text[start] === '@') {
      const end = text.indexOf('\n', start);
      const token = tokenAt(file, line++, 0, text.slice(start, end));
      // A spread here would give each statement a shape of its own, and slow every later pass threefold.
      statements.push(Object.assign(parseDirective(token, problems), { place: token.place }));
      start = end + 1;
    } else {
      const end = text.indexOf('\n@', start) + 1 || text.length;
      const lines = text.slice(start, end);
      const count = countLineFeeds(lines);
      statements.push({ kind: 'lines', text: lines, count, place: { file, line, column: 1, length: 0 } });
      line += count;
      start = end;
    }
  }
  return statements;
}

function pairConditionals(statements: readonly Statement[]): { unpaired?: Diagnostic; tooDeep?: Diagnostic } {
  const flat = 'so this file is flat: each @if replaces the condition before it.';
  const open: Statement[] = [];
  let tooDeep: Diagnostic | undefined;
  for (const statement of statements) {
    const { kind, place } = statement;
    if (kind === 'if' && open.push(statement) > LIMITS.conditionalDepth) {
      const message = `Conditionals nest more than ${LIMITS.conditionalDepth} deep, so this file is refused. Use @elif.`;
      tooDeep ??= error(place, 'limit', message);
    }
    if (kind !== 'else' && kind !== 'elif' && kind !== 'endif') continue;
    if (open.length === 0) {
      return {
        unpaired: warning(place, 'flat-conditionals', `This @${kind} has no @if, ${flat} Remove it, or add its @if.`),
      };
    }
    if (kind === 'endif') open.pop();
  }
  const [unclosed] = open;
  if (!unclosed) return { tooDeep };
  const message = `This @if is left open with no @endif of its own, ${flat} Add an @endif, or use @elif for a switch.`;
  return { unpaired: warning(unclosed.place, 'open-conditional', message) };
}
