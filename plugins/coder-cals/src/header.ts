// The header of MIL-STD-1840: sixteen text records of 128 characters.
import {
  corrupt,
  decodeLatin1,
  encodeLatin1,
  type Image,
  type Metadata,
  type Orientation,
  type Size,
  unsupported,
} from "@pixelwright/core";
import { pixelsPerInch } from "@pixelwright/pixels";

export const HEADER_BYTES = 2048;
const RECORD_BYTES = 128;
const UNTILED = 1;
const USUAL_DENSITY = 200;
const DIGITS = { angle: 3, size: 6, density: 4 };
const UNUSED_RECORDS = ["srcdocid", "dstdocid", "txtfilid", "figid", "srcgph", "doccls"];

/** By orientation: the direction of a row, anticlockwise from the right, and of the next row, anticlockwise from that. */
const DIRECTIONS: Record<Orientation, readonly number[]> = {
  1: [0, 270],
  2: [180, 90],
  3: [180, 270],
  4: [0, 90],
  5: [270, 90],
  6: [270, 270],
  7: [90, 90],
  8: [90, 270],
};

export interface Header extends Size {
  readonly metadata: Partial<Metadata>;
}

export function parseHeader(bytes: Uint8Array): Header {
  const records = new Map<string, number[]>();
  for (let at = 0; at < HEADER_BYTES; at += RECORD_BYTES) {
    const [, name, values] = /^(\w+):\s*([\d, ]*)/.exec(decodeLatin1(bytes.subarray(at, at + RECORD_BYTES))) ?? [];
    if (values) records.set(name.toLowerCase(), values.split(",").map(Number));
  }
  const [type] = records.get("rtype") ?? [UNTILED];
  if (type !== UNTILED) throw unsupported(`CALS Type ${type} is not supported, only Type 1`);
  const [width, height] = records.get("rpelcnt") ?? [];
  if (!(width > 0 && height > 0)) throw corrupt("expected a width and a height in the rpelcnt record");
  const [density] = records.get("rdensty") ?? [];
  const directions = records.get("rorient")?.join();
  const [orientation] = Object.entries(DIRECTIONS).find(([, angles]) => angles.join() === directions) ?? [];
  const metadata: Partial<Metadata> = {
    compression: "Group4",
    orientation: orientation ? (Number(orientation) as Orientation) : undefined,
    resolution: density > 0 ? { x: density, y: density, unit: "inch" } : undefined,
  };
  return { width, height, metadata };
}

export function formatHeader({ width, height, metadata: { orientation = 1, resolution } }: Image): Uint8Array {
  const padded = (values: readonly number[], digits: number): string =>
    values.map((value) => String(value).padStart(digits, "0")).join();
  const density = Math.round(pixelsPerInch(resolution)?.x ?? 0) || USUAL_DENSITY;
  const records = [
    ...UNUSED_RECORDS.map((name) => `${name}: NONE`),
    `rtype: ${UNTILED}`,
    `rorient: ${padded(DIRECTIONS[orientation], DIGITS.angle)}`,
    `rpelcnt: ${padded([width, height], DIGITS.size)}`,
    `rdensty: ${padded([density], DIGITS.density)}`,
    "notes: NONE",
  ];
  const text = records.map((record) => record.padEnd(RECORD_BYTES)).join("");
  return encodeLatin1(text.padEnd(HEADER_BYTES));
}
