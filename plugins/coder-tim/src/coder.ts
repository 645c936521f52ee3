// Each frame is an identifier, flags, perhaps a block of colours, and a block of pixels.
import {
  ByteReader,
  type ByteSource,
  type Coder,
  corrupt,
  hasSignature,
  Image,
  type ImageShape,
  type Palette,
  type Samples,
  type Size,
  unsupported,
} from "@pixelwright/core";
import {
  bandsOfStoredRows,
  grayPalette,
  indexedShape,
  type RowFormat,
  rowUnpacker,
  unpackPalette,
} from "@pixelwright/pixels";

const IDENTIFIER = "\x10\0\0\0";
const HEADER_BYTES = 8;
const FLAGS = { mode: 7, hasColors: 8 };
/** By mode. */
const PIXEL_BITS = [4, 8, 16, 24];
const [NIBBLE_BITS, BYTE_BITS, WORD_BITS] = PIXEL_BITS;
const BLOCK = { headerBytes: 12, sizeAt: 8 };
/** The top bit asks the console to blend, which only a game can give a meaning to. */
const COLOR_WORDS: RowFormat = { bits: WORD_BITS, order: "little", masks: [0x1f, 0x3e0, 0x7c00] };
const RGB = { model: "rgb", sample: "u8", alpha: false } as const;

/** A rectangle of the console's video memory. */
interface Block {
  readonly rowBytes: number;
  readonly height: number;
  readonly data: ByteSource;
  readonly end: number;
}

/** The block's own length is often wrong, so its size decides. */
async function readBlock(source: ByteSource, offset: number): Promise<Block> {
  const header = new ByteReader(await source.read(offset, BLOCK.headerBytes), "little").seek(BLOCK.sizeAt);
  const [rowBytes, height] = [header.u16() * Uint16Array.BYTES_PER_ELEMENT, header.u16()];
  const start = offset + BLOCK.headerBytes;
  return { rowBytes, height, data: source.slice(start, rowBytes * height), end: start + rowBytes * height };
}

/** A block may hold several palettes, of which this is the first. */
async function paletteOf(colors: Block | undefined, bits: number): Promise<Palette> {
  if (!colors) return grayPalette(2 ** bits);
  const words = await colors.data.peek(0, 2 ** bits * Uint16Array.BYTES_PER_ELEMENT);
  const width = words.length / Uint16Array.BYTES_PER_ELEMENT;
  const table = new Uint8Array(width * "rgb".length);
  rowUnpacker({ width, height: 1, layout: RGB }, COLOR_WORDS)(table, [words]);
  return unpackPalette(table, "rgb");
}

async function frameOf(pixels: Block, colors: Block | undefined, bits: number): Promise<Image> {
  const size: Size = { width: Math.floor((pixels.rowBytes * BYTE_BITS) / bits), height: pixels.height };
  const shape: ImageShape =
    bits > BYTE_BITS ? { ...size, layout: RGB } : indexedShape(size, await paletteOf(colors, bits));
  const unpack = rowUnpacker(shape, bits === WORD_BITS ? COLOR_WORDS : { bits: Math.min(bits, BYTE_BITS) });
  const unpackRow = (stored: Uint8Array, row: Samples): void => {
    // The left pixel of a byte is in its lower half.
    unpack(row, [bits === NIBBLE_BITS ? stored.map((byte) => (byte << NIBBLE_BITS) | (byte >> NIBBLE_BITS)) : stored]);
  };
  return new Image({
    ...shape,
    bands: bandsOfStoredRows(() => pixels.data.chunks(), shape, pixels.rowBytes, unpackRow),
  });
}

const coder: Coder = {
  async *read(source) {
    let offset = 0;
    do {
      const header = await source.read(offset, HEADER_BYTES);
      if (!hasSignature(header, IDENTIFIER)) throw corrupt("expected the identifier of a TIM file");
      const flags = header[IDENTIFIER.length];
      const bits = PIXEL_BITS[flags & FLAGS.mode];
      if (!bits) throw unsupported("cannot read a TIM file of mixed depths");
      const colors = flags & FLAGS.hasColors ? await readBlock(source, offset + HEADER_BYTES) : undefined;
      const pixels = await readBlock(source, colors?.end ?? offset + HEADER_BYTES);
      yield await frameOf(pixels, colors, bits);
      offset = pixels.end;
    } while (hasSignature(await source.peek(offset, IDENTIFIER.length), IDENTIFIER));
  },
};

export default coder;
