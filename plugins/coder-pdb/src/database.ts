// A Palm database: a header, a list of where each record starts, and the records.
import { ByteReader, type ByteSource, ByteWriter, corrupt, encodeLatin1, unsupported } from "@pixelwright/core";

export const NAME_BYTES = 32;
const HEADER_BYTES = 78;
const KIND = { offset: 60, typeAndCreator: "vIMGView" };
const ENTRY_BYTES = 8;
/** The dirty flag, and the identifier that the viewer gives to the first record. */
const FIRST_RECORD_TAG = 0x406f8000;
/** Palm OS refuses a database that has no date. A fixed one, the start of 2000, keeps the output repeatable. */
const SECONDS_SINCE_1904 = 3_029_529_600;

/** The first two records: the image, and the note if there is one. */
export async function readRecords(source: ByteSource): Promise<ByteSource[]> {
  const header = new ByteReader(await source.read(0, HEADER_BYTES));
  const kind = header.seek(KIND.offset).latin1(KIND.typeAndCreator.length);
  if (kind !== KIND.typeAndCreator) {
    throw unsupported(`expected a Palm database of the Image Viewer, found one marked ${JSON.stringify(kind)}`);
  }
  const count = header.seek(HEADER_BYTES - 2).u16();
  if (count === 0) throw corrupt("the database has no records");
  const list = await source.read(HEADER_BYTES, count * ENTRY_BYTES);
  const starts = Array.from({ length: count }, (_, index) => new ByteReader(list).seek(index * ENTRY_BYTES).u32());
  return starts.slice(0, 2).map((start, index) => {
    source.expect(start, 0);
    return source.slice(start, (starts[index + 1] ?? source.size) - start);
  });
}

/** The last part of a file's name, in ASCII, padded with at least one zero. */
export function encodeName(fileName: string): Uint8Array {
  const name = new Uint8Array(NAME_BYTES);
  name.set(
    encodeLatin1(
      fileName
        .replace(/.*[/\\]/s, "")
        .replace(/[^ -~]/g, "_")
        .slice(0, NAME_BYTES - 1),
    ),
  );
  return name;
}

/** All that comes before the records. */
export function encodeDirectory(name: Uint8Array, records: readonly Uint8Array[]): Uint8Array {
  const writer = new ByteWriter().bytes(name).u32(0).u32(SECONDS_SINCE_1904).u32(SECONDS_SINCE_1904);
  writer.fill(KIND.offset - writer.length).latin1(KIND.typeAndCreator);
  writer.fill(HEADER_BYTES - 2 - writer.length).u16(records.length);
  let start = HEADER_BYTES + records.length * ENTRY_BYTES;
  for (const [index, record] of records.entries()) {
    writer.u32(start).u32(FIRST_RECORD_TAG + index);
    start += record.length;
  }
  return writer.toBytes();
}
