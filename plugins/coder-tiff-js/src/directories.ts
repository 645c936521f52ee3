// The library follows offsets and allocates for counts without checking them, so that is done for it.
import { ByteReader, corrupt, hasSignature, type Limits, unsupported } from "@pixelwright/core";

const VERSION = { at: 2, big: 43 };
const DIRECTORY_TAGS = [34665, 34853];
/** Pages, their EXIF directories, and nothing below those. */
const DEEPEST = 1;

/** Throws unless the directories form a tree whose values could fit in the file. */
export function checkDirectories(bytes: Uint8Array, limits: Limits): void {
  const order = hasSignature(bytes, "II") ? "little" : "big";
  const seen = new Set<number>();
  let values = 0;

  /** Returns the offset of the next directory. */
  function visit(offset: number, depth: number): number {
    if (seen.has(offset) || depth > DEEPEST) throw corrupt(`the directory at byte ${offset} is out of place`);
    seen.add(offset);
    const reader = new ByteReader(bytes, order).seek(offset);
    for (let left = reader.u16(); left > 0; left--) {
      const [tag, , count, value] = [reader.u16(), reader.u16(), reader.u32(), reader.u32()];
      values += count;
      if (values > bytes.length) throw corrupt(`tag ${tag} has more values than the file has bytes`);
      if (DIRECTORY_TAGS.includes(tag)) visit(value, depth + 1);
    }
    return reader.u32();
  }

  const header = new ByteReader(bytes, order).seek(VERSION.at);
  if (header.u16() === VERSION.big) throw unsupported("the tiff-js provider does not read BigTIFF");
  for (let offset = header.u32(), pages = 1; offset !== 0; offset = visit(offset, 0)) limits.check("frames", pages++);
}
