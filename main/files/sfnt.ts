// A TrueType or OpenType font is a directory of tables. All of these are in bytes.

const TABLE_COUNT = 4;
const HEADER_LENGTH = 12;
const RECORD = { length: 16, tableOffset: 8, tableLength: 12 } as const;

const padded = (length: number): number => 4 * Math.ceil(length / 4);

/** Where the directory of one of a collection's fonts starts. */
export function startInCollection(collection: Buffer, index: number): number {
  return collection.readUInt32BE(HEADER_LENGTH + 4 * index);
}

/**
 * The font whose directory is at `start`, as a file of its own, unless its tables are not all there. They are aligned
 * anew: a browser insists on that, and a desktop does not.
 */
export function faceAt(file: Buffer, start: number): Buffer | undefined {
  const tables = Array.from({ length: file.readUInt16BE(start + TABLE_COUNT) }, (_, index) => {
    const record = HEADER_LENGTH + index * RECORD.length;
    const offset = file.readUInt32BE(start + record + RECORD.tableOffset);
    return { record, offset, length: file.readUInt32BE(start + record + RECORD.tableLength) };
  });
  const allLengths = tables.reduce((sum, { length }) => sum + length, 0);
  if (allLengths > file.length || tables.some(({ offset, length }) => offset + length > file.length)) return undefined;

  let end = HEADER_LENGTH + tables.length * RECORD.length;
  const face = Buffer.alloc(tables.reduce((sum, { length }) => sum + padded(length), end));
  file.copy(face, 0, start, start + end);
  for (const { record, offset, length } of tables) {
    face.writeUInt32BE(end, record + RECORD.tableOffset);
    file.copy(face, end, offset, offset + length);
    end += padded(length);
  }
  return face;
}
