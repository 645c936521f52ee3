// The JPEG of TIFF 6.0, section 22, since withdrawn. Scanners wrote it for years, each in a way of its own: the
// header is in the first strip, or behind a tag of its own, or in pieces behind several; the strips are bare scan data.
import { ByteWriter, type Context, concatBytes, hasSignature, unsupported } from "@pixelwright/core";
import {
  frameOf,
  type JpegParts,
  MARKER,
  type MarkerSegment,
  NIBBLE_VALUES,
  samplingOf,
  splitJpeg,
  writeSegment,
} from "../jpeg-markers.js";
import { PHOTOMETRIC, TAG } from "../structure/tags.js";
import { rowsOfJpeg } from "./embedded.js";
import type { Page } from "./page.js";
import type { Compressed } from "./schemes.js";
import { readSubsampling } from "./ycbcr.js";

const START = "\xff\xd8";
const COEFFICIENTS = 64;
const CODE_LENGTHS = 16;
const LONGEST_HEADER = 128 * 1024;
const FRAME = { heightAt: 1, widthAt: 3 };
const BLOCK_SIDE = 8;
const SCAN_LENGTH_AT = 3;
const MARKER_BYTES = 2;

async function tablesFromTags({ directory, samplesPerPixel }: Page): Promise<MarkerSegment[]> {
  const { source } = directory.file;
  const segments: MarkerSegment[] = [];
  for (const [slot, at] of (await directory.numbers(TAG.jpegQTables, samplesPerPixel)).entries()) {
    segments.push({
      marker: MARKER.quantizationTables,
      body: Uint8Array.of(slot, ...(await source.read(at, COEFFICIENTS))),
    });
  }
  for (const [kind, tag] of [TAG.jpegDcTables, TAG.jpegAcTables].entries()) {
    for (const [slot, at] of (await directory.numbers(tag, samplesPerPixel)).entries()) {
      const symbols = (await source.read(at, CODE_LENGTHS)).reduce((sum, count) => sum + count, 0);
      const table = await source.read(at, CODE_LENGTHS + symbols);
      segments.push({ marker: MARKER.huffmanTables, body: Uint8Array.of(kind * NIBBLE_VALUES + slot, ...table) });
    }
  }
  return segments;
}

async function headerFromTags(page: Page): Promise<JpegParts> {
  const { directory, samplesPerPixel, segment } = page;
  const slots = async (tag: number): Promise<number> => (await directory.numbers(tag, samplesPerPixel)).length;
  const [quantizers, codes] = [await slots(TAG.jpegQTables), await slots(TAG.jpegDcTables)];
  const sampling = await readSubsampling(page);
  const frame = new ByteWriter().u8(page.bits).u16(segment.height).u16(segment.width).u8(samplesPerPixel);
  const scan = new ByteWriter().u8(samplesPerPixel);
  for (let component = 0; component < samplesPerPixel; component++) {
    const { width, height } = component === 0 ? sampling : { width: 1, height: 1 };
    frame
      .u8(component)
      .u8(width * NIBBLE_VALUES + height)
      .u8(Math.min(component, quantizers - 1));
    scan.u8(component).u8(Math.min(component, codes - 1) * (NIBBLE_VALUES + 1));
  }
  scan.bytes([0, COEFFICIENTS - 1, 0]);
  const header = [...(await tablesFromTags(page)), { marker: MARKER.extendedFrame, body: frame.toBytes() }];
  const interval = await directory.integer(TAG.jpegRestartInterval, 0);
  if (interval > 0) header.push({ marker: MARKER.restartInterval, body: new ByteWriter().u16(interval).toBytes() });
  return { header, scans: writeSegment(new ByteWriter(), { marker: MARKER.scan, body: scan.toBytes() }).toBytes() };
}

/** The header that all segments share. Its `scans` are only the header of the scan. */
async function sharedHeader(page: Page): Promise<JpegParts> {
  const { directory, tiled } = page;
  for (const tag of [TAG.jpegInterchangeFormat, tiled ? TAG.tileOffsets : TAG.stripOffsets]) {
    const bytes = await directory.file.source.peek(await directory.integer(tag, 0), LONGEST_HEADER);
    if (!hasSignature(bytes, START)) continue;
    const { header, scans } = splitJpeg(bytes);
    if (frameOf(header)) return { header, scans: scans.subarray(0, MARKER_BYTES + scans[SCAN_LENGTH_AT]) };
  }
  return headerFromTags(page);
}

function withSize(header: readonly MarkerSegment[], width: number, height: number): MarkerSegment[] {
  const frame = frameOf(header);
  return header.map((segment) => {
    if (segment !== frame) return segment;
    const body = new ByteWriter().bytes(segment.body.subarray(0, FRAME.heightAt)).u16(height).u16(width);
    return { ...segment, body: body.bytes(segment.body.subarray(FRAME.widthAt + MARKER_BYTES)).toBytes() };
  });
}

export async function* oldJpegRows(segment: Compressed, context: Context): AsyncGenerator<Uint8Array> {
  const { page, source, rows } = segment;
  if (page.planar) throw unsupported("old-style JPEG in separate planes is not supported");
  const bytes = await source.all();
  const shared = await sharedHeader(page);
  const isBare = !hasSignature(bytes, START) && !hasSignature(bytes, "\xff\xda");
  const scans = isBare ? concatBytes([shared.scans, bytes]) : splitJpeg(bytes).scans;
  const blockHeight = samplingOf(shared.header).height * BLOCK_SIDE;
  if (page.segment.height < page.height && page.segment.height % blockHeight !== 0) {
    throw unsupported("old-style JPEG whose strips cut through its blocks is not supported");
  }
  const parts = {
    header: withSize(shared.header, page.segment.width, rows),
    scans: new ByteWriter().bytes(scans).u16(MARKER.end).toBytes(),
  };
  // Files that say RGB hold YCbCr all the same.
  const isYCbCr = page.photometric === PHOTOMETRIC.yCbCr || page.photometric === PHOTOMETRIC.rgb;
  yield* rowsOfJpeg(segment, parts, isYCbCr, context);
}
