import { type ByteSink, ByteWriter, concatBytes } from "@pixelwright/core";
import {
  CLASS_BYTES,
  ENTRY_BYTES,
  ENTRY_TYPE,
  LINK,
  LINK_BYTES,
  MINI,
  NAME_BYTES,
  SIGNATURE,
  TABLE_SECTORS_IN_HEADER,
} from "./layout.js";

/** A stream has `data`, and a storage has `children`. */
export interface Node {
  readonly name: string;
  readonly data?: Uint8Array;
  readonly children?: readonly Node[];
  readonly classId?: Uint8Array;
}

interface Entry {
  readonly node: Node;
  left: number;
  right: number;
  child: number;
  start: number;
  size: number;
}

const SECTOR_SHIFT = 9;
const SECTOR_BYTES = 2 ** SECTOR_SHIFT;
const LINKS_IN_SECTOR = SECTOR_BYTES / LINK_BYTES;
const VERSION = { minor: 0x3e, major: 3 };
const BYTE_ORDER_MARK = 0xfffe;
/** The specification lets a writer make every node of the tree black. */
const BLACK = 1;
const STATE_AND_TIMES_BYTES = 20;

/** Lays chains end to end. */
class Allocator {
  readonly links: number[] = [];
  readonly parts: Uint8Array[] = [];
  readonly #sectorBytes: number;

  constructor(sectorBytes: number) {
    this.#sectorBytes = sectorBytes;
  }

  /** Returns the chain's first sector. */
  add(data: Uint8Array): number {
    if (data.length === 0) return LINK.end;
    const start = this.links.length;
    const count = Math.ceil(data.length / this.#sectorBytes);
    for (let next = 1; next <= count; next++) this.links.push(next < count ? start + next : LINK.end);
    this.parts.push(data, new Uint8Array(count * this.#sectorBytes - data.length));
    return start;
  }
}

export async function writeCompoundFile(root: Node, sink: ByteSink): Promise<void> {
  const entries: Entry[] = [];
  addTree([root], entries);
  const sectors = new Allocator(SECTOR_BYTES);
  const mini = new Allocator(MINI.sectorBytes);
  for (const entry of entries) {
    const { data } = entry.node;
    if (data) entry.start = (data.length < MINI.cutoff ? mini : sectors).add(data);
  }
  const miniStream = concatBytes(mini.parts);
  entries[0].start = sectors.add(miniStream);
  entries[0].size = miniStream.length;
  const miniTable = encodeLinks(mini.links);
  const miniTableStart = sectors.add(miniTable);
  const directoryStart = sectors.add(encodeDirectory(entries));
  const { table, places, index, indexStart } = encodeTable(sectors.links);

  const header = new ByteWriter("little").latin1(SIGNATURE).fill(CLASS_BYTES);
  header.u16(VERSION.minor).u16(VERSION.major).u16(BYTE_ORDER_MARK).u16(SECTOR_SHIFT).u16(MINI.shift).fill(10);
  header.u32(places.length).u32(directoryStart).u32(0).u32(MINI.cutoff);
  header.u32(miniTableStart).u32(miniTable.length / SECTOR_BYTES);
  header.u32(indexStart).u32(index.length / SECTOR_BYTES);
  for (let at = 0; at < TABLE_SECTORS_IN_HEADER; at++) header.u32(places[at] ?? LINK.none);
  for (const part of [header.toBytes(), ...sectors.parts, table, index]) await sink.write(part);
}

/** Adds sorted siblings as a balanced tree, and returns the number of its top. */
function addTree(nodes: readonly Node[], entries: Entry[]): number {
  if (nodes.length === 0) return LINK.none;
  const middle = nodes.length >> 1;
  const node = nodes[middle];
  const entry = { node, left: 0, right: 0, child: 0, start: 0, size: node.data?.length ?? 0 };
  const number = entries.push(entry) - 1;
  entry.left = addTree(nodes.slice(0, middle), entries);
  entry.right = addTree(nodes.slice(middle + 1), entries);
  entry.child = addTree([...(node.children ?? [])].sort(byName), entries);
  return number;
}

function byName(a: Node, b: Node): number {
  return a.name.length - b.name.length || (a.name.toUpperCase() < b.name.toUpperCase() ? -1 : 1);
}

function encodeDirectory(entries: readonly Entry[]): Uint8Array {
  const output = new ByteWriter("little");
  for (const [number, { node, left, right, child, start, size }] of entries.entries()) {
    for (let at = 0; at < NAME_BYTES / 2; at++) output.u16(node.name.charCodeAt(at) || 0);
    const type = node.data ? ENTRY_TYPE.stream : ENTRY_TYPE.storage;
    output
      .u16(2 * (node.name.length + 1))
      .u8(number === 0 ? ENTRY_TYPE.root : type)
      .u8(BLACK);
    output
      .u32(left)
      .u32(right)
      .u32(child)
      .bytes(node.classId ?? new Uint8Array(CLASS_BYTES));
    output.fill(STATE_AND_TIMES_BYTES).u32(start).u64(size);
  }
  while (output.length % SECTOR_BYTES !== 0) {
    const end = output.length + ENTRY_BYTES;
    output.fill(NAME_BYTES).u32(0).u32(LINK.none).u32(LINK.none).u32(LINK.none);
    output.fill(end - output.length);
  }
  return output.toBytes();
}

/** The table follows the data and covers itself, and the index of its sectors comes last. */
function encodeTable(links: readonly number[]): {
  table: Uint8Array;
  places: number[];
  index: Uint8Array;
  indexStart: number;
} {
  const placesInIndex = LINKS_IN_SECTOR - 1;
  const indexCountFor = (count: number): number =>
    Math.ceil(Math.max(0, count - TABLE_SECTORS_IN_HEADER) / placesInIndex);
  let count = 1;
  while (count * LINKS_IN_SECTOR < links.length + count + indexCountFor(count)) count++;
  const indexCount = indexCountFor(count);
  const places = Array.from({ length: count }, (_, at) => links.length + at);
  const firstIndex = links.length + count;
  const index: number[] = [];
  for (let sector = 0; sector < indexCount; sector++) {
    const first = TABLE_SECTORS_IN_HEADER + sector * placesInIndex;
    for (let at = first; at < first + placesInIndex; at++) index.push(places[at] ?? LINK.none);
    index.push(sector + 1 < indexCount ? firstIndex + sector + 1 : LINK.end);
  }
  const table = encodeLinks([...links, ...Array(count).fill(LINK.table), ...Array(indexCount).fill(LINK.index)]);
  return { table, places, index: encodeLinks(index), indexStart: indexCount > 0 ? firstIndex : LINK.end };
}

function encodeLinks(links: readonly number[]): Uint8Array {
  const output = new ByteWriter("little");
  for (const link of links) output.u32(link);
  while (output.length % SECTOR_BYTES !== 0) output.u32(LINK.none);
  return output.toBytes();
}
