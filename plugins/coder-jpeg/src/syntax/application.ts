// The JFIF segment (T.871), the Adobe segment (T.872 6.5.3) and comments.
import {
  ByteReader,
  ByteWriter,
  concatBytes,
  decodeLooseText,
  encodeLatin1,
  encodeUtf8,
  hasSignature,
  type Resolution,
} from "@pixelwright/core";
import type { ColorHints } from "./color-space.js";
import { LONGEST_SEGMENT, Marker, type Segment, segmentBytes } from "./markers.js";

/** A kind of application segment, known by its number and the text that it starts with. */
export interface Application {
  readonly number: number;
  readonly signature: string;
}

const JFIF = { number: 0, signature: "JFIF\0", version: 0x0101, unitsAt: 2, bytes: 9 };
const ADOBE = { number: 14, signature: "Adobe", version: 100, transformAt: 6 };
const UNITS = ["none", "inch", "centimeter"] as const;
const LARGEST_DENSITY = 0xffff;

/** What follows the signature in each segment of this kind. */
export function payloadsOf(segments: readonly Segment[], { number, signature }: Application): Uint8Array[] {
  return segments
    .filter(({ marker, data }) => marker === Marker.firstApplication + number && hasSignature(data, signature))
    .map(({ data }) => data.subarray(signature.length));
}

export function applicationSegment({ number, signature }: Application, payload: Uint8Array): Uint8Array {
  return segmentBytes(Marker.firstApplication + number, concatBytes([encodeLatin1(signature), payload]));
}

export function split(bytes: Uint8Array, longest: number): Uint8Array[] {
  const length = Math.ceil(bytes.length / longest);
  return Array.from({ length }, (_, part) => bytes.subarray(part * longest, (part + 1) * longest));
}

const findJfif = (segments: readonly Segment[]): Uint8Array | undefined =>
  payloadsOf(segments, JFIF).find((payload) => payload.length >= JFIF.bytes);

export function colorHints(segments: readonly Segment[]): ColorHints {
  const adobeTransform = payloadsOf(segments, ADOBE).at(-1)?.at(ADOBE.transformAt);
  return { jfif: findJfif(segments) !== undefined, adobeTransform };
}

export function readResolution(segments: readonly Segment[]): Resolution | undefined {
  const jfif = findJfif(segments);
  if (!jfif) return undefined;
  const reader = new ByteReader(jfif).seek(JFIF.unitsAt);
  const unit = UNITS[reader.u8()] ?? "none";
  const x = reader.u16();
  const y = reader.u16();
  // Writers that know no resolution put 1x1, or zeros.
  return x * y > 1 ? { x, y, unit } : undefined;
}

export function jfifSegment({ x, y, unit }: Resolution): Uint8Array {
  const payload = new ByteWriter().u16(JFIF.version).u8(UNITS.indexOf(unit));
  for (const density of [x, y]) payload.u16(Math.min(LARGEST_DENSITY, Math.max(1, Math.round(density))));
  return applicationSegment(JFIF, payload.fill(JFIF.bytes - payload.length).toBytes());
}

/** Says that the components are stored with no colour transform. */
export function adobeSegment(): Uint8Array {
  const payload = new ByteWriter().u16(ADOBE.version);
  return applicationSegment(ADOBE, payload.fill(ADOBE.transformAt + 1 - payload.length).toBytes());
}

/** Each comment is a line, but a full segment runs on into the next. */
export function readComment(segments: readonly Segment[]): string {
  const parts = segments
    .filter(({ marker }) => marker === Marker.comment)
    .flatMap(({ data }) => (data.length === LONGEST_SEGMENT ? [data] : [data, Uint8Array.of(0)]));
  return decodeLooseText(concatBytes(parts)).split("\0").filter(Boolean).join("\n");
}

export function commentSegments(comment: string): Uint8Array[] {
  return split(encodeUtf8(comment), LONGEST_SEGMENT).map((part) => segmentBytes(Marker.comment, part));
}
