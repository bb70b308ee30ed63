import type { IBufferCell } from '@xterm/headless';
import { rgba } from 'xterm-colours';
import { rgbOf } from '../../../shared/colour/ink';
import { mayBeShape } from '../../../shared/terminal/shapes';
import type { Theme } from '../../../shared/terminal/themes';
import { blend, type Pixel, pixelOf, pixelOfHex } from './pixel';
import type { SceneCell } from './scene';

const BRIGHTER = 8;
const HALF = 128;

/** A cell as xterm would draw it in this theme. Nothing, if it shows nothing. */
export function lookOf(cell: IBufferCell, column: number, theme: Theme): SceneCell | undefined {
  const text = cell.isInvisible() ? '' : cell.getChars().trim();
  if (cell.getWidth() === 0 || (text === '' && cell.isAttributeDefault())) return undefined;
  const [foreground, background] = [foregroundOf(cell, theme), backgroundOf(cell, theme)];
  const [colour, paper] = cell.isInverse() ? [background, foreground] : [foreground, background];
  // Shapes must match the backgrounds that they join.
  const ink = mayBeShape(text) ? colour : readableOn(paper, colour, theme.leastContrast / (cell.isDim() ? 2 : 1));
  return {
    text,
    column,
    width: cell.getWidth(),
    ink: cell.isDim() ? blend(paper, ink, HALF) : ink,
    paper: cell.isBgDefault() && !cell.isInverse() ? undefined : paper,
    isBold: Boolean(theme.bold || cell.isBold()),
    isItalic: Boolean(cell.isItalic()),
    lines: [
      ...(cell.isUnderline() ? ['under' as const] : []),
      ...(cell.isStrikethrough() ? ['through' as const] : []),
      ...(cell.isOverline() ? ['over' as const] : []),
    ],
  };
}

function foregroundOf(cell: IBufferCell, { foreground, palette }: Theme): Pixel {
  const colour = cell.getFgColor();
  if (cell.isFgDefault()) return pixelOfHex(foreground);
  if (cell.isFgRGB()) return colour;
  const isBrightened = cell.isBold() && colour < BRIGHTER && !cell.isInverse();
  return pixelOf(rgbOf(isBrightened ? colour + BRIGHTER : colour, palette));
}

function backgroundOf(cell: IBufferCell, { background, palette }: Theme): Pixel {
  if (cell.isBgDefault()) return pixelOfHex(background);
  return cell.isBgRGB() ? cell.getBgColor() : pixelOf(rgbOf(cell.getBgColor(), palette));
}

function readableOn(paper: Pixel, ink: Pixel, leastContrast: number): Pixel {
  const moved =
    leastContrast > 1 ? rgba.ensureContrastRatio(paper * 256 + 255, ink * 256 + 255, leastContrast) : undefined;
  return moved === undefined ? ink : moved >>> 8;
}
