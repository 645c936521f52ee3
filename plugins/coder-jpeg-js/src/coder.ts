import {
  type ByteSource,
  type Coder,
  type Context,
  corrupt,
  Image,
  messageOf,
  PixelwrightError,
  settings,
} from "@pixelwright/core";
import { bandsOfSamples } from "@pixelwright/pixels";
import { type Header, readHeader } from "./header.js";
import { definedKeys, warnOfIgnored } from "./limitations.js";

const MEGAPIXEL = 1e6;
const MEBIBYTE = 2 ** 20;
const RGB_CHANNELS = 3;
/** The library holds each sample as a 32-bit coefficient, and then as three copies of a byte. */
const WORKING_BYTES_PER_SAMPLE = 7;
const BLOCK_PIXELS = 64;
const BYTE_BITS = 8;

async function decodePixels(source: ByteSource, header: Header, context: Context): Promise<Uint8Array> {
  const pixels = header.width * header.height;
  // Every block takes at least a bit, which unmasks a header that lies before the library allocates for it.
  source.expect(0, Math.floor(pixels / BLOCK_PIXELS / BYTE_BITS));
  context.limits.check("memory", pixels * RGB_CHANNELS * WORKING_BYTES_PER_SAMPLE);
  const file = await source.all();
  const { default: decode } = await import("jpeg-js/lib/decoder.js");
  try {
    const { data } = decode(file, {
      useTArray: true,
      formatAsRGBA: false,
      colorTransform: header.transformed,
      // All that this tolerates is the library's own overrun of a last restart interval that is not full.
      tolerantDecoding: true,
      maxResolutionInMP: (pixels + 1) / MEGAPIXEL,
      maxMemoryUsageInMB: context.limits.values.memory / MEBIBYTE,
    });
    return header.gray ? data.filter((_, at) => at % RGB_CHANNELS === 0) : data;
  } catch (error) {
    if (messageOf(error).startsWith("maxMemoryUsageInMB")) {
      throw new PixelwrightError("limit", "jpeg-js needs more for this picture than the Memory limit allows");
    }
    throw corrupt(`jpeg-js cannot decode the file: ${messageOf(error)}`);
  }
}

const coder: Coder = {
  async *read(source, context) {
    const header = await readHeader(source);
    const { width, height, exif, comments } = header;
    const sizeHint = context.has(settings.size) ? ["-size"] : [];
    warnOfIgnored(source.name, [...header.ignored, ...sizeHint, ...definedKeys(context)], context);
    const shape = {
      width,
      height,
      layout: { model: header.gray ? "gray" : "rgb", sample: "u8", alpha: false },
    } as const;
    yield new Image({
      ...shape,
      async *bands() {
        yield* bandsOfSamples(shape, await decodePixels(source, header, context));
      },
      metadata: {
        profiles: new Map(exif ? [["exif", exif]] : []),
        attributes: new Map(comments.length > 0 ? [["comment", comments.join("\n")]] : []),
        compression: "JPEG",
        interlace: header.progressive ? "Line" : "None",
      },
    });
  },

  async write([image], sink, context) {
    const { writeJpeg } = await import("./write.js");
    await writeJpeg(image, sink, context);
  },
};

export default coder;
