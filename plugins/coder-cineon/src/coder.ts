import { type Coder, type Context, Image, SAMPLE_MAX } from "@pixelwright/core";
import {
  bandsFromRows,
  conform,
  convertLayout,
  packWords,
  rowsOf,
  unpackWords,
  wordsLength,
} from "@pixelwright/pixels";
import { encodeHeader, GENERIC_BYTES, HEADER_BYTES, parseHeader, USUAL_PACKING } from "./header.js";
import { colorspace } from "./settings.js";

const LOG = "CineonLog";

/** The image in 16-bit samples of the colour space that the file is to hold. */
async function toStoredSpace(image: Image, context: Context): Promise<Image> {
  const wantsLog = context.setting(colorspace) === LOG;
  const isLog = image.metadata.colorspace === LOG;
  const unconverted = wantsLog && isLog ? image.withMetadata({ colorspace: undefined }) : image;
  const opaque = await conform(unconverted, { models: ["rgb"], samples: ["u16"], alpha: false }, context);
  if (!wantsLog || isLog) return opaque;
  const [log] = await context.operate("colorspace", opaque, { space: LOG });
  return convertLayout(log, { sample: "u16" });
}

const coder: Coder = {
  async *read(source, context) {
    source.expect(0, GENERIC_BYTES);
    const header = parseHeader(await source.peek(0, HEADER_BYTES), source.size);
    const { width, height, channels, dataOffset, rowBytes, packing, orientation, attributes } = header;
    source.expect(dataOffset, height * rowBytes);
    // Densities are widened even from eight bits, since their curve is steep.
    const shape = {
      width,
      height,
      layout: { model: channels === 1 ? "gray" : "rgb", sample: "u16", alpha: false },
    } as const;
    const scale = SAMPLE_MAX.u16 / (2 ** packing.bits - 1);
    const bands = bandsFromRows(shape, () => async (row, y) => {
      unpackWords(await source.read(dataOffset + y * rowBytes, rowBytes), row as Uint16Array, packing);
      for (let at = 0; at < row.length; at++) row[at] = Math.round(row[at] * scale);
    });
    const image = new Image({ ...shape, bands, depth: packing.bits, metadata: { orientation, attributes } });
    if (context.setting(colorspace) !== LOG) yield image;
    else yield convertLayout(image, { model: "rgb" }).withMetadata({ colorspace: LOG });
  },

  async write([original], sink, context) {
    const image = await toStoredSpace(original, context);
    await sink.write(encodeHeader(image));
    const scale = (2 ** USUAL_PACKING.bits - 1) / SAMPLE_MAX.u16;
    const codes = new Uint16Array(image.rowLength);
    const bytes = new Uint8Array(wordsLength(image.rowLength, USUAL_PACKING));
    for await (const row of rowsOf(image)) {
      for (let at = 0; at < row.length; at++) codes[at] = Math.round(row[at] * scale);
      packWords(codes, bytes, USUAL_PACKING);
      await sink.write(bytes);
    }
  },
};

export default coder;
