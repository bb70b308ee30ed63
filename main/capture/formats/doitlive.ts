import type { Session } from '../../../shared/capture/session';
import { LIMITS } from '../../../shared/format/limits';
import { countLineFeeds, lineNumberAt } from '../../../shared/format/lines';
import { plural } from '../../../shared/plural';
import { Failure } from '../../files/failure';
import { commandsIn } from './shell-syntax';
import { StepList, unansweredSteps } from './step-list';

const DIRECTIVE = /^#\s?doitlive\s+(\w+):\s*(.*)$/m;
const PYTHON_BLOCK = /^[ \t]*```(i?python).*\n(.*\n)*?[ \t]*```.*$/gm;

/** Directives are optional, so any shell script that is just commands is a session. */
export function isDoitlive(start: string, name: string): boolean {
  return DIRECTIVE.test(start) || /\.(?:ba|z)?sh$/i.test(name);
}

export function readDoitlive(name: string, script: string): Session {
  if (countLineFeeds(script) > LIMITS.listedLines)
    throw new Failure(
      `${name}:${LIMITS.listedLines + 1}: a script can have ${plural(LIMITS.listedLines, 'line')} at most.`,
    );
  const steps = new StepList();
  const addShellLines = (from: number, to?: number): void => {
    const part = script.slice(from, to);
    const unclosed = part.search(/^[ \t]*```i?python/m);
    if (unclosed >= 0) {
      const line = lineNumberAt(script, from + unclosed);
      throw new Failure(`${name}:${line}: this Python block is never closed with \`\`\`.`);
    }
    for (const lines of commandsIn(part.split('\n'))) addCommand(steps, lines);
  };
  let at = 0;
  for (const { 0: block, 1: program = '', index } of script.matchAll(PYTHON_BLOCK)) {
    addShellLines(at, index);
    addPython(steps, program, block.split('\n').slice(1, -1));
    at = index + block.length;
  }
  addShellLines(at);
  return steps.finish();
}

function addCommand(steps: StepList, lines: readonly string[]): void {
  const first = lines[0]?.trim() ?? '';
  const [, directive, value] = DIRECTIVE.exec(first) ?? [];
  if (directive === 'alias' || directive === 'env')
    steps.note(`Run unseen before this: ${directive === 'env' ? 'export' : 'alias'} ${value}`);
  else if (!first.startsWith('#')) steps.add(unansweredSteps(lines));
  else if (!directive && !first.startsWith('#!')) steps.note(first.replace(/^#+/, ''));
}

/** doitlive starts the console and leaves it by itself. In a demo, both are steps. */
function addPython(steps: StepList, program: string, code: readonly string[]): void {
  steps.add(unansweredSteps([program]));
  const statements = code.join('\n').split(/\n(?![\s)\]}]|(?:else|elif|except|finally)\b)(?<!^@.*\n)/m);
  for (const statement of [...statements, 'exit()']) {
    const lines = statement.split('\n').filter((line) => line.trim() !== '');
    const isBlock = /^@|^(?:async|def|class|for|while|if|try|with)\b/.test(statement);
    steps.add(unansweredSteps(isBlock ? [...lines, ''] : lines, '>>> ', '... '));
  }
}
