import type { Demo } from '../../../shared/format/demo';
import type { Grid } from '../../../shared/format/settings';
import { DEFAULT_GRID, initialLook } from '../../../shared/show/look';
import { type CellSize, fit } from '../../../shared/terminal/fit';
import { CASCADIA, lineOf } from '../../../shared/terminal/fonts';

/** In pixels. */
export interface FrameSize {
  readonly width: number;
  readonly height: number;
}

/** Where the console lies in a video's frame. Heights are even, since H.264 keeps colour for pairs of lines. */
export interface Layout extends FrameSize {
  readonly grid: Grid;
  readonly cell: CellSize;
  readonly fontSize: number;
  readonly left: number;
  readonly top: number;
}

export const FULL_HD: FrameSize = { width: 1920, height: 1080 };

/** Narrower type cannot be read. */
const NARROWEST_CELL = 7;

const even = (pixels: number): number => 2 * Math.floor(pixels / 2);

/** The stage, on a display of the size `wanted`, or of the full size if the demo's grid is too fine for that. */
export function layoutOf(demo: Demo, wanted: FrameSize): Layout {
  const layout = layoutOn(demo, wanted);
  return layout.cell.width >= NARROWEST_CELL ? layout : layoutOn(demo, FULL_HD);
}

function layoutOn({ settings, font }: Demo, { width, height }: FrameSize): Layout {
  const { size, margin } = initialLook(settings);
  const usable = 1 - (2 * margin) / 100;
  const { grid, cell, fontSize, lineHeight } = fit({
    width: width * usable,
    height: height * usable,
    pixelRatio: 1,
    line: lineOf(font ?? CASCADIA),
    grid: size ?? DEFAULT_GRID,
    fill: !size,
  });
  const rowHeight = even(cell.height * lineHeight);
  const [left, top] = [even((width - grid.columns * cell.width) / 2), even((height - grid.rows * rowHeight) / 2)];
  return { width, height, grid, cell: { width: cell.width, height: rowHeight }, fontSize, left, top };
}
