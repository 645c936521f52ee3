// Each plane of each image unit is a grey frame, stored from the bottom row up.
import { type ByteSource, type Coder, corrupt, hasSignature, Image, SAMPLE_BITS, unsupported } from "@pixelwright/core";
import {
  conform,
  type NumberType,
  numberSize,
  packedRows,
  rangeOfType,
  readGrid,
  sampleTypeFor,
  storedLength,
  type ValueRange,
} from "@pixelwright/pixels";
import { type Cards, countOf, encodeHeader, numberOf, readHeader, wholeBlocks } from "./header.js";

const EXTENSION = "XTENSION";
const DEPTHS = [8, 16, 32, 64, -32, -64];
const MOST_AXES = 999;
const SIGN_BIT = 0x80;
/** What is written for each type of sample. FITS has no unsigned words, so they are shifted down. */
const STORAGE = {
  u8: { BITPIX: 8, DATAMIN: 0, DATAMAX: 255 },
  u16: { BITPIX: 16, DATAMIN: 0, DATAMAX: 65_535, BZERO: 32_768 },
  f32: { BITPIX: -32, DATAMIN: "0.0", DATAMAX: "1.0" },
};

function typeOf(cards: Cards): NumberType {
  const depth = numberOf(cards, "BITPIX") ?? 0;
  if (!DEPTHS.includes(depth)) {
    throw corrupt(`expected a BITPIX among ${DEPTHS.join(", ")}, found ${cards.get("BITPIX") ?? "none"}`);
  }
  // Not in the standard, but some programs that write in their machine's order say so.
  const order = cards.get("XENDIAN") === "SMALL" ? "little" : "big";
  if (depth < 0) return { kind: "float", bits: -depth, order };
  return { kind: depth === SAMPLE_BITS.u8 ? "unsigned" : "signed", bits: depth, order };
}

/** DATAMIN and DATAMAX are physical values, and the result is in stored ones. */
function statedRange(cards: Cards): ValueRange | undefined {
  const [least, most] = [numberOf(cards, "DATAMIN"), numberOf(cards, "DATAMAX")];
  if (least === undefined || most === undefined || least >= most) return undefined;
  const [zero, scale] = [numberOf(cards, "BZERO") ?? 0, numberOf(cards, "BSCALE") || 1];
  return { low: (least - zero) / scale, high: (most - zero) / scale };
}

function* planesOf(source: ByteSource, cards: Cards, dataOffset: number, axes: readonly number[]): Generator<Image> {
  const type = typeOf(cards);
  const [width, height = 1, ...others] = axes;
  const shape = { width, height, layout: { model: "gray", sample: sampleTypeFor(type), alpha: false } } as const;
  const steps = { pixel: numberSize(type), row: -width * numberSize(type), channel: 0 };
  const planeBytes = width * height * steps.pixel;
  const count = others.reduce((product, length) => product * length, 1);
  source.expect(dataOffset, count * planeBytes);
  const range = rangeOfType(type) ?? statedRange(cards);
  for (let plane = 1; plane <= count; plane++) {
    yield new Image({
      ...shape,
      bands: readGrid(source, shape, { type, steps, range, offset: dataOffset + plane * planeBytes + steps.row }),
    });
  }
}

const coder: Coder = {
  async *read(source) {
    let offset = 0;
    do {
      const { cards, dataOffset } = await readHeader(source, offset);
      if (cards.get("ZIMAGE") === "T") throw unsupported("tile-compressed FITS images are not supported");
      const length = countOf(cards, "NAXIS");
      if (length > MOST_AXES) throw corrupt(`expected at most ${MOST_AXES} axes, found ${length}`);
      const axes = Array.from({ length }, (_, axis) => countOf(cards, `NAXIS${axis + 1}`));
      const values = axes.reduce((product, each) => product * each, Math.min(1, length));
      if (values > 0 && (cards.get(EXTENSION) ?? "IMAGE") === "IMAGE") yield* planesOf(source, cards, dataOffset, axes);
      offset =
        dataOffset +
        wholeBlocks(numberSize(typeOf(cards)) * countOf(cards, "GCOUNT", 1) * (countOf(cards, "PCOUNT", 0) + values));
    } while (hasSignature(await source.peek(offset, EXTENSION.length), EXTENSION));
  },

  async write(images, sink, context) {
    for (const [index, original] of images.entries()) {
      const image = await conform(original, { models: ["gray"], samples: ["u8", "u16", "f32"], alpha: false }, context);
      const { sample } = image.layout;
      const { BITPIX, ...scaling } = STORAGE[sample];
      const array = { BITPIX, NAXIS: 2, NAXIS1: image.width, NAXIS2: image.height };
      const primary = { SIMPLE: "T", ...array, ...(images.length > 1 && { EXTEND: "T" }) };
      const extension = { [EXTENSION]: "'IMAGE   '", ...array, PCOUNT: 0, GCOUNT: 1 };
      await sink.write(encodeHeader({ ...(index === 0 ? primary : extension), ...scaling }));
      const format = { bits: SAMPLE_BITS[sample], float: sample === "f32", bottomUp: true };
      for await (const rows of packedRows(image, format, context)) {
        await sink.write(sample === "u16" ? rows.map((byte, at) => (at % 2 === 0 ? byte ^ SIGN_BIT : byte)) : rows);
      }
      const length = storedLength(image, format);
      await sink.write(new Uint8Array(wholeBlocks(length) - length));
    }
  },
};

export default coder;
