// "Layer and Mask Information Section".
import {
  ByteReader,
  type ByteSource,
  ByteWriter,
  corrupt,
  decodeLooseText,
  encodeLatin1,
  type Rectangle,
} from "@pixelwright/core";
import { Cursor } from "./cursor.js";
import type { Header } from "./header.js";

export interface LayerMask extends Rectangle {
  /** The mask's value beyond its rectangle, from 0 to 255. */
  readonly outside: number;
}

export interface LayerRecord extends Rectangle {
  readonly name: string;
  /** Four letters, such as `norm`. */
  readonly blendMode: string;
  readonly opacity: number;
  readonly hidden: boolean;
  readonly mask?: LayerMask | undefined;
  /** The bytes of each channel's data, by the channel's id, in the order of the file. */
  readonly lengths: ReadonlyMap<number, number>;
}

export interface Layer extends LayerRecord {
  readonly channels: ReadonlyMap<number, ByteSource>;
}

export const CHANNEL_ID = { alpha: -1, mask: -2 };
export const OPAQUE = 255;
export const NORMAL_BLEND = "norm";
export const ATTRIBUTE = { blendMode: "psd:blend-mode", hidden: "psd:hidden" };

const SIGNATURE = "8BIM";
const KEY_BYTES = 4;
const RECTANGLE_BYTES = 16;
const WORD_BYTES = 2;
/** The signature, blend mode, opacity, clipping, flags and a filler. */
const BLENDING_BYTES = 12;
const ALIGNMENT = 4;
const HIDDEN = 0x02;
const MASK_DISABLED = 0x02;
const LONGEST_NAME = 255;
const UNICODE_NAME = "luni";
/** Documents of 16 and 32 bits keep their layers in a tagged block, out of sight of old readers. */
const DEEP_LAYER_KEYS = ["Lr16", "Lr32", "Layr"];
const WIDE_KEYS = [...DEEP_LAYER_KEYS, ..."LMsk Mt16 Mt32 Mtrn Alph FMsk lnk2 FEid FXid PxSD".split(" ")];

const paddingOf = (length: number, alignment: number): number => (alignment - (length % alignment)) % alignment;

/** The part of the section that holds the count of layers, their records and their pixels. */
export async function findLayerInfo(section: ByteSource, header: Header): Promise<ByteSource> {
  if (section.size === 0) return section;
  const cursor = new Cursor(section);
  const info = await cursor.section(header.large);
  if (info.size > 0 || cursor.remaining < Uint32Array.BYTES_PER_ELEMENT) return info;
  await cursor.section(); // The global layer mask.
  return (await findBlock(cursor, DEEP_LAYER_KEYS, header, ALIGNMENT)) ?? info;
}

/** It is negative when the merged picture's first extra channel is its transparency. */
export async function signedLayerCount(info: ByteSource): Promise<number> {
  return info.size === 0 ? 0 : new ByteReader(await info.read(0, WORD_BYTES)).i16();
}

export async function* readLayers(info: ByteSource, header: Header): AsyncGenerator<Layer> {
  const count = Math.abs(await signedLayerCount(info));
  if (count === 0) return;
  const cursor = new Cursor(info.slice(WORD_BYTES));
  const records: LayerRecord[] = [];
  while (records.length < count) records.push(await readRecord(cursor, header));
  for (const record of records) {
    yield { ...record, channels: new Map([...record.lengths].map(([id, length]) => [id, cursor.take(length)])) };
  }
}

async function readRecord(cursor: Cursor, header: Header): Promise<LayerRecord> {
  const area = readRectangle(await cursor.read(RECTANGLE_BYTES));
  const lengths = new Map<number, number>();
  for (let left = (await cursor.read(WORD_BYTES)).u16(); left > 0; left--) {
    const id = (await cursor.read(WORD_BYTES)).i16();
    if (lengths.has(id)) throw corrupt(`a layer has channel ${id} twice`);
    lengths.set(id, await cursor.length(header.large));
  }
  const blending = await cursor.read(BLENDING_BYTES);
  if (blending.latin1(KEY_BYTES) !== SIGNATURE) throw corrupt(`expected ${SIGNATURE} before a layer's blend mode`);
  const [blendMode, opacity, flags] = [blending.latin1(KEY_BYTES), blending.u8(), blending.skip(1).u8()];
  const extra = new Cursor(await cursor.section());
  const record = { ...area, lengths, blendMode, opacity, hidden: (flags & HIDDEN) !== 0 };
  if (extra.remaining === 0) return { ...record, name: "" };
  const mask = readMask(await (await extra.section()).all());
  await extra.section(); // The blending ranges.
  return { ...record, mask, name: await readName(extra, header) };
}

