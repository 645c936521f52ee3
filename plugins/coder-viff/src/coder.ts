// After the header come a colour map, with all of one channel before the next, and then each band as a plane.
import {
  type ByteSource,
  type Coder,
  type Context,
  corrupt,
  hasSignature,
  Image,
  type ImageShape,
  type Palette,
  SAMPLE_BITS,
  unsupported,
} from "@pixelwright/core";
import {
  conform,
  convertLayout,
  type NumberType,
  numberSize,
  packedLength,
  packPalette,
  paletteSize,
  type RowFormat,
  rangeOfType,
  readAll,
  readGrid,
  readRows,
  sampleTypeFor,
  toRequestedType,
  writeRows,
} from "@pixelwright/pixels";
import { type ColorMap, encodeHeader, HEADER_BYTES, type Header, parseHeader, SIGNATURE } from "./header.js";

const RGB_BANDS = 3;
const MOST_BANDS = 4;
const BYTE: NumberType = { kind: "unsigned", bits: 8, order: "big" };
const BITMAP: RowFormat = { bits: 1, lowBitFirst: true };

const mapBytes = (map: ColorMap | undefined): number => (map ? map.channels * map.entries * numberSize(map.type) : 0);
const imageBytes = ({ width, height, bands, type }: Header): number => packedLength(width, type.bits) * height * bands;

/** Planes of numbers. Types wider than a byte have no agreed range, so they are stretched. */
function planes(
  source: ByteSource,
  { width, height, bands, type }: Pick<Header, "width" | "height" | "bands" | "type">,
): Image {
  if (bands < 1 || bands > MOST_BANDS) throw unsupported(`expected 1 to ${MOST_BANDS} bands, found ${bands}`);
  const shape: ImageShape = {
    width,
    height,
    layout: { model: bands < RGB_BANDS ? "gray" : "rgb", sample: sampleTypeFor(type), alpha: bands % 2 === 0 },
  };
  if (type.bits === 1) {
    return new Image({ ...shape, depth: 1, bands: readRows(source, 0, shape, { ...BITMAP, planar: "image" }) });
  }
  const size = numberSize(type);
  const steps = { pixel: size, row: width * size, channel: height * width * size };
  const range = type.bits === BYTE.bits ? rangeOfType(type) : undefined;
  return new Image({ ...shape, bands: readGrid(source, shape, { type, offset: 0, steps, range }) });
}

async function readPalette(
  source: ByteSource,
  { entries, channels, type }: ColorMap,
  context: Context,
): Promise<Palette> {
  const colors = planes(source, { width: entries, height: 1, bands: channels, type });
  const sample = type.bits === BYTE.bits ? "u8" : "u16";
  return (await readAll(convertLayout(colors, { model: "rgb", sample, alpha: true }), context)) as Palette;
}

function indexed(source: ByteSource, { width, height, bands, type, map }: Header, palette: Palette): Image {
  if (bands !== 1 || type.bits > SAMPLE_BITS.u16) {
    throw unsupported(`a VIFF colour map is not supported for ${bands} bands of ${type.bits} bits`);
  }
  const shape: ImageShape = {
    width,
    height,
    palette,
    layout: { model: "palette", sample: sampleTypeFor(type), alpha: (map?.channels ?? 1) % 2 === 0 },
  };
  return new Image({ ...shape, bands: readRows(source, 0, shape, type.bits === 1 ? BITMAP : type) });
}

const coder: Coder = {
  async *read(source, context) {
    let offset = 0;
    do {
      const header = parseHeader(await source.read(offset, HEADER_BYTES));
      const { map, images, attributes } = header;
      if (images === 0) throw corrupt("the header counts no images");
      const palette = map && (await readPalette(source.slice(offset + HEADER_BYTES, mapBytes(map)), map, context));
      offset += HEADER_BYTES + mapBytes(map);
      for (let index = 0; index < images; index++, offset += imageBytes(header)) {
        const pixels = source.slice(offset, imageBytes(header));
        yield (palette ? indexed(pixels, header, palette) : planes(pixels, header)).withMetadata({ attributes });
      }
    } while (hasSignature(await source.peek(offset, SIGNATURE.length), SIGNATURE));
  },

  async write(images, sink, context) {
    for (const original of images) {
      const typed = await toRequestedType(original, context);
      const models = typed.layout.alpha ? (["rgb"] as const) : (["rgb", "gray", "palette"] as const);
      const image = await conform(typed, { models, samples: ["u8"], alpha: true }, context);
      const { width, height, channels, palette, metadata } = image;
      const isBitmap = image.layout.model === "gray" && image.depth === 1;
      const format: RowFormat = isBitmap ? BITMAP : { bits: BYTE.bits, planar: "image" };
      const map = palette && { type: BYTE, channels: RGB_BANDS, entries: paletteSize(palette) };
      await sink.write(
        encodeHeader({
          width,
          height,
          images: 1,
          bands: channels,
          type: { ...BYTE, bits: format.bits },
          map,
          attributes: metadata.attributes,
        }),
      );
      if (palette) await sink.write(packPalette(palette, "rgb", { planar: true }) as Uint8Array);
      await writeRows(image, sink, format, context);
    }
  },
};

export default coder;
