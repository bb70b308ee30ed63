import type { Grid, Settings } from '../format/settings';
import { THEMES, type Theme } from '../terminal/themes';
import type { StageAction } from './keymap';

/** How the stage is drawn. */
export interface Look {
  readonly theme: Theme;
  /** With none, the grid fills the screen. */
  readonly size?: Grid;
  /** Steps of a tenth, from the normal size. */
  readonly zoom: number;
  /** Per cent of the screen left clear on each side, for projectors that crop. */
  readonly margin: number;
  readonly blank: boolean;
}

export const DEFAULT_GRID: Grid = { columns: 80, rows: 24 };
export const ZOOM_RANGE = { least: -7, most: 10 } as const;
export const WIDEST_MARGIN = 15;

export function initialLook({ theme, size }: Settings): Look {
  return { theme, size, zoom: 0, margin: 1, blank: false };
}

/** The themes that a show can take, in the order of Next theme. */
export function themesOf({ theme }: Settings): Theme[] {
  return [...Object.values(THEMES), ...(theme.name === 'file' ? [theme] : [])];
}

/** The look after `action`; unchanged if the action is about something else. */
export function adjustLook(look: Look, action: StageAction, themes: readonly Theme[]): Look {
  switch (action) {
    case 'blank':
      return { ...look, blank: !look.blank };
    case 'zoom-in':
      return { ...look, zoom: Math.min(look.zoom + 1, ZOOM_RANGE.most) };
    case 'zoom-out':
      return { ...look, zoom: Math.max(look.zoom - 1, ZOOM_RANGE.least) };
    case 'zoom-reset':
      return { ...look, zoom: 0 };
    case 'margin-wider':
      return { ...look, margin: Math.min(look.margin + 1, WIDEST_MARGIN) };
    case 'margin-narrower':
      return { ...look, margin: Math.max(look.margin - 1, 0) };
    case 'next-theme': {
      const next = themes.findIndex(({ name }) => name === look.theme.name) + 1;
      return { ...look, theme: themes[next % themes.length] ?? look.theme };
    }
    default:
      return look;
  }
}
