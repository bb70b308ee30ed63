import type { Demo } from '../../../shared/format/demo';
import type { Grid } from '../../../shared/format/settings';
import { DEFAULT_GRID, initialLook } from '../../../shared/show/look';
import { type CellSize, fit } from '../../../shared/terminal/fit';
import { CASCADIA, lineOf, scaleOf } from '../../../shared/terminal/fonts';

/** In pixels. */
export interface FrameSize {
  readonly width: number;
  readonly height: number;
}

/** Where the console lies in a video's frame. */
export interface Layout extends FrameSize {
  readonly grid: Grid;
  readonly cell: CellSize;
  readonly fontSize: number;
  /** From the top of a cell. */
  readonly baseline: number;
  readonly left: number;
  readonly top: number;
}

export const FULL_HD: FrameSize = { width: 1920, height: 1080 };

/** Narrower type cannot be read. */
const NARROWEST_CELL = 7;

/** The stage, on a display of the size `wanted`, or of the full size if the demo's grid is too fine for that. */
export function layoutOf(demo: Demo, wanted: FrameSize): Layout {
  const layout = layoutOn(demo, wanted);
  return layout.cell.width >= NARROWEST_CELL ? layout : layoutOn(demo, FULL_HD);
}

function layoutOn(demo: Demo, { width, height }: FrameSize): Layout {
  const [{ size, margin }, font] = [initialLook(demo.settings), demo.font ?? CASCADIA];
  const usable = 1 - (2 * margin) / 100;
  const { grid, cell, fontSize, lineHeight } = fit({
    width: width * usable,
    height: height * usable,
    pixelRatio: 1,
    line: lineOf(font),
    grid: size ?? DEFAULT_GRID,
    fill: !size,
  });
  // A browser rounds each of the two by itself.
  const [ascent = 0, descent = 0] = [font.ascent, font.descent].map((ems) =>
    Math.round(ems * scaleOf(font) * fontSize),
  );
  const rowHeight = Math.floor((ascent + descent) * lineHeight);
  return {
    width,
    height,
    grid,
    cell: { width: cell.width, height: rowHeight },
    fontSize,
    baseline: ascent + Math.floor((rowHeight - ascent - descent) / 2),
    left: Math.round((width - grid.columns * cell.width) / 2),
    top: Math.round((height - grid.rows * rowHeight) / 2),
  };
}
