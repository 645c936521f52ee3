// Small TIFF files, laid out as the specification describes.

const TYPES = { short: [3, 2, "writeUInt16BE"], long: [4, 4, "writeUInt32BE"], byte: [1, 1, "writeUInt8"] };

/** A big-endian page. `tags` maps numbers to shorts or to `{ long }` or `{ byte }`; `data` lies at byte 8. */
export function tiffOf(tags, data, next = 0) {
  const entries = Object.entries({ 273: 8, 279: data.length, ...tags });
  const start = 8 + data.length;
  const table = Buffer.alloc(2 + 12 * entries.length + 4);
  const heap = [];
  let end = start + table.length;
  table.writeUInt16BE(entries.length);
  for (const [index, [tag, value]] of entries.entries()) {
    const [kind, given] = value.constructor === Object ? Object.entries(value)[0] : ["short", value];
    const [type, size, write] = TYPES[kind];
    const values = [given].flat();
    const bytes = Buffer.alloc(values.length * size);
    for (const [at, number] of values.entries()) bytes[write](number, at * size);
    const at = 2 + 12 * index;
    table.writeUInt16BE(Number(tag), at);
    table.writeUInt16BE(type, at + 2);
    table.writeUInt32BE(values.length, at + 4);
    if (bytes.length <= 4) {
      bytes.copy(table, at + 8);
    } else {
      table.writeUInt32BE(end, at + 8);
      heap.push(bytes);
      end += bytes.length;
    }
  }
  table.writeUInt32BE(next, table.length - 4);
  const header = Buffer.from("MM\0*\0\0\0\0");
  header.writeUInt32BE(start, 4);
  return Buffer.concat([header, Buffer.from(data), table, ...heap]);
}
