// One grey component: a line with its byte order, sign, depth and size, and then a sample in each one or two bytes.
import { type Coder, corrupt, decodeLatin1, encodeLatin1, Image, SAMPLE_BITS, unsupported } from "@pixelwright/core";
import { conform, mapBands, readRows, stretchSamples, writeRows } from "@pixelwright/pixels";

const HEADER = /^PG[ \t]+(ML|LM)[ \t]*([+-]?)[ \t]*(\d+)[ \t]+(\d+)[ \t]+(\d+)[ \t\r]*\n/;
const LONGEST_HEADER = 80;

const coder: Coder = {
  async *read(source) {
    const [line, order, sign, ...numbers] = HEADER.exec(decodeLatin1(await source.peek(0, LONGEST_HEADER))) ?? [];
    if (line === undefined) throw corrupt("expected a line such as PG ML + 8 640 480");
    const [depth, width, height] = numbers.map(Number);
    if (depth < 1 || depth > SAMPLE_BITS.u16) throw unsupported(`expected a depth from 1 to 16, found ${depth}`);
    const sample = depth > SAMPLE_BITS.u8 ? "u16" : "u8";
    const shape = { width, height, layout: { model: "gray", sample, alpha: false } } as const;
    const format = { bits: SAMPLE_BITS[sample], order: order === "ML" ? "big" : "little" } as const;
    const stored = new Image({ ...shape, bands: readRows(source, line.length, shape, format) });
    const zero = sign === "-" ? 2 ** (depth - 1) : 0;
    const bands = mapBands(stored, shape, (from, to) => {
      // The sum wraps round, which undoes two's complement.
      for (let at = 0; at < from.length; at++) to[at] = from[at] + zero;
      stretchSamples(to, depth);
    });
    yield new Image({ ...shape, depth, bands });
  },

  async write([original], sink, context) {
    const image = await conform(original, { models: ["gray"], samples: ["u8", "u16"], alpha: false }, context);
    const bits = SAMPLE_BITS[image.layout.sample];
    await sink.write(encodeLatin1(`PG ML + ${bits} ${image.width} ${image.height}\n`));
    await writeRows(image, sink, { bits }, context);
  },
};

export default coder;
