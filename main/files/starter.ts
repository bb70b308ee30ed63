import { RULES_FILE, SCRIPT_FILE } from '../../shared/format/demo';
import { joinLines } from '../../shared/format/lines';
import type { ToolName } from '../../shared/format/settings';
import { THEME_NAMES } from '../../shared/terminal/themes';
import { matchModeFor, TOOLS } from '../../shared/tools/tools';

/** The files of a new demo. */
export function starterDemo(title: string, tool: ToolName = 'bash'): Map<string, string> {
  const files: Record<string, string[]> = {
    [RULES_FILE]: [
      '; Each line is COMMAND=FILE: typing the command plays the file.',
      `@title=${title.replace(/\p{Cc}/gu, ' ')}`,
      `@tool=${tool}`,
      `@prompt=${TOOLS[tool].prompt}`,
      ...THEME_NAMES.filter((name) => tool.startsWith(name)).map((name) => `@theme=${name}`),
      `@match=${matchModeFor(tool)}`,
      '',
      'hello=hello.txt',
    ],
    [SCRIPT_FILE]: ['@note Next (Page Down) types this command, and Next again runs it.', 'hello'],
    'hello.txt': ['Hello from the stage.'],
  };
  return new Map(Object.entries(files).map(([name, lines]) => [name, joinLines(lines)]));
}
