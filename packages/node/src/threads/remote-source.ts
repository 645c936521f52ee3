import { ByteSource, concatBytes } from "@pixelwright/core";
import type { Piece } from "./protocol.js";

/** Fetches a large input from the caller's thread. It stays in its pieces, since joining them would copy it all again. */
export async function fetchSource(pieceAt: (offset: number) => Promise<Piece>): Promise<ByteSource> {
  const { name, size, bytes: first } = await pieceAt(0);
  const pieces = [first];
  for (let offset = first.length; offset < size; offset += first.length) pieces.push((await pieceAt(offset)).bytes);
  return new ByteSource(name, size, (offset, length) => {
    const parts: Uint8Array[] = [];
    for (let at = offset; at < offset + length; ) {
      const start = at % first.length;
      const part = pieces[Math.floor(at / first.length)].subarray(start, start + offset + length - at);
      parts.push(part);
      at += part.length;
    }
    return parts.length === 1 ? parts[0] : concatBytes(parts);
  });
}