function readRectangle(reader: ByteReader): Rectangle {
  const [top, left, bottom, right] = [reader.i32(), reader.i32(), reader.i32(), reader.i32()];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function readMask(bytes: Uint8Array): LayerMask | undefined {
  if (bytes.length === 0) return undefined;
  const reader = new ByteReader(bytes);
  const mask = { ...readRectangle(reader), outside: reader.u8() };
  return reader.u8() & MASK_DISABLED ? undefined : mask;
}

async function readName(extra: Cursor, header: Header): Promise<string> {
  const length = (await extra.read(1)).u8();
  const legacy = decodeLooseText((await extra.read(length)).data);
  extra.take(Math.min(extra.remaining, paddingOf(1 + length, ALIGNMENT)));
  const block = await findBlock(extra, [UNICODE_NAME], header, 1);
  if (!block) return legacy;
  const reader = new ByteReader(await block.all());
  return new TextDecoder("utf-16be").decode(reader.bytes(reader.u32() * WORD_BYTES)).replace(/\0$/, "");
}

/** "Additional Layer Information". Writers disagree on its padding, so the search ends where it loses its way. */
async function findBlock(
  cursor: Cursor,
  keys: readonly string[],
  header: Header,
  alignment: number,
): Promise<ByteSource | undefined> {
  while (cursor.remaining > 2 * KEY_BYTES) {
    const lead = await cursor.read(2 * KEY_BYTES);
    const [signature, key] = [lead.latin1(KEY_BYTES), lead.latin1(KEY_BYTES)];
    if (signature !== SIGNATURE && signature !== "8B64") break;
    const block = await cursor.section(header.large && WIDE_KEYS.includes(key));
    if (keys.includes(key)) return block;
    cursor.take(Math.min(cursor.remaining, paddingOf(block.size, alignment)));
  }
  return undefined;
}

export function encodeLength(length: number, wide: boolean): Uint8Array {
  return (wide ? new ByteWriter().u64(length) : new ByteWriter().u32(length)).toBytes();
}

export function encodeRecord(record: LayerRecord, header: Header): Uint8Array {
  const { x, y, width, height, lengths } = record;
  const writer = new ByteWriter()
    .u32(y)
    .u32(x)
    .u32(y + height)
    .u32(x + width)
    .u16(lengths.size);
  for (const [id, length] of lengths) writer.u16(id).bytes(encodeLength(length, header.large));
  writer.latin1(SIGNATURE).latin1(record.blendMode);
  writer.bytes([record.opacity, 0, record.hidden ? HIDDEN : 0, 0]);
  // No mask and no blending ranges.
  const extra = new ByteWriter().u32(0).u32(0).bytes(encodeName(record.name)).toBytes();
  return writer.u32(extra.length).bytes(extra).toBytes();
}

function encodeName(name: string): Uint8Array {
  const legacy = encodeLatin1(name.replace(/[^ -~]/g, "?").slice(0, LONGEST_NAME));
  const writer = new ByteWriter()
    .u8(legacy.length)
    .bytes(legacy)
    .fill(paddingOf(1 + legacy.length, ALIGNMENT));
  const unicode = new ByteWriter().u32(name.length);
  for (let at = 0; at < name.length; at++) unicode.u16(name.charCodeAt(at));
  unicode.fill(paddingOf(unicode.length, ALIGNMENT));
  return writer.latin1(SIGNATURE).latin1(UNICODE_NAME).u32(unicode.length).bytes(unicode.toBytes()).toBytes();
}
