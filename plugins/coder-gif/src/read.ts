import { ChunkReader, LzwDecoder, leaseLzwKernel, transformChunks } from "@pixelwright/compress";
import {
  type ByteSource,
  type Context,
  corrupt,
  Image,
  type ImageShape,
  type Metadata,
  SAMPLE_MAX,
  type Samples,
  truncated,
} from "@pixelwright/core";
import {
  bandHeight,
  createCache,
  PALETTE_ENTRY_LENGTH,
  paletteSize,
  pixelToColor,
  unpackPalette,
} from "@pixelwright/pixels";
import { DISPOSAL, interlacedRows, MOST_COLORS, TABLE_ENTRY_BYTES } from "./blocks.js";
import { type Frame, type GifFile, parseGif } from "./parse.js";

const ALPHA = 3;
/** One 12-bit code stands for at most 4096 pixels. */
const MOST_PIXELS_PER_BYTE = 4096;
/** The frames that are decoded whole, by the kernel: a smaller one does not repay it, and a larger one must stream. */
const PIXELS_AT_ONCE = { least: 64 * 1024, most: 16 * 2 ** 20 };

export async function* readGif(
  source: ByteSource,
  context: Context,
  _format: string,
  wanted?: readonly number[],
): AsyncGenerator<Image> {
  context.limits.check("memory", source.size);
  const file = parseGif(await source.all(), context.limits.values.frames);
  if (!wanted) context.limits.check("frames", file.frames.length);
  const shared = sharedMetadata(file);
  for (const frame of file.frames) {
    const { width, height } = frame.region;
    context.limits.checkSize(width, height);
    if (width * height > frame.data.length * MOST_PIXELS_PER_BYTE) {
      throw corrupt(`${frame.data.length} bytes cannot hold a frame of ${width}x${height}`);
    }
    const layout = { model: "palette", sample: "u8", alpha: frame.transparentIndex !== undefined } as const;
    const shape = { width, height, layout, palette: paletteOf(frame, file) };
    const bands = frame.interlaced ? interlacedBands : storedBands;
    const metadata = { ...shared, ...metadataOf(frame, file) };
    yield new Image({ ...shape, metadata, bands: () => bands(frame, shape, context) });
  }
  // Thrown last, so that the whole frames of a damaged file can still be asked for.
  if (file.fault) throw file.fault;
}

/** With no table at all, the specification suggests one that starts with black and white. */
function defaultTable(): Uint8Array {
  const levels = Array.from({ length: MOST_COLORS }, (_, index) => (index === 1 ? SAMPLE_MAX.u8 : index));
  return Uint8Array.from(levels.flatMap((level) => [level, level, level]));
}

/** Real files use indexes past their table, above all for transparency; as in browsers, those are black. */
function paletteOf({ table, literalBits, transparentIndex = -1 }: Frame, file: GifFile): Uint8Array {
  const stored = table ?? file.table ?? defaultTable();
  const count = Math.max(
    stored.length / TABLE_ENTRY_BYTES,
    Math.min(MOST_COLORS, 2 ** literalBits),
    transparentIndex + 1,
  );
  const padded = new Uint8Array(count * TABLE_ENTRY_BYTES);
  padded.set(stored);
  const palette = unpackPalette(padded, "rgb") as Uint8Array;
  if (transparentIndex >= 0) palette[transparentIndex * PALETTE_ENTRY_LENGTH + ALPHA] = 0;
  return palette;
}

function sharedMetadata(file: GifFile): Partial<Metadata> {
  const global = file.table && unpackPalette(file.table, "rgb");
  const layout = { model: "palette", sample: "u8", alpha: false } as const;
  const hasBackground = global !== undefined && file.backgroundIndex < paletteSize(global);
  // The colour of the transparent entry is arbitrary, and was never meant to be seen.
  const alpha = file.frames[0]?.transparentIndex === file.backgroundIndex ? 0 : 1;
  return {
    profiles: new Map(file.icc ? [["icc", file.icc]] : []),
    iterations: file.loopCount ?? 1,
    background: hasBackground
      ? { ...pixelToColor(Uint8Array.of(file.backgroundIndex), { layout, palette: global }), alpha }
      : undefined,
    compression: "LZW",
  };
}

function metadataOf(frame: Frame, { screen }: GifFile): Partial<Metadata> {
  const { x, y } = frame.region;
  return {
    attributes: new Map(frame.comments.length > 0 ? [["comment", frame.comments.join("\n")]] : []),
    page: { ...screen, x, y },
    delay: frame.delay,
    dispose: (["Background", "Previous"] as const).find((name) => DISPOSAL[name] === frame.disposal) ?? "None",
    interlace: frame.interlaced ? "Line" : "None",
  };
}

/** Rows in the order in which they are stored. */
async function* storedBands(
  { data, literalBits }: Frame,
  shape: ImageShape,
  context: Context,
): AsyncGenerator<Samples> {
  const codes = joined(data);
  const options = { order: "low-first", literalBits } as const;
  const pixels = shape.width * shape.height;
  const isAtOnce = pixels >= PIXELS_AT_ONCE.least && Math.max(pixels, codes.length) <= PIXELS_AT_ONCE.most;
  const kernel = isAtOnce ? await leaseLzwKernel(context) : undefined;
  try {
    const whole = kernel?.decode(codes, pixels, options);
    yield* inBands(new ChunkReader(whole ? [whole] : transformChunks(new LzwDecoder(options), [codes])), shape);
  } finally {
    kernel?.release();
  }
}

async function* inBands(indexes: ChunkReader, shape: ImageShape): AsyncGenerator<Samples> {
  const { width, height } = shape;
  const buffer = new Uint8Array(bandHeight(shape) * width);
  for (let done = 0; done < width * height; done += buffer.length) {
    const band = buffer.subarray(0, width * height - done);
    const filled = await indexes.fill(band);
    if (filled < band.length) {
      throw truncated(`a frame is cut short: expected ${width * height} pixels, found ${done + filled}`);
    }
    yield band;
  }
}

/** Sub-blocks are too short to be worth a turn of the decoder each. */
function joined(data: Uint8Array): Uint8Array {
  const bytes = data.slice();
  let length = 0;
  for (let at = 0; data[at] > 0; at += data[at] + 1) {
    bytes.copyWithin(length, at + 1, at + 1 + data[at]);
    length += data[at];
  }
  return bytes.subarray(0, length);
}

async function* interlacedBands(frame: Frame, shape: ImageShape, context: Context): AsyncGenerator<Samples> {
  const { width } = shape;
  const cache = await createCache(shape, context);
  const rows = interlacedRows(shape.height);
  try {
    for await (const band of storedBands(frame, shape, context)) {
      for (let at = 0; at < band.length; at += width) {
        cache.write({ x: 0, y: rows.next().value, width, height: 1 }, band.subarray(at, at + width));
      }
      await context.pause();
    }
    yield* cache.bands();
  } finally {
    cache.release();
  }
}
