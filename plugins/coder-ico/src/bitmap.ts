// A frame that is a DIB of twice the height: its colours, and then a 1-bit mask where 1 is transparent.
import {
  ByteSource,
  type Context,
  corrupt,
  Image,
  type ImageShape,
  MemorySink,
  SAMPLE_MAX,
  type Size,
} from "@pixelwright/core";
import {
  conform,
  convertLayout,
  mapBands,
  mapRows,
  packedLength,
  type RowFormat,
  readAll,
  readRows,
  storedLength,
  toRequestedType,
  writeRows,
} from "@pixelwright/pixels";

const HEADER_BYTES = 40;
const FIELD_AT = { length: 0, height: 8, bits: 14, method: 16, colors: 32 };
const BIT_FIELDS_METHOD = 3;
const MASK_FIELDS_BYTES = 12;
const TABLE_ENTRY_BYTES = 4;
const WIDEST_INDEX = 8;
const RGBA = { model: "rgb", sample: "u8", alpha: true } as const;
const RGBA_CHANNELS = 4;
const ALPHA = 3;
/** Read and written as grey in which white is opaque. */
const MASK_ROWS: RowFormat = { bits: 1, align: 4, bottomUp: true, inverted: true };

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const grayShape = ({ width, height }: Size): ImageShape => ({
  width,
  height,
  layout: { model: "gray", sample: "u8", alpha: false },
});

export const bitsOfBitmap = (bytes: Uint8Array): number => viewOf(bytes).getUint16(FIELD_AT.bits, true);

export async function readBitmap(source: ByteSource, statedLength: number, context: Context): Promise<Image> {
  const header = (await source.read(0, HEADER_BYTES)).slice();
  const view = viewOf(header);
  const length = view.getUint32(FIELD_AT.length, true);
  if (length < HEADER_BYTES) {
    throw corrupt(`expected a frame's header to have at least ${HEADER_BYTES} bytes, found ${length}`);
  }
  view.setInt32(FIELD_AT.height, view.getInt32(FIELD_AT.height, true) / 2, true);
  const [colors] = await context.decode(withStart(source, header), { format: "DIB" });
  if (colors.layout.alpha) return colors;
  const bits = bitsOfBitmap(header);
  const entries = view.getUint32(FIELD_AT.colors, true) || (bits <= WIDEST_INDEX ? 2 ** bits : 0);
  const hasMaskFields = length === HEADER_BYTES && view.getUint32(FIELD_AT.method, true) === BIT_FIELDS_METHOD;
  const shape = grayShape(colors);
  const colorsStart = length + (hasMaskFields ? MASK_FIELDS_BYTES : 0) + entries * TABLE_ENTRY_BYTES;
  const maskStart = colorsStart + storedLength(shape, { ...MASK_ROWS, bits });
  if (await isEmptyUnpaddedMask(source, maskStart, statedLength, shape)) return colors;
  return withMask(colors, new Image({ ...shape, bands: readRows(source, maskStart, shape, MASK_ROWS) }), context);
}

/** Tolerated: FFmpeg leaves the rows of an opaque frame's mask unpadded, so that it ends too soon. */
async function isEmptyUnpaddedMask(
  source: ByteSource,
  start: number,
  end: number,
  shape: ImageShape,
): Promise<boolean> {
  const length = end - start;
  if (length < packedLength(shape.width * shape.height, 1) || length >= storedLength(shape, MASK_ROWS)) return false;
  return (await source.read(start, length)).every((byte) => byte === 0);
}

/** The source with other bytes at its start. */
function withStart(source: ByteSource, start: Uint8Array): ByteSource {
  return new ByteSource(source.name, source.size, async (offset, length) => {
    const bytes = await source.read(offset, length);
    if (offset >= start.length) return bytes;
    const patched = bytes.slice();
    patched.set(start.subarray(offset, offset + length));
    return patched;
  });
}

function withMask(colors: Image, mask: Image, context: Context): Image {
  const rgba = convertLayout(colors, RGBA);
  return rgba.rearrange({
    async *bands() {
      const alphas = await readAll(mask, context);
      yield* mapRows(rgba, rgba, (source, target, y) => {
        target.set(source);
        for (let x = 0; x < rgba.width; x++) target[x * RGBA_CHANNELS + ALPHA] = alphas[y * rgba.width + x];
      })();
    },
  });
}

export async function encodeBitmap(original: Image, context: Context): Promise<Uint8Array> {
  const typed = await toRequestedType(original, context);
  const image = await conform(typed, { models: ["rgb", "gray", "palette"], samples: ["u8"], alpha: true }, context);
  const rgba = convertLayout(image, RGBA);
  const shape = grayShape(image);
  const bands = mapBands(rgba, shape, (source, target) => {
    for (let at = 0; at < target.length; at++) {
      target[at] = source[at * RGBA_CHANNELS + ALPHA] === 0 ? 0 : SAMPLE_MAX.u8;
    }
  });
  const sink = new MemorySink();
  await context.with({ compress: undefined }).encode([image], sink, "DIB");
  await writeRows(new Image({ ...shape, bands }), sink, MASK_ROWS, context);
  const bytes = sink.toBytes();
  viewOf(bytes).setInt32(FIELD_AT.height, 2 * image.height, true);
  return bytes;
}
