import type { ReactElement } from 'react';
import { isCode, type Piece } from '../../../shared/colour/pieces';
import { isPlain, PLAIN, type Style, styleAfter } from '../../../shared/colour/style';
import { inkClassesOf } from './ink-classes';

/** Output in its colours, made readable on the studio's own ground. */
export function ColouredText({ pieces }: { pieces: readonly Piece[] }): ReactElement[] {
  let style: Style = PLAIN;
  return pieces.flatMap((piece, index) => {
    if (isCode(piece)) style = styleAfter(style, piece.text);
    const classes = isPlain(style) ? undefined : Object.values(inkClassesOf(style)).join(' ');
    return isCode(piece) ? (
      []
    ) : (
      // biome-ignore lint/suspicious/noArrayIndexKey: a piece has no identity but its place
      <span key={index} className={classes}>
        {piece.text}
      </span>
    );
  });
}
