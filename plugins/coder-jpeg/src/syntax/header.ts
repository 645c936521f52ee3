import { ByteReader, type ByteSource, corrupt, hasSignature, truncated } from "@pixelwright/core";
import { colorHints } from "./application.js";
import { type ColorSpace, colorSpaceOf } from "./color-space.js";
import { type Frame, isFrame, parseFrame } from "./frame.js";
import { MARKER_BYTES, Marker, readSegment, type Segment } from "./markers.js";

/** Everything before the first scan's coded data. */
export interface Header {
  readonly frame: Frame;
  readonly colorSpace: ColorSpace;
  readonly segments: readonly Segment[];
  readonly firstScan: Segment;
}

/** Far more than the largest profile needs, and few enough to walk in a moment. */
export const MOST_SEGMENTS = 20_000;

export async function readHeader(source: ByteSource): Promise<Header> {
  if (!hasSignature(await source.read(0, MARKER_BYTES), "\xff\xd8")) {
    throw corrupt("expected a JPEG file, which starts with the bytes ff d8");
  }
  const segments: Segment[] = [];
  while (segments.length < MOST_SEGMENTS) {
    const segment = await readSegment(source, segments.at(-1)?.end ?? MARKER_BYTES);
    if (!segment) throw truncated("the file is cut short: it ends before its first scan");
    if (segment.marker === Marker.startOfScan) {
      const frame = await frameOf(segments, segment, source);
      return { frame, colorSpace: colorSpaceOf(frame, colorHints(segments)), segments, firstScan: segment };
    }
    segments.push(segment);
  }
  throw corrupt(`expected a scan within ${MOST_SEGMENTS} segments, found none`);
}

async function frameOf(segments: readonly Segment[], firstScan: Segment, source: ByteSource): Promise<Frame> {
  const frames = segments.filter(({ marker }) => isFrame(marker));
  if (frames.length !== 1) throw corrupt(`expected one frame header before the first scan, found ${frames.length}`);
  const frame = parseFrame(frames[0]);
  if (frame.height > 0) return frame;
  // A scanner may not know the height until it has written the first scan (T.81 B.2.5).
  const next = await readSegment(source, firstScan.end);
  if (next?.marker !== Marker.numberOfLines) throw corrupt("the height is 0, and no segment after the scan gives it");
  return { ...frame, height: new ByteReader(next.data).u16() };
}
