// Lookup tables: palettes (PS3.3, C.7.6.3.1.5), and the modality and VOI tables (C.11.1.1 and C.11.2.1.1).
import { ByteReader, corrupt, SAMPLE_BITS, unsupported } from "@pixelwright/core";
import { clamp } from "@pixelwright/pixels";
import type { DataSet } from "dicom-parser";
import type { Description } from "./data-set.js";

export interface Table {
  lookUp(value: number): number;
  readonly largest: number;
}

const PALETTE_TAGS = [
  ["x00281101", "x00281201"],
  ["x00281102", "x00281202"],
  ["x00281103", "x00281203"],
] as const;
const SEQUENCE_TAGS = ["x00283002", "x00283006"] as const;
const SEGMENTED_RED = "x00281221";
const MOST_ENTRIES = 2 ** 16;

function readTable(
  holder: DataSet,
  [descriptorTag, dataTag]: readonly [string, string],
  { order, signed }: Description,
): Table {
  const readerOf = (tag: string): ByteReader => {
    const element = holder.elements[tag];
    if (!element) throw corrupt(`a lookup table lacks its element ${tag.slice(1)}`);
    return new ByteReader(holder.byteArray.subarray(element.dataOffset, element.dataOffset + element.length), order);
  };
  const [descriptor, data] = [readerOf(descriptorTag), readerOf(dataTag)];
  const [count, first, bits] = [
    descriptor.u16() || MOST_ENTRIES,
    signed ? descriptor.i16() : descriptor.u16(),
    descriptor.u16(),
  ];
  // Entries of eight bits are sometimes given a word each.
  const isWords = data.remaining >= count * Uint16Array.BYTES_PER_ELEMENT;
  const entries = Uint16Array.from({ length: count }, () => (isWords ? data.u16() : data.u8()));
  const stated = 2 ** (isWords ? bits : SAMPLE_BITS.u8) - 1;
  return {
    lookUp: (value) => entries[clamp(Math.round(value) - first, 0, count - 1)],
    largest: entries.some((entry) => entry > stated) ? MOST_ENTRIES - 1 : stated,
  };
}

/** Red, green and blue. */
export function paletteTables(description: Description): Table[] {
  if (description.dataSet.elements[SEGMENTED_RED]) throw unsupported("segmented DICOM palettes are not supported");
  return PALETTE_TAGS.map((tags) => readTable(description.dataSet, tags, description));
}

export const firstItem = (holder: DataSet | undefined, tag: string): DataSet | undefined =>
  holder?.elements[tag]?.items?.[0]?.dataSet;

export function tableInSequence(holder: DataSet, tag: string, description: Description): Table | undefined {
  const item = firstItem(holder, tag);
  return item && readTable(item, SEQUENCE_TAGS, description);
}
