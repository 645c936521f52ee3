import {
  type ByteOrder,
  ByteReader,
  type ByteSource,
  type Context,
  corrupt,
  decodeLooseText,
  Image,
  type ImageShape,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  unsupported,
} from "@pixelwright/core";
import {
  bandsFromRows,
  checkIndexes,
  convertSamples,
  grayPalette,
  indexedShape,
  PALETTE_ENTRY_LENGTH,
  paletteSize,
  unpackPalette,
  widestField,
} from "@pixelwright/pixels";
import { COLOR, FIXED_BYTES, type Header, parseHeader, VISUAL } from "./header.js";
import { pixelValues } from "./pixel-values.js";

const RGB = "rgb";
const MASK_BITS = 32;
const WHITE_AND_BLACK = unpackPalette(Uint8Array.of(0xff, 0xff, 0xff, 0, 0, 0), RGB);

/** How pixel values become samples. */
interface Coloring {
  readonly shape: ImageShape;
  paint(values: Uint32Array, row: Samples): void;
}

export async function readDump(source: ByteSource, context: Context): Promise<Image> {
  const { header, order } = parseHeader(await source.read(0, FIXED_BYTES));
  const { width, height, headerBytes, colorCount, visual } = header;
  context.limits.checkSize(width, height);
  const name = decodeLooseText(await source.read(FIXED_BYTES, headerBytes - FIXED_BYTES)).replace(/\0.*/s, "");
  const table = await source.read(headerBytes, colorCount * COLOR.bytes);
  const colors = colorCount > 0 ? parseColors(table, order) : undefined;
  const startPass = pixelValues(source, headerBytes + table.length, header);
  const { shape, paint } =
    visual >= VISUAL.trueColor ? directColoring(header, colors) : indexedColoring(header, colors);
  const bands = bandsFromRows(shape, () => {
    const valuesOf = startPass();
    return async (row, y) => paint(await valuesOf(y), row);
  });
  return new Image({ ...shape, bands, metadata: { attributes: new Map(name ? [["comment", name]] : []) } });
}

/** Entries count by their position, as they do for xwud. */
function parseColors(table: Uint8Array, order: ByteOrder): Palette {
  const reader = new ByteReader(table, order);
  const wide: number[] = [];
  while (reader.remaining > 0) {
    reader.u32();
    wide.push(reader.u16(), reader.u16(), reader.u16());
    reader.u16();
  }
  const channels = new Uint8Array(wide.length);
  convertSamples(Uint16Array.from(wide), channels);
  return unpackPalette(channels, RGB);
}

function indexedColoring(header: Header, colors: Palette | undefined): Coloring {
  const { depth } = header;
  if (depth > SAMPLE_BITS.u16) throw unsupported(`cannot read a window dump with colour indexes of ${depth} bits`);
  // A bitmap with no colours has 1 for its foreground, which is black.
  const plain = (): Palette => (depth === 1 ? WHITE_AND_BLACK : grayPalette(2 ** depth));
  const palette = (colors ?? plain()).subarray(0, 2 ** depth * PALETTE_ENTRY_LENGTH);
  const paint = (values: Uint32Array, row: Samples): void => {
    const indexes = Uint16Array.from(values, (value) => value % 2 ** depth);
    checkIndexes(indexes, palette);
    row.set(indexes);
  };
  return { shape: indexedShape(header, palette), paint };
}

function directColoring(
  { width, height, visual, redMask, greenMask, blueMask }: Header,
  colors: Palette | undefined,
): Coloring {
  const masks = [redMask, greenMask, blueMask];
  const bits = widestField(masks);
  if (masks.includes(0) || bits > SAMPLE_BITS.u16) {
    throw corrupt(`expected three masks of 1 to 16 bits, found ${masks.join(", ")}`);
  }
  const sample = bits > SAMPLE_BITS.u8 ? "u16" : "u8";
  // Only in DirectColor does each channel go through the colours.
  const curves = visual === VISUAL.directColor ? colors : undefined;
  const fields = masks.map((mask, channel) => {
    const shift = MASK_BITS - 1 - Math.clz32(mask & -mask);
    const max = mask >>> shift;
    const levelOf = (value: number): number =>
      curves && max < paletteSize(curves)
        ? curves[value * PALETTE_ENTRY_LENGTH + channel] / SAMPLE_MAX.u8
        : value / max;
    const levels = Uint16Array.from({ length: max + 1 }, (_, value) => Math.round(levelOf(value) * SAMPLE_MAX[sample]));
    return { shift, max, levels };
  });
  const paint = (values: Uint32Array, row: Samples): void => {
    for (const [channel, { shift, max, levels }] of fields.entries()) {
      for (let x = 0; x < width; x++) row[x * RGB.length + channel] = levels[(values[x] >>> shift) & max];
    }
  };
  return { shape: { width, height, layout: { model: "rgb", sample, alpha: false } }, paint };
}
