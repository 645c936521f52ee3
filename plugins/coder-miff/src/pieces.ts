// Zip and BZip pixels are one compressed stream, cut into pieces that each start with their length.
import type { Chunks } from "@pixelwright/compress";
import { ByteReader, type ByteSink, type ByteSource, ByteWriter, concatBytes, decodeLatin1 } from "@pixelwright/core";

const LENGTH_BYTES = 4;
/** Both Magicks refuse a piece that is much longer than a row. */
const ALLOWED_EXCESS = 512;

/** Nothing counts the pieces. They stop at the end of the file, or at text: no length is that large. */
async function* piecesAt(source: ByteSource, offset: number): AsyncGenerator<{ start: number; length: number }> {
  for (let at = offset; ; ) {
    const prefix = await source.peek(at, LENGTH_BYTES);
    if (prefix.length < LENGTH_BYTES || /^\s*($|id?$|id=|\{)/i.test(decodeLatin1(prefix))) return;
    const piece = { start: at + LENGTH_BYTES, length: new ByteReader(prefix).u32() };
    source.expect(piece.start, piece.length);
    yield piece;
    at = piece.start + piece.length;
  }
}

export async function* readPieces(source: ByteSource, offset: number): AsyncGenerator<Uint8Array> {
  for await (const { start, length } of piecesAt(source, offset)) yield* source.chunks(start, length);
}

export async function endOfPieces(source: ByteSource, offset: number): Promise<number> {
  let end = offset;
  for await (const { start, length } of piecesAt(source, offset)) end = start + length;
  return end;
}

/** The last piece is a full one: a reader stops at the last row, and would take a piece with none for another frame. */
export async function writePieces(stream: Chunks, rowBytes: number, sink: ByteSink): Promise<void> {
  const longest = rowBytes + ALLOWED_EXCESS;
  const output = new ByteWriter();
  let held: Uint8Array = new Uint8Array();
  const add = (length: number): void => {
    output.u32(length).bytes(held.subarray(0, length));
    held = held.subarray(length);
  };
  for await (const chunk of stream) {
    held = concatBytes([held, chunk]);
    while (held.length > 2 * longest) add(longest);
    await sink.write(output.toBytes());
    output.clear();
  }
  if (held.length > longest) add(held.length - longest);
  add(held.length);
  await sink.write(output.toBytes());
}
