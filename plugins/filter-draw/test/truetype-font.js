// A TrueType font of 1000 units with only the tables that are needed. A is a square of 500, as in the Type 1 font.
const words = (...values) => Buffer.from(Int16Array.from(values).buffer).swap16();
const zeros = (count) => new Array(count).fill(0);

const ON_CURVE = 0x0101;
const square = words(1, 100, 0, 600, 500, 3, 0, ON_CURVE, ON_CURVE, 100, 0, 500, 0, 0, 500, 0, -500);

const tables = Object.entries({
  cmap: words(0, 1, 0, 3, 0, 12, 6, 12, 0, 65, 1, 1),
  glyf: square,
  head: words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 1000, ...zeros(8), 0, -200, 800, 800, 0, 8, 2, 0, 0),
  hhea: words(1, 0, 800, -200, 0, 800, ...zeros(11), 2),
  hmtx: words(300, 0, 700, 100),
  loca: words(0, 0, square.length / 2),
  maxp: words(1, 0, 2, ...zeros(13)),
});

let offset = 12 + 16 * tables.length;
const records = tables.map(([tag, { length }]) => {
  offset += length;
  return Buffer.concat([Buffer.from(tag), words(0, 0, 0, offset - length, 0, length)]);
});

export const ttf = Buffer.concat([
  words(1, 0, tables.length, 64, 2, 48),
  ...records,
  ...tables.map(([, bytes]) => bytes),
]);
