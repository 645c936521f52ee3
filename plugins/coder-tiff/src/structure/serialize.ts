import { ByteWriter } from "@pixelwright/core";
import { bytesInOrder, type Field, type Flavor, ORDER_MARKS, offsets, sizesOf, VERSION, valueBytes } from "./fields.js";

const writeOffset = (writer: ByteWriter, value: number, { big }: Flavor): ByteWriter =>
  big ? writer.u64(value) : writer.u32(value);

/** A header whose first directory follows at once. */
export function serializeHeader(flavor: Flavor): Uint8Array {
  const sizes = sizesOf(flavor);
  const header = new ByteWriter(flavor.order).latin1(ORDER_MARKS[flavor.order]);
  if (flavor.big) header.u16(VERSION.big).u16(sizes.offset).u16(0);
  else header.u16(VERSION.classic);
  return writeOffset(header, sizes.header, flavor).toBytes();
}

/** A directory that will lie at the even offset `at`, followed by its long values and its own directories. */
export function serializeDirectory(fields: readonly Field[], at: number, next: number, flavor: Flavor): Uint8Array {
  const sizes = sizesOf(flavor);
  const table = new ByteWriter(flavor.order);
  const heap = new ByteWriter();
  const heapStart = at + sizes.count + fields.length * sizes.entry + sizes.offset;
  const store = (bytes: Uint8Array): number => {
    const offset = heapStart + heap.length;
    heap.bytes(bytes).fill(bytes.length % 2);
    return offset;
  };
  if (flavor.big) table.u64(fields.length);
  else table.u16(fields.length);
  for (const field of fields.toSorted((a, b) => a.tag - b.tag)) {
    const value =
      "fields" in field
        ? offsets(field.tag, store(serializeDirectory(field.fields, heapStart + heap.length, 0, flavor)), flavor)
        : field;
    const bytes = bytesInOrder(value, flavor.order);
    writeOffset(table.u16(value.tag).u16(value.type), bytes.length / valueBytes(value.type), flavor);
    if (bytes.length > sizes.offset) writeOffset(table, store(bytes), flavor);
    else table.bytes(bytes).fill(sizes.offset - bytes.length);
  }
  return writeOffset(table, next, flavor).bytes(heap.toBytes()).toBytes();
}
