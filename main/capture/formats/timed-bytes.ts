import type { Grid } from '../../../shared/format/settings';
import { iconv } from '../../files/code-pages';
import { castHeader, castLine } from '../read/asciicast';
import { inputEvent } from '../read/recording';
import { decodeLog, type LogText } from './log-text';
import { guessSize } from './screen-size';

export type TimedPiece =
  | { readonly kind: 'output' | 'input'; readonly ms: number; readonly bytes: Buffer }
  | { readonly kind: 'resize'; readonly ms: number; readonly size: Grid };

/** A recording whose recorder kept bytes, and may have cut a character in two. */
export interface TimedBytes {
  readonly pieces: readonly TimedPiece[];
  readonly size?: Grid;
  readonly command?: string;
  /** How many lines of its file come before the output. */
  readonly headerLines?: number;
}

export function asAsciicast({ pieces, size, command, headerLines = 0 }: TimedBytes): LogText {
  const output = Buffer.concat(pieces.flatMap((piece) => (piece.kind === 'output' ? [piece.bytes] : [])));
  const { text, encoding, warning } = decodeLog(output);
  const decoder = iconv().getDecoder(encoding);
  const lines = pieces.map((piece) => {
    if (piece.kind === 'resize') return castLine(piece);
    const { kind, ms, bytes } = piece;
    const event = kind === 'input' ? inputEvent(ms, bytes.toString()) : { kind, ms, text: decoder.write(bytes) };
    return event ? castLine(event) : '';
  });
  return {
    text: castHeader(size ?? guessSize(text), { command }) + lines.join(''),
    warning: warning && { ...warning, line: warning.line + headerLines },
  };
}
