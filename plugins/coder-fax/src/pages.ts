// A fax file has no header, so its pages, their sizes and even its bit order are learnt from the codes.
import { CcittDecoder, reverseBits } from "@pixelwright/compress";
import { type Context, concatBytes, corrupt, truncated } from "@pixelwright/core";

export interface Page {
  /** High bit first, from an end of line to an end of line. */
  readonly codes: Uint8Array;
  /** Whether the end-of-page code was there. */
  readonly isClosed: boolean;
}

export interface Survey {
  /** The width that most rows have. */
  readonly width: number;
  readonly height: number;
  readonly damagedRows: number;
}

const BYTE_BITS = 8;
const BYTE_MASK = 0xff;
/** An end of line is at least this many zeros, and a one. */
const END_ZEROS = 11;
const END_OF_LINE = Uint8Array.of(0, 1);
/** More than the widest row of T.4, which is A3 at 1200 pixels to the inch. */
const WIDEST_ROW = 32_768;
const BYTES_SAMPLED = 4096;

/** The position of the last bit of each end of line, and whether any codes came since the one before. */
function* endsOfLine(bytes: Uint8Array): Generator<{ at: number; endsRow: boolean }> {
  let zeros = 0;
  let endsRow = false;
  for (let at = 0; at < bytes.length * BYTE_BITS; at++) {
    if (((bytes[Math.floor(at / BYTE_BITS)] << (at % BYTE_BITS)) & 0x80) === 0) {
      zeros++;
      continue;
    }
    if (zeros >= END_ZEROS) yield { at, endsRow };
    endsRow = zeros < END_ZEROS;
    zeros = 0;
  }
}

/** The codes between two ends of line, given by their last bits. */
function cut(bytes: Uint8Array, first: number, last: number): Uint8Array {
  const start = first - END_ZEROS;
  const codes = concatBytes([
    bytes.subarray(Math.floor(start / BYTE_BITS), Math.floor(last / BYTE_BITS) + 1),
    END_OF_LINE,
  ]);
  codes[0] &= BYTE_MASK >> (start % BYTE_BITS);
  return codes;
}

/** Two ends of line with nothing between them close a page. Whatever precedes the first end of line is noise. */
export function* pagesOf(bytes: Uint8Array): Generator<Page> {
  let start: number | undefined;
  let hasRows = false;
  for (const { at, endsRow } of endsOfLine(bytes)) {
    if (start !== undefined && endsRow) {
      hasRows = true;
      continue;
    }
    if (start !== undefined && hasRows) yield { codes: cut(bytes, start, at), isClosed: true };
    start = at;
    hasRows = false;
  }
  if (start !== undefined && hasRows) yield { codes: cut(bytes, start, bytes.length * BYTE_BITS), isClosed: false };
}

async function rowWidths({ codes }: Page, context: Context): Promise<number[]> {
  const widths: number[] = [];
  const decoder = new CcittDecoder({
    scheme: "group3",
    columns: WIDEST_ROW,
    onUnevenRow: (_, pixels) => widths.push(pixels),
  });
  for (const _ of decoder.push(codes)) await context.pause();
  for (const _ of decoder.finish()) await context.pause();
  return widths;
}

function surveyOf(widths: readonly number[]): Survey {
  const counts = new Map<number, number>();
  for (const width of widths) if (width > 0) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width, rows] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0]);
  return { width, height: widths.length, damagedRows: widths.length - rows };
}

export async function survey(page: Page, context: Context): Promise<Survey> {
  const widths = await rowWidths(page, context);
  const found = surveyOf(widths);
  if (!page.isClosed && widths.at(-1) !== found.width) throw truncated("the fax ends in the middle of a row");
  if (found.damagedRows * 2 >= found.height) {
    throw corrupt("expected one-dimensional Group 3 codes, found rows that do not agree on a width");
  }
  return found;
}

/** Modems deliver the low bit first, and programs write the high bit first. The order with more whole rows wins. */
export async function inHighFirstOrder(bytes: Uint8Array, context: Context): Promise<Uint8Array> {
  const wholePixels = async (sample: Uint8Array): Promise<number> => {
    const [page] = pagesOf(sample);
    const { width, height, damagedRows } = surveyOf(page ? await rowWidths(page, context) : []);
    return damagedRows * 2 < height ? width * (height - damagedRows) : 0;
  };
  const sample = bytes.subarray(0, BYTES_SAMPLED);
  return (await wholePixels(reverseBits(sample))) > (await wholePixels(sample)) ? reverseBits(bytes) : bytes;
}
