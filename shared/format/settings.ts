import { THEME_NAMES, THEMES, type Theme } from '../terminal/themes';
import { LIMITS } from './limits';

export const TOOL_NAMES = [
  'bash',
  'zsh',
  'powershell',
  'powershell5',
  'cmd',
  'gdb',
  'lldb',
  'windbg',
  'python',
] as const;
export type ToolName = (typeof TOOL_NAMES)[number];

const MATCH_MODES = ['exact', 'spaces', 'loose', 'fuzzy'] as const;
export type MatchMode = (typeof MATCH_MODES)[number];

export function forgivesCase({ match }: Settings): boolean {
  return match === 'loose' || match === 'fuzzy';
}

/** What decides the variables that a command finds: all that was typed before it, or the script alone. */
const STATE_SOURCES = ['typed', 'script'] as const;

export interface Grid {
  readonly columns: number;
  readonly rows: number;
}

export interface Settings {
  readonly prompt: string;
  readonly match: MatchMode;
  readonly tool: ToolName | undefined;
  readonly guard: boolean;
  readonly repeat: boolean;
  readonly state: (typeof STATE_SOURCES)[number];
  readonly 'line-delay': number;
  readonly title: string;
  readonly theme: Theme;
  readonly size: Grid | undefined;
  readonly typing: number;
  readonly duration: number | undefined;
}
export type SettingName = keyof Settings;

export const DEFAULT_SETTINGS: Settings = {
  prompt: '',
  match: 'exact',
  tool: undefined,
  guard: false,
  repeat: false,
  state: 'typed',
  'line-delay': 1,
  title: '',
  theme: THEMES.dark,
  size: undefined,
  typing: 14,
  duration: undefined,
};

interface SettingReader<Value> {
  readonly expects: string;
  readonly choices?: readonly string[];
  read(text: string): Value | undefined;
}

const anyText: SettingReader<string> = { expects: 'text', read: (text) => text };

function oneOf<Choice extends string>(choices: readonly Choice[]): SettingReader<Choice> {
  return {
    expects: `one of ${choices.join(', ')}`,
    choices,
    read: (text) => choices.find((choice) => choice === text.trim().toLowerCase()),
  };
}

function amount(unit: string, least: number, most: number): SettingReader<number> {
  return {
    expects: `a number of ${unit} from ${least} to ${most}`,
    read(text) {
      const value = /^\d+(\.\d+)?$/.test(text.trim()) ? Number(text) : Number.NaN;
      return value >= least && value <= most ? value : undefined;
    },
  };
}

const switchPosition = oneOf(['on', 'off']);
const onOrOff: SettingReader<boolean> = {
  ...switchPosition,
  read(text) {
    const position = switchPosition.read(text);
    return position && position === 'on';
  },
};

/** No theme's name has an extension, and a file's does. */
export function namesSchemeFile(theme: string): boolean {
  return /\.\w+$/.test(theme.trim());
}

const themeName = oneOf(THEME_NAMES);
const theme: SettingReader<Theme> = {
  ...themeName,
  expects: `${themeName.expects}, or the file of a colour scheme`,
  read(text) {
    // The default stands until the file has been read.
    if (namesSchemeFile(text)) return DEFAULT_SETTINGS.theme;
    const name = themeName.read(text);
    return name && THEMES[name];
  },
};

const grid: SettingReader<Grid> = {
  expects: 'COLSxROWS, from 10x2 to 500x200, such as 100x30',
  read(text) {
    const [, columns = 0, rows = 0] = (/^(\d+) *x *(\d+)$/i.exec(text.trim()) ?? []).map(Number);
    return columns >= 10 && columns <= 500 && rows >= 2 && rows <= 200 ? { columns, rows } : undefined;
  },
};

export const SETTING_READERS: { readonly [Name in SettingName]: SettingReader<Settings[Name]> } = {
  prompt: anyText,
  match: oneOf(MATCH_MODES),
  tool: oneOf(TOOL_NAMES),
  guard: onOrOff,
  repeat: onOrOff,
  state: oneOf(STATE_SOURCES),
  'line-delay': amount('milliseconds', 0, LIMITS.sleepMs),
  title: anyText,
  theme,
  size: grid,
  typing: amount('characters a second', 1, 1000),
  duration: amount('minutes', 0.1, 1440),
};

export function isSettingName(word: string): word is SettingName {
  return Object.hasOwn(SETTING_READERS, word);
}
