import type { ToolName } from '../format/settings';
import { GDB, LLDB, WINDBG } from './debuggers';
import type { ToolPreset } from './preset';
import { PYTHON } from './python';
import { BASH, CMD, POWERSHELL, ZSH } from './shells';

/** A prompt is held against them in this order, so the loosest shapes come last. */
export const TOOLS: Readonly<Record<ToolName, ToolPreset>> = {
  gdb: GDB,
  lldb: LLDB,
  windbg: WINDBG,
  python: PYTHON,
  powershell: POWERSHELL,
  cmd: CMD,
  zsh: ZSH,
  bash: BASH,
};

/** The tool that most of these prompts are of, if most are of any. They have no escapes. */
export function toolOfPrompts(prompts: readonly string[]): ToolName | undefined {
  const names = Object.keys(TOOLS) as ToolName[];
  const tools = prompts.map((prompt) =>
    names.find((name) => TOOLS[name].promptShape.test(prompt.slice(prompt.lastIndexOf('\n') + 1))),
  );
  return names.find((name) => 2 * tools.filter((tool) => tool === name).length > tools.length);
}
