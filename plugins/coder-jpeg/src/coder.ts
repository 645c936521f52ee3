// Reading a header loads nothing that touches pixels: the decoder and the encoder are imported when they are needed.
import { type ByteSource, type Coder, type Context, Image, type Reduction, settings } from "@pixelwright/core";
import { dctMethod } from "./settings.js";
import { BLOCK_SIDE } from "./syntax/block.js";
import { layoutOf } from "./syntax/color-space.js";
import { describe } from "./syntax/describe.js";
import { type Header, readHeader } from "./syntax/header.js";

/** The sides to which a block can be reduced quickly, from the smallest. */
const REDUCED_SIDES = [1, 2, 3, 4];

/** An image may be decoded many times, and a fault may be met in every row. */
function warnOnce(source: ByteSource, context: Context): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message)) context.warn(`${source.name}: ${message}`);
    given.add(message);
  };
}

/** The picture with each block decoded to `side` pixels square. */
function imageAt(side: number, header: Header, source: ByteSource, context: Context): Image {
  const shape = {
    width: Math.ceil((header.frame.width * side) / BLOCK_SIDE),
    height: Math.ceil((header.frame.height * side) / BLOCK_SIDE),
    layout: layoutOf(header.colorSpace, header.frame),
  };
  const warn = warnOnce(source, context);
  return new Image({
    ...shape,
    depth: header.frame.precision,
    async *bands() {
      const { decodeBands } = await import("./decode/bands.js");
      yield* decodeBands({ source, header, side, shape, warn }, context);
    },
    reduce(factor): Reduction | undefined {
      const smaller = REDUCED_SIDES.find((candidate) => candidate < side && candidate * factor >= side);
      if (smaller === undefined || header.frame.lossless) return undefined;
      const scale = smaller / side;
      const window = { x: 0, y: 0, width: shape.width * scale, height: shape.height * scale };
      return { image: imageAt(smaller, header, source, context), window };
    },
  });
}

/** `-size` allows shrinking by a whole factor that leaves at least that size, which is rounded to eighths. */
function requestedSide({ frame }: Header, context: Context): number {
  const { width, height } = context.setting(settings.size) ?? {};
  if (!width || !height || frame.lossless) return BLOCK_SIDE;
  const factor = Math.floor(Math.min(frame.width / width, frame.height / height));
  return Math.ceil(BLOCK_SIDE / Math.max(1, factor));
}

function checkDctMethod(context: Context): void {
  const method = context.setting(dctMethod);
  if (method !== "islow") context.warn(`-define ${dctMethod.name}: there is no ${method} transform, so islow is used`);
}

const coder: Coder = {
  async *read(source, context) {
    checkDctMethod(context);
    const header = await readHeader(source);
    context.limits.checkSize(header.frame.width, header.frame.height);
    // An arithmetic decoder goes on after its data ends, so nothing else would expose a false size.
    if (header.frame.arithmetic) {
      const { Expansion } = await import("@pixelwright/pixels");
      new Expansion(source, context).add(header.frame);
    }
    const metadata = describe(header, (message) => context.warn(`${source.name}: ${message}`));
    yield imageAt(requestedSide(header, context), header, source, context).withMetadata(metadata);
  },

  async write([image], sink, context) {
    checkDctMethod(context);
    const { writeJpeg } = await import("./encode/write.js");
    await writeJpeg(image, sink, context);
  },
};

export default coder;
