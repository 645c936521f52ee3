// What must be known before pngjs is given a file: it cannot read a header alone, and trusts the data's length.
import type { Deflate } from "@pixelwright/compress";
import { ByteReader, corrupt, type Layout, SAMPLE_MAX, type Size, truncated } from "@pixelwright/core";
import { packedLength } from "@pixelwright/pixels";

export interface Outline extends Size {
  readonly layout: Layout;
  readonly gamma: number | undefined;
  /** The colour that stands for transparency in a file with neither palette nor alpha, as RGB samples. */
  readonly key: readonly number[] | undefined;
  /** The file up to the end of its last chunk, since pngjs refuses anything after that. */
  readonly file: Uint8Array;
  readonly data: readonly Uint8Array[];
  /** The bytes that the data expands to, or a little fewer if it is interlaced. */
  readonly expanded: number;
}

const SIGNATURE_BYTES = 8;
const CRC_BYTES = 4;
const TYPE_BYTES = 4;
const WORD_BITS = 16;
const RGB_CHANNELS = 3;
const GAMMA_SCALE = 100_000;
const COLOR_FLAG = { palette: 1, color: 2, alpha: 4 };
/** Interlacing adds padding and filter bytes, which never multiply the data by more than this. */
const INTERLACE_ALLOWANCE = 8;

function readKey(data: Uint8Array, colors: number, bits: number): number[] {
  const reader = new ByteReader(data);
  const scale = bits === WORD_BITS ? 1 : SAMPLE_MAX.u8 / (2 ** bits - 1);
  const levels = Array.from({ length: colors }, () => reader.u16() * scale);
  return Array.from({ length: RGB_CHANNELS }, (_, channel) => levels[channel % colors]);
}

export function outlineOf(bytes: Uint8Array): Outline {
  const reader = new ByteReader(bytes).skip(SIGNATURE_BYTES);
  const chunks: { type: string; data: Uint8Array }[] = [];
  while (chunks.at(-1)?.type !== "IEND") {
    const length = reader.u32();
    chunks.push({ type: reader.latin1(TYPE_BYTES), data: reader.bytes(length) });
    reader.skip(CRC_BYTES);
  }
  if (chunks[0].type !== "IHDR") throw corrupt("expected IHDR as the first chunk");
  const all = (wanted: string): Uint8Array[] => chunks.filter(({ type }) => type === wanted).map(({ data }) => data);
  if (all("IHDR").length > 1) throw corrupt("expected one IHDR chunk, found more");
  const header = new ByteReader(chunks[0].data);
  const [width, height, bits, flags] = [header.u32(), header.u32(), header.u8(), header.u8()];
  const hasAlphaChannel = (flags & COLOR_FLAG.alpha) !== 0;
  const colors = flags & COLOR_FLAG.color && !(flags & COLOR_FLAG.palette) ? RGB_CHANNELS : 1;
  const [gamma] = all("gAMA").map((data) => new ByteReader(data).u32() / GAMMA_SCALE);
  return {
    width,
    height,
    layout: {
      model: flags & COLOR_FLAG.color ? "rgb" : "gray",
      sample: bits === WORD_BITS ? "u16" : "u8",
      alpha: hasAlphaChannel || all("tRNS").length > 0,
    },
    gamma,
    key:
      hasAlphaChannel || flags & COLOR_FLAG.palette
        ? undefined
        : all("tRNS").map((data) => readKey(data, colors, bits))[0],
    file: bytes.subarray(0, reader.position),
    data: all("IDAT"),
    expanded: height * (1 + packedLength(width * (colors + Number(hasAlphaChannel)), bits)),
  };
}

/** pngjs would fill missing rows with whatever its buffer last held, and would expand interlaced data without bound. */
export async function checkDataLength({ data, expanded }: Outline, deflate: Deflate): Promise<void> {
  let found = 0;
  for await (const part of deflate.inflateStream(data, { limit: expanded * INTERLACE_ALLOWANCE })) found += part.length;
  if (found < expanded) throw truncated(`the image data is cut short: expected ${expanded} bytes, found ${found}`);
}
