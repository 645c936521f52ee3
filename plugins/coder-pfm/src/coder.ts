// Three lines of text, and then 32-bit floats from the bottom row up (Netpbm's pfm(5)).
import { type Coder, corrupt, decodeLatin1, encodeLatin1, Image, settings } from "@pixelwright/core";
import { conform, type RowFormat, readRows, toRequestedType, writeRows } from "@pixelwright/pixels";

const ROWS: RowFormat = { bits: 32, float: true, bottomUp: true };
const HEADER = /^P([Ff])\s+(\d+)\s+(\d+)\s+(\S+)(?:[ \r]*\n|\s)/;
const LONGEST_HEADER = 128;

const coder: Coder = {
  async *read(source) {
    const [header, kind, width, height, scale] = HEADER.exec(decodeLatin1(await source.peek(0, LONGEST_HEADER))) ?? [];
    if (header === undefined || !Number(scale)) {
      throw corrupt("expected PF or Pf, a width, a height, and a scale other than zero");
    }
    const layout = { model: kind === "F" ? "rgb" : "gray", sample: "f32", alpha: false } as const;
    const shape = { width: Number(width), height: Number(height), layout };
    // The scale's sign gives the byte order. Its size only names the samples' unit.
    const order = Number(scale) < 0 ? "little" : "big";
    yield new Image({ ...shape, bands: readRows(source, header.length, shape, { ...ROWS, order }) });
  },

  async write([original], sink, context) {
    const typed = await toRequestedType(original, context);
    const image = await conform(typed, { models: ["rgb", "gray"], samples: ["f32"], alpha: false }, context);
    const order = context.setting(settings.endian) === "MSB" ? "big" : "little";
    const [kind, scale] = [image.layout.model === "gray" ? "Pf" : "PF", order === "big" ? "1.0" : "-1.0"];
    await sink.write(encodeLatin1(`${kind}\n${image.width} ${image.height}\n${scale}\n`));
    await writeRows(image, sink, { ...ROWS, order }, context);
  },
};

export default coder;
