import { rgbOfHex } from '../colour/ink';

export const THEME_NAMES = ['dark', 'light', 'windbg', 'cmd', 'powershell', 'contrast'] as const;
export type ThemeName = (typeof THEME_NAMES)[number];

/** Its colours are all written `#rrggbb`. */
export interface Theme {
  /** `file` is a demo's own colour scheme. */
  readonly name: ThemeName | 'file';
  readonly label: string;
  readonly background: string;
  readonly foreground: string;
  /** By default, the foreground. */
  readonly cursor?: string;
  readonly cursorStyle: 'block' | 'bar' | 'underline';
  readonly bold?: boolean;
  /** Colours that fall short of this contrast ratio are moved until they reach it. */
  readonly leastContrast: number;
  /** The sixteen ANSI colours. */
  readonly palette: readonly string[];
}

const DIM_COLOURS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** The names of a palette's colours, in its order. */
export const ANSI_COLOURS = [
  ...DIM_COLOURS,
  ...DIM_COLOURS.map((name) => `bright${name.charAt(0).toUpperCase()}${name.slice(1)}`),
];

const colours = (list: string): string[] => list.split(' ').map((hex) => `#${hex}`);

const WINDOWS_CONSOLE = colours(
  '0c0c0c c50f1f 13a10e c19c00 0037da 881798 3a96dd cccccc 767676 e74856 16c60c f9f1a5 3b78ff b4009e 61d6d6 f2f2f2',
);
const ON_DARK = colours(
  '2b303b ff6b6b 6fdc8c f5cf65 6cb2ff d79bff 5fd7e0 d8dee9 8b94a5 ff9191 98eeae ffe290 9ccbff e6bdff 93ebf2 ffffff',
);
const ON_LIGHT = colours(
  '1b1f24 c0262d 16702f 805b00 0a55c4 8036c9 0b6f7d 666e78 545d68 a3141b 0e5a23 6b4a00 0b44a0 6726a8 085863 3a414a',
);
const VIVID = colours(
  '000000 ff8080 55ff55 ffff40 8cc4ff ff99ff 55ffff ffffff c8c8c8 ffa6a6 99ff99 ffff99 b8dcff ffbfff a6ffff ffffff',
);

export function isLight({ background }: Theme): boolean {
  const [red, green, blue] = rgbOfHex(background);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 127;
}

export const THEMES: Readonly<Record<ThemeName, Theme>> = {
  dark: {
    name: 'dark',
    label: 'Dark terminal',
    background: '#14161b',
    foreground: '#e8ebf0',
    cursorStyle: 'block',
    leastContrast: 1,
    palette: ON_DARK,
  },
  light: {
    name: 'light',
    label: 'Light terminal',
    background: '#fbfbf8',
    foreground: '#1b1f24',
    cursorStyle: 'block',
    leastContrast: 4.5,
    palette: ON_LIGHT,
  },
  windbg: {
    name: 'windbg',
    label: 'WinDbg',
    background: '#ffffff',
    foreground: '#000000',
    cursorStyle: 'bar',
    leastContrast: 4.5,
    palette: ON_LIGHT,
  },
  cmd: {
    name: 'cmd',
    label: 'Command Prompt',
    background: '#0c0c0c',
    foreground: '#cccccc',
    cursorStyle: 'underline',
    leastContrast: 1,
    palette: WINDOWS_CONSOLE,
  },
  powershell: {
    name: 'powershell',
    label: 'PowerShell',
    background: '#012456',
    foreground: '#eeedf0',
    cursorStyle: 'underline',
    leastContrast: 4.5,
    palette: WINDOWS_CONSOLE,
  },
  contrast: {
    name: 'contrast',
    label: 'High contrast',
    background: '#000000',
    foreground: '#ffffff',
    cursorStyle: 'block',
    bold: true,
    leastContrast: 7,
    palette: VIVID,
  },
};
