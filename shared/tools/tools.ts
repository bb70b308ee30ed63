import type { MatchMode, ToolName } from '../format/settings';
import { GDB, LLDB, WINDBG } from './debuggers';
import type { ToolPreset } from './preset';
import { PYTHON } from './python';
import { BASH, CMD, POWERSHELL, POWERSHELL_5, ZSH } from './shells';

/** A prompt is held against them in this order, so the loosest shapes come last. */
export const TOOLS: Readonly<Record<ToolName, ToolPreset>> = {
  gdb: GDB,
  lldb: LLDB,
  windbg: WINDBG,
  python: PYTHON,
  powershell: POWERSHELL,
  powershell5: POWERSHELL_5,
  cmd: CMD,
  zsh: ZSH,
  bash: BASH,
};

const NAMES = Object.keys(TOOLS) as ToolName[];

/** What a new demo forgives: letter case only where its tool does. */
export function matchModeFor(tool: ToolName | undefined): MatchMode {
  return tool && TOOLS[tool].ignoresCase ? 'loose' : 'spaces';
}

/** The tool whose signs are in the text of a log or of an asciicast. */
export function toolOfSigns(log: string): ToolName | undefined {
  return NAMES.find((name) => TOOLS[name].signs?.test(log));
}

/** The tool that most of these prompts are of, if most are of any. They have no escapes. `likely` is tried first. */
export function toolOfPrompts(prompts: readonly string[], likely?: ToolName): ToolName | undefined {
  const names = likely ? [likely, ...NAMES] : NAMES;
  const tools = prompts.map((prompt) =>
    names.find((name) => TOOLS[name].promptShape.test(prompt.slice(prompt.lastIndexOf('\n') + 1))),
  );
  return names.find((name) => 2 * tools.filter((tool) => tool === name).length > tools.length);
}
