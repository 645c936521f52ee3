// C source: a macro for each side, and an array of bits in which 1 is black and the lowest bit is leftmost.
import { type Coder, corrupt, encodeLatin1, Image, SAMPLE_BITS, truncated } from "@pixelwright/core";
import {
  bandsOfStream,
  identifierFor,
  packedRows,
  type RowFormat,
  readSourceCode,
  storedLength,
  toBilevel,
} from "@pixelwright/pixels";

const ROWS = { bits: 1, lowBitFirst: true, inverted: true } satisfies RowFormat;
const COMMENT = /\/\*.*?(?:\*\/|$)|\/\/[^\n]*/gs;
const BYTES_IN_LINE = 12;
const HEX_RADIX = 16;

function sideOf(declarations: string, side: string): number {
  const [, value] = new RegExp(`#\\s*define\\s+\\S{0,255}${side}\\s+(\\w+)`).exec(declarations) ?? [];
  if (!Number.isInteger(Number(value))) throw corrupt(`expected a #define of the ${side} before the bits`);
  return Number(value);
}

/** The first `length` bytes of an array's items, each of `size` bytes. */
function parseItems(list: string, size: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let at = 0;
  // An item counts only once something ends it, since the file may stop in the middle of a number.
  for (const [, item, end] of list.matchAll(/([^\s,]+)([\s,]?)/g)) {
    if (!end) break;
    const value = /^0\d+$/.test(item) ? Number(`0o${item}`) : Number(item);
    if (!Number.isInteger(value)) {
      throw corrupt(`expected a number among the bits, found ${JSON.stringify(item.slice(0, BYTES_IN_LINE))}`);
    }
    for (let byte = 0; byte < size; byte++) bytes[at++] = value >> (byte * SAMPLE_BITS.u8);
    if (at === length) return bytes;
  }
  throw truncated(`the bits are cut short: expected ${length} bytes, found ${at}`);
}

const coder: Coder = {
  async *read(source, context) {
    const text = (await readSourceCode(source)).replace(COMMENT, " ");
    const [declarations, body] = text.split("{", 2);
    const size = { width: sideOf(declarations, "width"), height: sideOf(declarations, "height") };
    context.limits.checkSize(size.width, size.height);
    if (body === undefined) throw truncated("expected an array of bits after the size");
    const shape = { ...size, layout: { model: "gray", sample: "u8", alpha: false } } as const;
    // X10 has an array of shorts where X11 has one of chars.
    const format = { ...ROWS, align: /\bshort\b/.test(declarations) ? 2 : 1 };
    const length = storedLength(shape, format);
    source.expect(0, length);
    const bands = bandsOfStream(() => [parseItems(body.replace(/\}.*/s, ","), format.align, length)], shape, format);
    yield new Image({ ...shape, depth: 1, bands });
  },

  async write([original], sink, context) {
    const image = await toBilevel(original, context);
    const name = identifierFor(sink.name);
    await sink.write(encodeLatin1(`#define ${name}_width ${image.width}\n#define ${name}_height ${image.height}\n`));
    await sink.write(encodeLatin1(`static char ${name}_bits[] = {`));
    let count = 0;
    for await (const bytes of packedRows(image, ROWS, context)) {
      let text = "";
      for (const byte of bytes) {
        text += `${count++ % BYTES_IN_LINE === 0 ? "\n  " : " "}0x${byte.toString(HEX_RADIX).padStart(2, "0")},`;
      }
      await sink.write(encodeLatin1(text));
    }
    await sink.write(encodeLatin1(" };\n"));
  },
};

export default coder;
