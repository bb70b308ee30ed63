import type { ReactElement } from 'react';

/** A word with a hyphen in it, such as a flag, that is short enough to fit a line of any list. */
const HYPHENATED = /((?<=^|\s)(?=\S*-)\S{2,16}(?=\s|$))/;

/** A command in a list. It wraps at spaces, where a browser would also part `--` from `all`. */
export function CommandText({ text }: { text: string }): ReactElement {
  return (
    <span className="command code">
      {text.split(HYPHENATED).map((piece, index) =>
        index % 2 === 0 ? (
          piece
        ) : (
          // biome-ignore lint/suspicious/noArrayIndexKey: a word has no identity but its place
          <span key={index} className="unbroken">
            {piece}
          </span>
        ),
      )}
    </span>
  );
}
