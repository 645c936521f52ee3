// Encapsulated PostScript and a TIFF preview behind a binary header (the EPS specification 3.0, section 5.2).
import { ByteWriter, type Coder, type Context, type Image, MemorySink } from "@pixelwright/core";
import { remember, toPalette } from "@pixelwright/pixels";
import { embedded } from "../raster.js";
import postscript from "./coder.js";

const SIGNATURE = "\xc5\xd0\xd3\xc6";
const HEADER_BYTES = 30;
const NO_CHECKSUM = 0xffff;
const PREVIEW_SIDE = 512;
const PREVIEW_COLORS = 256;

async function previewOf(image: Image, context: Context): Promise<Uint8Array> {
  const isLarge = Math.max(image.width, image.height) > PREVIEW_SIDE;
  const [small] = isLarge
    ? await context.operate("resize", image, { geometry: `${PREVIEW_SIDE}x${PREVIEW_SIDE}` })
    : [image];
  const indexed = await toPalette(small, { colors: PREVIEW_COLORS }, context);
  return embedded(indexed, "TIFF", context.with({ compress: "RLE", depth: undefined, endian: "LSB" }));
}

const coder: Coder = {
  async write([original], sink, context, format) {
    const image = remember(original, context);
    const text = new MemorySink(sink.name);
    await postscript.write([image], text, context, format.replace("EPT", "EPS"));
    const program = text.take();
    const preview = await previewOf(image, context);
    const header = new ByteWriter("little").latin1(SIGNATURE).u32(HEADER_BYTES).u32(program.length);
    // There is no Windows metafile.
    header.u32(0).u32(0);
    header
      .u32(HEADER_BYTES + program.length)
      .u32(preview.length)
      .u16(NO_CHECKSUM);
    for (const part of [header.toBytes(), program, preview]) await sink.write(part);
  },
};

export default coder;
