import {
  ByteReader,
  type ByteSource,
  type Coder,
  type Context,
  corrupt,
  type Image,
  unsupported,
} from "@pixelwright/core";
import { FILE_HEADER_BYTES } from "./format.js";
import { readBitmap } from "./read.js";
import { writeBitmap } from "./write.js";

const NEXT_ENTRY_AT = 6;
const PIXEL_OFFSET_AT = 10;
const OS2_ICONS = ["CI", "CP", "IC", "PT"];

async function fileHeaderAt(source: ByteSource, offset: number): Promise<{ type: string; reader: ByteReader }> {
  const reader = new ByteReader(await source.read(offset, FILE_HEADER_BYTES), "little");
  return { type: reader.latin1(2), reader };
}

async function readFile(source: ByteSource, offset: number, context: Context): Promise<Image> {
  const { type, reader } = await fileHeaderAt(source, offset);
  if (OS2_ICONS.includes(type)) throw unsupported(`cannot read OS/2 icons and pointers (type ${type})`);
  if (type !== "BM") throw corrupt(`expected the signature BM, found ${JSON.stringify(type)}`);
  return readBitmap(source, offset + FILE_HEADER_BYTES, reader.seek(PIXEL_OFFSET_AT).u32(), context);
}

/** An OS/2 array is a chain of entries, each followed by a bitmap's headers. */
async function* readArray(source: ByteSource, context: Context): AsyncGenerator<Image> {
  for (let offset = 0; ; ) {
    yield readFile(source, offset + FILE_HEADER_BYTES, context);
    const next = (await fileHeaderAt(source, offset)).reader.seek(NEXT_ENTRY_AT).u32();
    if (next === 0) return;
    if (next <= offset) throw corrupt(`expected the next bitmap to lie after byte ${offset}, found ${next}`);
    offset = next;
  }
}

const coder: Coder = {
  async *read(source, context, format) {
    const { type } = await fileHeaderAt(source, 0);
    if (type === "BA") yield* readArray(source, context);
    // Many a file named .dib is a whole BMP.
    else if (format === "DIB" && type !== "BM") yield readBitmap(source, 0, 0, context);
    else yield readFile(source, 0, context);
  },

  write: ([image], sink, context, format) => writeBitmap(image, sink, format, context),
};

export default coder;
