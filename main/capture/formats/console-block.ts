import type { CapturedStep, Printed } from '../../../shared/capture/session';
import { looksTyped, shapeOf } from '../prompts/shapes';
import { plainLine } from '../read/seen';
import { sessionOf } from '../steps';
import { commandLength, commandsIn, LONGEST_COMMAND_LINES, type wantsMore } from './shell-syntax';
import { SHELL_PROMPT, unansweredSteps } from './step-list';

/** A code block of a page, and what its label says that it holds. */
export interface Block {
  readonly kind: keyof typeof LABELS | 'code';
  readonly lines: readonly string[];
}

const LABELS = {
  shell: /^(?:(?:ba|z|k|fi)?sh|shell(?:-?script)?)$/,
  powershell: /^(?:powershell|pwsh|posh|ps1?)$/,
  cmd: /^(?:cmd|bat|batch|dos)$/,
  session: /console$|session$|^(?:term(?:inal)?|cli|command(?:-?line)?|(?:py|dos|ps1)con|gdb|lldb|windbg|psql|irb)$/,
  plain: /^(?:|te?xt|plain(?:text)?|none|no-?highlight|output|log)$/,
};

/** How the shells that have their own syntax show their prompts, and tell that a command goes on. */
const WINDOWS_SHELLS: Partial<Record<Block['kind'], { prompt: string; more: string; goesOn: typeof wantsMore }>> = {
  powershell: {
    prompt: 'PS> ',
    more: '>> ',
    goesOn: (lines) =>
      /[`|]$/.test(lines.at(-1) ?? '') || lines.join().split(/[{(]/).length > lines.join().split(/[})]/).length,
  },
  cmd: { prompt: 'C:\\>', more: 'More? ', goesOn: (lines) => /\^$/.test(lines.at(-1) ?? '') },
};

/** With no label and no prompt, only a program that everyone knows tells commands from other text. */
const WELL_KNOWN =
  /^(?:\.\/\S+|(?:sudo|cd|ls|cat|echo|export|mkdir|cp|mv|rm|chmod|tar|ssh|git|curl|wget|make|cmake|npm|npx|yarn|pnpm|node|pip3?|python3?|uv|cargo|go|gem|mvn|dotnet|brew|apt(?:-get)?|dnf|docker|kubectl|helm|terraform)(?: (?![=:])|$))/;
const ANNOUNCES_OUTPUT =
  /\b(?:output|result|respon|print|return|see\b|shows?\b|display|gives?\b|looks? like|similar to)/i;
const COMMENT = /^\s*(?:#|REM\b|::)+/;

export function blockOf(label: string, code: string): Block {
  const language = /[\w-]+/.exec(label.toLowerCase())?.[0] ?? '';
  const kind = (Object.keys(LABELS) as (keyof typeof LABELS)[]).find((key) => LABELS[key].test(language)) ?? 'code';
  const lines = code
    .replace(/^(?:[ \t]*\n)+/, '')
    .trimEnd()
    .split('\n');
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return { kind, lines: lines.map((line) => line.slice(indent)) };
}

export function printedLines(lines: readonly string[]): Printed[] {
  return lines.map((text) => ({ kind: 'line', text }));
}

/** Whether a block is what the command in the block above it prints. `prose` stands between the two. */
export function isOutputBlock(block: Block, prose: string, ownPrompt?: string): boolean {
  if (block.kind === 'code' || (block.kind !== 'plain' && block.kind !== 'session' && holdsCommands(block)))
    return false;
  if (block.lines[0]?.startsWith('#!')) return false;
  if (promptOf(block, ownPrompt) !== undefined || block.lines.some((line) => WELL_KNOWN.test(line))) return false;
  return prose === ''
    ? !holdsCommands(block)
    : ANNOUNCES_OUTPUT.test(prose) && (/output/i.test(prose) || !holdsCommands(block));
}

/** Empty if the block is no console. */
export function stepsInBlock(block: Block, ownPrompt?: string): readonly CapturedStep[] {
  const prompt = promptOf(block, ownPrompt);
  if (prompt !== undefined) return withComments(withFurtherLines(promptedSteps(block, prompt), block), block);
  if (!holdsCommands(block)) return [];
  const shell = WINDOWS_SHELLS[block.kind];
  const steps: CapturedStep[] = [];
  let notes: string[] = [];
  for (const lines of commandsIn(block.lines, shell?.goesOn)) {
    const [first, ...more] = unansweredSteps(lines, shell?.prompt, shell?.more);
    if (!first) continue;
    if (COMMENT.test(first.command)) notes.push(first.command.replace(COMMENT, ''));
    else {
      steps.push({ ...first, notes }, ...more);
      notes = [];
    }
  }
  return steps;
}

function holdsCommands({ kind, lines }: Block): boolean {
  // With a first line that names its interpreter, it is a file to save.
  if (kind === 'code' || lines[0]?.startsWith('#!')) return false;
  // Pages label a program's output as shell too, for the colours.
  if (kind !== 'plain' && kind !== 'session') return !/^(?:\w+: |[[{]$)/.test(lines[0] ?? '');
  const commands = [...commandsIn(lines)].flatMap(([first = '']) => (COMMENT.test(first) ? [] : [first]));
  if (kind === 'plain') return commands.length > 0 && WELL_KNOWN.test(commands[0] ?? '') && commands.every(looksTyped);
  return commands.every((command) => looksTyped(command) && !/^\S+:|^[[{]|\S {2,}[^\s#\\]/.test(command));
}

/** The first prompt in a block, or the user's pattern if a line has it. */
function promptOf({ kind, lines }: Block, ownPrompt?: string): string | undefined {
  if (ownPrompt && sessionOf(lines.map(plainLine), ownPrompt).steps.length > 0) return ownPrompt;
  const first = shapeOf(lines.find((line) => line.trim() !== '' && !line.startsWith('#')) ?? '');
  if (kind === 'code') return first?.trust === 'known' ? first.prompt : undefined;
  if (first?.trust === 'known' || /^[$%❯➜λ]$/.test(first?.family ?? '')) return first?.prompt;
  if (lines.some((line) => line.startsWith(SHELL_PROMPT))) return SHELL_PROMPT;
  if (kind === 'plain')
    return first?.trust === 'named' && /^\w\S*[>$#] $/.test(first.prompt) ? first.prompt : undefined;
  if (first?.family === '>' || (first?.trust === 'named' && /^\S+ ?[$%] $|^\S+[>#] ?$|\) $/.test(first.prompt)))
    return first.prompt;
  // Among commands a hash starts a comment. In a session it is root's prompt.
  return kind === 'session' && /^# [a-z./]/.test(lines[0] ?? '') ? '# ' : undefined;
}

/** The search for prompts also follows a change of program, but may doubt a block that is too short. */
function promptedSteps({ lines }: Block, prompt: string): readonly CapturedStep[] {
  const seen = lines.map(plainLine);
  const [found, named] = [sessionOf(seen).steps, sessionOf(seen, prompt).steps];
  const takesComments = prompt !== '# ' && found.some((step) => step.prompt === '# ');
  const hasAll = found.length >= named.length && found.some((step) => step.prompt === named[0]?.prompt);
  return (hasAll && !takesComments ? found : named).filter(({ command, inside }) => command !== '' || inside);
}

/** Pages leave out the continuation prompt, so the further lines of a command were taken for its output. */
function withFurtherLines(steps: readonly CapturedStep[], { kind }: Block): CapturedStep[] {
  return steps.flatMap((step) => {
    const shell =
      WINDOWS_SHELLS[/^PS\b/.test(step.prompt) ? 'powershell' : /^[A-Z]:\\/.test(step.prompt) ? 'cmd' : kind];
    if (step.inside || !(shell || /[$%#❯➜λ] $|^> $/.test(step.prompt))) return [step];
    const lines = [step.command, ...step.output.slice(0, LONGEST_COMMAND_LINES).map(textOf)];
    const length = commandLength(lines, shell?.goesOn);
    return unansweredSteps(lines.slice(0, length), step.prompt, shell?.more).map((part, index) =>
      index === length - 1 ? { ...part, output: step.output.slice(index) } : part,
    );
  });
}

/** A comment that stands apart above a command is a note on it, and blank lines between commands are layout. */
function withComments(steps: readonly CapturedStep[], { lines }: Block): CapturedStep[] {
  const isRemark = (line: string): boolean => line.trim() === '' || line.startsWith('#');
  let above =
    steps[0]?.prompt === '# '
      ? []
      : lines.slice(
          0,
          lines.findIndex((line) => !isRemark(line)),
        );
  return steps.map((step, index) => {
    const notes = above.map((line) => line.replace(COMMENT, ''));
    const printed = step.output.map(textOf);
    const tail = printed.findLastIndex((line) => !isRemark(line)) + 1;
    const gap = printed.findIndex((line, at) => at >= tail && line.trim() === '');
    const isLastOrShown = index === steps.length - 1 || /^(?:cat|head|tail|grep|echo)\b/.test(step.command);
    const end = tail === 0 && !isLastOrShown ? 0 : gap < 0 ? printed.length : gap;
    above = printed.slice(end);
    return { ...step, notes, output: step.output.slice(0, end) };
  });
}

function textOf(printed: Printed): string {
  return printed.kind === 'line' ? printed.text : '';
}
