import {
  type ByteSource,
  type Context,
  corrupt,
  decodeLooseText,
  Image,
  type ImageShape,
  type Palette,
  SAMPLE_BITS,
  unsupported,
} from "@pixelwright/core";
import {
  bandsOfStream,
  divideByAlpha,
  mapBands,
  mapRows,
  PALETTE_ENTRY_LENGTH,
  paletteHasAlpha,
  type RowFormat,
  readRows,
  rowUnpacker,
  storedLength,
  unpackPalette,
  upsideDown,
  withoutPalette,
} from "@pixelwright/pixels";
import { HEADER_BYTES, type Header, parseHeader, readFooter } from "./header.js";
import { decodeRuns } from "./run-length.js";

const BYTE_BITS = SAMPLE_BITS.u8;
const RGBA_BITS = 32;
const MASKS_555 = [0x7c00, 0x3e0, 0x1f];
const ALPHA_MASK_1555 = 0x8000;
const MASKS_888 = [0xff0000, 0xff00, 0xff];

const bytesFor = (bits: number): number => Math.ceil(bits / BYTE_BITS);

export async function* readFrames(source: ByteSource, context: Context): AsyncGenerator<Image> {
  const footer = await readFooter(source);
  let header = parseHeader(await source.read(0, HEADER_BYTES));
  if (typeof header === "string") throw corrupt(header);
  for (let offset = 0; typeof header !== "string"; ) {
    const frame = await readFrame(source, offset + HEADER_BYTES, header, context);
    yield footer?.premultiplied ? withStraightAlpha(frame.image) : frame.image;
    // GraphicsMagick writes frames one after another. Whatever else follows the pixels is ignored.
    if (footer) return;
    offset = await frame.end();
    if (offset + HEADER_BYTES > source.size) return;
    header = parseHeader(await source.read(offset, HEADER_BYTES));
  }
}

async function readFrame(
  source: ByteSource,
  offset: number,
  header: Header,
  context: Context,
): Promise<{ image: Image; end(): Promise<number> }> {
  const { width, height, bits, map, runLength, topDown } = header;
  if (header.interleaved) throw unsupported("cannot read a Targa image with interleaved rows");
  if (runLength && bits === 1) throw unsupported("cannot read a run-length Targa image of 1 bit a pixel");
  context.limits.checkSize(width, height);
  const comment = decodeLooseText(await source.read(offset, header.idLength)).replace(/\0.*/s, "");
  const table = await source.read(offset + header.idLength, map.length * bytesFor(map.bits));
  const start = offset + header.idLength + table.length;
  const runs = (): AsyncGenerator<Uint8Array, number> => decodeRuns(source, start, width * height, bytesFor(bits));
  const pixels = (): AsyncIterable<Uint8Array> =>
    runLength ? runs() : source.chunks(start, width * height * bytesFor(bits));
  const palette = header.model === "palette" ? await paletteOf(table, header) : undefined;
  const { shape, format } = palette ? indexedRows(header, palette) : directRows(header, await hasAlpha(header, pixels));
  let image = new Image({
    ...shape,
    depth: Math.min(bits, BYTE_BITS),
    metadata: { attributes: new Map(comment ? [["comment", comment]] : []), compression: runLength ? "RLE" : "None" },
    bands: runLength
      ? bandsOfStream(runs, shape, format)
      : readRows(source, start, shape, { ...format, bottomUp: !topDown }),
  });
  if (runLength && !topDown) image = upsideDown(image, context);
  const end = async (): Promise<number> =>
    runLength ? resultOf(runs(), context) : start + storedLength(shape, format);
  return { image: header.rightToLeft ? mirrored(image) : image, end };
}

type Rows = { shape: ImageShape; format: Omit<RowFormat, "planar"> };

function indexedRows({ width, height, bits }: Header, palette: Palette): Rows {
  const layout = {
    model: "palette",
    sample: bits > BYTE_BITS ? "u16" : "u8",
    alpha: paletteHasAlpha(palette),
  } as const;
  return { shape: { width, height, layout, palette }, format: { bits, order: "little" } };
}

function directRows({ width, height, model, bits }: Header, alpha: boolean): Rows {
  const shape: ImageShape = { width, height, layout: { model, sample: "u8", alpha } };
  if (model === "gray") return { shape, format: { bits: Math.min(bits, BYTE_BITS) } };
  if (bytesFor(bits) === 2) {
    return {
      shape,
      format: { bits: SAMPLE_BITS.u16, order: "little", masks: alpha ? [...MASKS_555, ALPHA_MASK_1555] : MASKS_555 },
    };
  }
  if (bits === RGBA_BITS && !alpha) return { shape, format: { bits, order: "little", masks: MASKS_888 } };
  return { shape, format: { bits: BYTE_BITS, bgr: true } };
}

/** Writers often forget to declare a 32-bit pixel's alpha, so undeclared alpha counts unless it is zero throughout. */
async function hasAlpha(
  { model, bits, alphaBits }: Header,
  pixels: () => AsyncIterable<Uint8Array> | Uint8Array[],
): Promise<boolean> {
  if (bits === SAMPLE_BITS.u16) return model === "gray" || alphaBits > 0;
  if (bits !== RGBA_BITS || alphaBits > 0) return bits === RGBA_BITS;
  const size = bytesFor(bits);
  for await (const chunk of pixels()) {
    for (let at = size - 1; at < chunk.length; at += size) if (chunk[at] !== 0) return true;
  }
  return false;
}

/** The map's entries are pixels like any others. Indexes below its first entry are black. */
async function paletteOf(table: Uint8Array, header: Header): Promise<Palette> {
  const { first, length, bits } = header.map;
  const asRow: Header = { ...header, model: "rgb", width: length, height: 1, bits };
  const { shape, format } = directRows(asRow, await hasAlpha(asRow, () => [table]));
  const order = shape.layout.alpha ? "rgba" : "rgb";
  const colors = new Uint8Array((first + length) * order.length);
  rowUnpacker(shape, format)(colors.subarray(first * order.length), [table]);
  return unpackPalette(colors, order).subarray(0, 2 ** header.bits * PALETTE_ENTRY_LENGTH);
}

async function resultOf<Result>(steps: AsyncGenerator<unknown, Result>, context: Context): Promise<Result> {
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
    await context.pause();
  }
}

function mirrored(image: Image): Image {
  const { channels, rowLength } = image;
  const bands = mapRows(image, image, (source, target) => {
    for (let at = 0; at < rowLength; at += channels) {
      target.set(source.subarray(at, at + channels), rowLength - channels - at);
    }
  });
  return image.rearrange({ bands });
}

function withStraightAlpha(image: Image): Image {
  if (!image.layout.alpha) return image;
  const direct = withoutPalette(image);
  const bands = mapBands(direct, direct, (source, target) => {
    target.set(source);
    divideByAlpha(target, direct.channels);
  });
  return direct.rearrange({ bands });
}
