import { ByteReader, type Coder, corrupt, unsupported } from "@pixelwright/core";
import { imageOf } from "./bitmap.js";
import { GRAPHIC_TYPE, SIGNATURE } from "./records.js";
import { readVersion1 } from "./version-1.js";
import { readVersion2 } from "./version-2.js";
import { writeGraphic } from "./write.js";

const READERS = new Map([
  [1, readVersion1],
  [2, readVersion2],
]);

const coder: Coder = {
  async *read(source, context) {
    const reader = new ByteReader(await source.all(), "little");
    if (reader.latin1(SIGNATURE.length) !== SIGNATURE) throw corrupt("expected the signature of a WordPerfect file");
    const [start, , type, version, , key] = [
      reader.u32(),
      reader.u8(),
      reader.u8(),
      reader.u8(),
      reader.u8(),
      reader.u16(),
    ];
    if (type !== GRAPHIC_TYPE) throw unsupported(`expected a WordPerfect graphic, found a file of type ${type}`);
    if (key !== 0) throw unsupported("an encrypted WPG file is not supported");
    const read = READERS.get(version);
    if (!read) throw unsupported(`expected WPG version 1 or 2, found ${version}`);
    const { bitmaps, undrawn } = read(reader.seek(start));
    if (bitmaps.length === 0) {
      throw unsupported("the graphic holds no bitmap, and WPG shapes, text and PostScript are not supported");
    }
    if (undrawn > 0) context.warn(`${source.name}: only bitmaps are read; shapes and texts left out: ${undrawn}`);
    for (const bitmap of bitmaps) yield await imageOf(bitmap, context);
  },

  write: writeGraphic,
};

export default coder;
