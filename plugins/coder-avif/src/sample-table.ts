// Where a track's frames lie in the file, and how long each lasts (ISO/IEC 14496-12, 8.6 and 8.7).
import { type Box, findBox } from "@pixelwright/compress";
import { ByteReader, corrupt, type Limits, truncated } from "@pixelwright/core";
import { fullBox, required } from "./fields.js";

export interface Sample {
  readonly data: Uint8Array;
  /** In the track's own units. */
  readonly duration: number;
  /** The index of the last sample, up to this one, that needs no earlier one. */
  readonly key: number;
}

function entriesOf<Entry>(body: Uint8Array, read: (reader: ByteReader) => Entry): Entry[] {
  const { reader } = fullBox(body);
  const entries: Entry[] = [];
  for (let left = reader.u32(); left > 0; left--) entries.push(read(reader));
  return entries;
}

function sizesOf(table: readonly Box[], limits: Limits): number[] {
  const { reader } = fullBox(required(table, "stsz"));
  const [common, length] = [reader.u32(), reader.u32()];
  limits.check("frames", length);
  return Array.from({ length }, () => common || reader.u32());
}

function chunkOffsets(table: readonly Box[]): number[] {
  const long = findBox(table, "co64");
  return long
    ? entriesOf(long, (reader) => reader.u64())
    : entriesOf(required(table, "stco"), (reader) => reader.u32());
}

function dataOf(table: readonly Box[], sizes: readonly number[], file: Uint8Array): Uint8Array[] {
  const runs = entriesOf(required(table, "stsc"), (reader) => {
    const [firstChunk, samples] = [reader.u32(), reader.u32(), reader.u32()];
    return [firstChunk - 1, samples] as const;
  });
  const samplesFrom = new Map(runs);
  const data: Uint8Array[] = [];
  let samplesInChunk = 0;
  for (const [chunk, offset] of chunkOffsets(table).entries()) {
    samplesInChunk = samplesFrom.get(chunk) ?? samplesInChunk;
    const reader = new ByteReader(file.subarray(offset));
    for (const size of sizes.slice(data.length, data.length + samplesInChunk)) {
      if (size > reader.remaining) throw truncated(`the file is cut short in frame ${data.length + 1}`);
      data.push(reader.bytes(size));
    }
  }
  if (data.length < sizes.length) throw corrupt(`expected the places of ${sizes.length} frames, found ${data.length}`);
  if (sizes.reduce((sum, size) => sum + size, 0) > file.length) throw corrupt("the frames are longer than the file");
  return data;
}

function durationsOf(table: readonly Box[], count: number): number[] {
  const durations: number[] = [];
  for (const [samples, duration] of entriesOf(required(table, "stts"), (reader) => [reader.u32(), reader.u32()])) {
    for (let left = samples; left > 0 && durations.length < count; left--) durations.push(duration);
  }
  return durations;
}

export function readSamples(table: readonly Box[], file: Uint8Array, limits: Limits): Sample[] {
  const sizes = sizesOf(table, limits);
  const durations = durationsOf(table, sizes.length);
  // Without a list, every sample is a key frame.
  const list = findBox(table, "stss");
  const keys = list && new Set(entriesOf(list, (reader) => reader.u32() - 1));
  let key = 0;
  return dataOf(table, sizes, file).map((data, index) => {
    if (keys?.has(index) ?? true) key = index;
    return { data, duration: durations[index] ?? 0, key };
  });
}
