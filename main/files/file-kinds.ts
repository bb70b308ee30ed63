const UNPACK = 'Unpack it, and import the file inside.';
const NO_PIXELS = 'Import the recording or the script that it was made from.';
const AS_TEXT = 'Save it as plain text or Markdown first.';

/** Each signature is matched against the file's first bytes, read as Latin-1. */
const KINDS: readonly (readonly [signature: RegExp, kind: string, advice?: string])[] = [
  [/^\x89PNG/, 'a PNG image', NO_PIXELS],
  [/^\xff\xd8\xff/, 'a JPEG image', NO_PIXELS],
  [/^GIF8[79]a/, 'a GIF image', NO_PIXELS],
  [/^RIFF.{4}WEBP/s, 'a WebP image', NO_PIXELS],
  [/^BM.{4}\0{4}/s, 'a BMP image', NO_PIXELS],
  [/^(?:II\*\0|MM\0\*)/, 'a TIFF image', NO_PIXELS],
  [/^\0\0..ftyp(?:avif|hei[cx]|mif1)/s, 'a HEIF image', NO_PIXELS],
  [/^(?:<\?xml[^>]*>\s*)?(?:<![^>]*>\s*)*<svg[\s>]/, 'an SVG image', NO_PIXELS],
  [/^(?:\0\0..ftyp|\x1aE\xdf\xa3|RIFF.{4}(?:AVI |WAVE)|OggS\0|ID3[\x02-\x04])/s, 'a video or sound file', NO_PIXELS],
  [/^%PDF-\d/, 'a PDF document', AS_TEXT],
  [/^\{\\rtf1/, 'an RTF document', AS_TEXT],
  [
    /^(?:\xd0\xcf\x11\xe0|PK\x03\x04.{26}(?:\[Content_Types\]|_rels\/|word\/|docProps\/))/s,
    'an Office document',
    AS_TEXT,
  ],
  [/^PK\x03\x04.{26}mimetypeapplication\/vnd\.oasis/s, 'an OpenDocument file', AS_TEXT],
  [/^PK\x03\x04.{26}Index\/Document\.iwa/s, 'a Pages document', AS_TEXT],
  [/^PK(?:\x03\x04|\x05\x06)/, 'a zip archive', UNPACK],
  [/^\x1f\x8b/, 'a gzip archive', UNPACK],
  [/^BZh\d1AY&SY/, 'a bzip2 archive', UNPACK],
  [/^\xfd7zXZ\0/, 'an xz archive', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'a Zstandard archive', UNPACK],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', UNPACK],
  [/^Rar!\x1a/, 'a RAR archive', UNPACK],
  [/^.{257}ustar(?:\0| {2}\0)/s, 'a tar archive', UNPACK],
  [/^(?:\x7fELF|MZ.{0,60}\0\0|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|\0asm)/s, 'a program or a core dump'],
  [/^(?:MDMP\x93\xa7|PAGEDU(?:MP|64))/, 'a crash dump', 'Open it in a debugger, and import the log of that.'],
  [/^SQLite format 3\0/, 'an SQLite database'],
];

export interface FileKind {
  /** Such as "a PNG image". */
  readonly name: string;
  /** For someone who tried to import it. */
  readonly advice?: string;
  /** It comes from a word processor, and so looks like text to its author. */
  readonly isDocument: boolean;
}

/** What a file is, if its first bytes say that it is no plain text. */
export function kindOfFile(bytes: Buffer): FileKind | undefined {
  const start = bytes.toString('latin1', 0, 512);
  const [, name, advice] = KINDS.find(([signature]) => signature.test(start)) ?? [];
  return name === undefined ? undefined : { name, advice, isDocument: advice === AS_TEXT };
}

/** Characters that no terminal program sends on purpose. NUL is not among them, since `script` leaves some. */
const NOISE = /[\x01-\x06\x10-\x1a\x1c-\x1f\p{Cs}\p{Cn}\p{Co}]/gu;

/** A log in which someone printed a binary file still starts with a line of text. */
export function isBinaryData(text: string): boolean {
  const start = text.slice(0, 8192).replaceAll('\0', '');
  if (start === '') return text !== '' && !/[^\0]/.test(text);
  const startsWithText = /^\s*[\x1b\x07\t\r -~]{8,}\n/.test(start);
  return !startsWithText && (start.match(NOISE)?.length ?? 0) > 4 + start.length / 20;
}
