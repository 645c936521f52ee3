// A photograph is an upside-down JPEG with other marker codes and no Huffman tables. An album is a series of them.
import {
  ByteReader,
  ByteSource,
  type Coder,
  type Context,
  corrupt,
  hasSignature,
  type Image,
  truncated,
  unsupported,
} from "@pixelwright/core";
import { upsideDown } from "@pixelwright/pixels";

const PHOTOGRAPH = "SFW94A";
const MARKER = 0xff;
const OPENING = "\xff\xc8\xff\xd0";
const CLOSING = "\xff\xc9";
const JPEG = { startOfImage: 0xd8, endOfImage: 0xd9, startOfScan: 0xda };
const JPEG_CODES = new Map([
  [0xa0, 0xc0], // The frame
  [0xa4, 0xc4], // Huffman tables
  [0xca, JPEG.startOfScan],
  [0xcb, 0xdb], // Quantization tables
  [0xcd, 0xdd], // The restart interval
  [0xd0, 0xe0], // Application data
]);
const LENGTH_BYTES = 2;

const coder: Coder = {
  async *read(source, context, format) {
    const bytes = await source.all();
    if (!hasSignature(bytes, "SFW")) throw corrupt('expected a file that starts with "SFW"');
    let start = format === "PWP" ? find(bytes, PHOTOGRAPH, 0) : 0;
    if (start < 0) throw unsupported(`the album holds no photograph of the supported kind, ${PHOTOGRAPH}`);
    while (start >= 0) {
      const { jpeg, end } = restoreJpeg(bytes, start);
      yield await decodeUpright(ByteSource.of(source.name, jpeg), context);
      start = format === "PWP" ? find(bytes, PHOTOGRAPH, end) : -1;
    }
  },
};

function find(bytes: Uint8Array, text: string, from: number): number {
  const first = text.charCodeAt(0);
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !hasSignature(bytes, text, at)) at = bytes.indexOf(first, at + 1);
  return at;
}

function restoreJpeg(bytes: Uint8Array, from: number): { jpeg: Uint8Array; end: number } {
  const start = find(bytes, OPENING, from);
  if (start < 0) throw unsupported(`found no JPEG data; only the ${PHOTOGRAPH} kind of file is supported`);
  const reader = new ByteReader(bytes).seek(start + LENGTH_BYTES);
  const codes = new Map([[start + 1, JPEG.startOfImage]]);
  for (let code: number | undefined; code !== JPEG.startOfScan; reader.skip(reader.u16() - LENGTH_BYTES)) {
    if (reader.u8() !== MARKER) throw corrupt(`expected a marker at byte ${reader.position - 1}`);
    const stored = reader.u8();
    code = JPEG_CODES.get(stored) ?? stored;
    codes.set(reader.position - 1, code);
  }
  const closing = find(bytes, CLOSING, reader.position);
  if (closing < 0) throw truncated("the file is cut short: expected the marker that ends the photograph");
  codes.set(closing + 1, JPEG.endOfImage);
  const end = closing + CLOSING.length;
  const jpeg = bytes.slice(start, end);
  for (const [position, code] of codes) jpeg[position - start] = code;
  return { jpeg, end };
}

/** The missing tables are the typical ones, which a JPEG decoder assumes for Motion JPEG too. */
async function decodeUpright(jpeg: ByteSource, context: Context): Promise<Image> {
  const [image] = await context.with({ size: undefined }).decode(jpeg, { format: "JPEG" });
  return upsideDown(image, context);
}

export default coder;
