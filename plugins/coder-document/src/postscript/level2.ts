// From level 2, an image is a dictionary whose data comes through filters.
import { Ascii85Encoder, transformChunks } from "@pixelwright/compress";
import { type ByteSink, ByteWriter, type Context, encodeLatin1, type Image } from "@pixelwright/core";
import { type Compression, colorSpaceOf, toRaster } from "../raster.js";
import { imageMask } from "../settings.js";

/** The conventions count the line that starts reading the data as part of it. */
const START = "exec\n";

/** Paints the image in the unit square. */
export async function paintLevel2(
  image: Image,
  compression: Compression,
  sink: ByteSink,
  context: Context,
): Promise<void> {
  const { width, height } = image;
  const { bits, filter, parameters, decode, data } = await toRaster(image, compression, context);
  // Programs that rearrange pages skip the data by its length, which therefore comes first.
  const stored = new ByteWriter();
  for await (const chunk of filter ? data : transformChunks(new Ascii85Encoder(), data)) {
    context.limits.check("memory", stored.length + chunk.length);
    stored.bytes(chunk);
  }
  const isStencil = bits === 1 && context.setting(imageMask);
  const program = [
    `${colorSpaceOf(image)} setcolorspace`,
    `{ /data currentfile ${stored.length} () /SubFileDecode filter def`,
    `  << /ImageType 1 /Width ${width} /Height ${height} /BitsPerComponent ${bits} /Decode ${decode}`,
    `     /ImageMatrix [${width} 0 0 -${height} 0 ${height}]`,
    `     /DataSource data ${parameters} ${filter ?? "/ASCII85Decode"} filter >>`,
    `  ${isStencil ? "imagemask" : "image"} data flushfile }`,
    `%%BeginData: ${START.length + stored.length} ${filter ? "Binary" : "ASCII"} Bytes`,
    START,
  ];
  await sink.write(encodeLatin1(program.join("\n")));
  await sink.write(stored.toBytes());
  await sink.write(encodeLatin1("\n%%EndData\n"));
}
