import { overlap, type Rectangle } from '../stage/layout';

const FIRST_SIZE = { width: 1840, height: 980 };
const LEAST_SIZE = { width: 900, height: 560 };
/** On Linux a window's size leaves out its frame, which must fit too. */
const FRAME = { width: 16, height: 48 };

export interface Placement extends Rectangle {
  readonly isMaximized: boolean;
}

export interface Opening extends Placement {
  readonly minWidth: number;
  readonly minHeight: number;
}

/** Where the studio opens: where it last was if that is still on a screen, and never larger than that screen. */
export function openingPlacement(primary: Rectangle, workAreas: readonly Rectangle[], last?: Placement): Opening {
  const home = last && workAreas.find((area) => overlap(area, last));
  const room = home ?? primary;
  const wanted = last && home ? last : FIRST_SIZE;
  const most = { width: room.width - FRAME.width, height: room.height - FRAME.height };
  const least = {
    minWidth: Math.min(LEAST_SIZE.width, most.width),
    minHeight: Math.min(LEAST_SIZE.height, most.height),
  };
  if (last && home && last.width <= room.width && last.height <= room.height) return { ...last, ...least };

  const [width, height] = [Math.min(wanted.width, most.width), Math.min(wanted.height, most.height)];
  return {
    x: room.x + Math.round((room.width - width) / 2),
    y: room.y + Math.round((room.height - height) / 2),
    width,
    height,
    isMaximized: width < wanted.width || height < wanted.height,
    ...least,
  };
}
