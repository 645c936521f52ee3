// A list of strings: the size, a string for each colour, and a string for each row.
import {
  type ByteSource,
  type Context,
  corrupt,
  Image,
  type ImageShape,
  type Palette,
  SAMPLE_MAX,
  truncated,
} from "@pixelwright/core";
import {
  bandsFromRows,
  directLayout,
  indexedShape,
  PALETTE_ENTRY_LENGTH,
  paletteSize,
  readSourceCode,
} from "@pixelwright/pixels";
import { paletteOf } from "./colors.js";

const COMMENT_OR_STRING = /\/\*.*?(?:\*\/|$)|\/\/[^\n]*|"([^"\n]*)"/gs;

/** XPM 2 has a line for each string, and XPM 3 is an array in C. */
function stringsOf(text: string): string[] {
  if (/^\s*! XPM2/.test(text)) {
    return text
      .trimStart()
      .split("\n")
      .slice(1)
      .filter((line) => line !== "");
  }
  return Array.from(text.matchAll(COMMENT_OR_STRING), ([, string]) => string).filter((string) => string !== undefined);
}

export async function readPixmap(source: ByteSource, context: Context): Promise<Image> {
  const [values = "", ...strings] = stringsOf(await readSourceCode(source));
  const numbers = /^\s*(\d+)\s+(\d+)\s+([1-9]\d*)\s+([1-9]\d*)/.exec(values);
  if (!numbers) throw corrupt("expected an XPM string with the width, height, colours and characters of a pixel");
  const [width, height, colors, symbolLength] = numbers.slice(1).map(Number);
  context.limits.checkSize(width, height);
  if (strings.length < colors + height) {
    throw truncated(`expected ${colors} colours and ${height} rows, found ${strings.length} strings in all`);
  }
  const rows = strings.slice(colors, colors + height);
  const short = rows.findIndex((row) => row.length < width * symbolLength);
  if (short >= 0) {
    throw corrupt(`expected ${width * symbolLength} characters in row ${short}, found ${rows[short].length}`);
  }
  const definitions = strings.slice(0, colors);
  const palette = paletteOf(definitions.map((definition) => definition.slice(symbolLength)));
  const indexes = new Map(definitions.map((definition, index) => [definition.slice(0, symbolLength), index]));
  const indexAt = (x: number, y: number): number => {
    const symbol = rows[y].slice(x * symbolLength, (x + 1) * symbolLength);
    const index = indexes.get(symbol);
    if (index === undefined) throw corrupt(`row ${y} uses ${JSON.stringify(symbol)}, which is not among the colours`);
    return index;
  };
  const shape = indexedShape({ width, height }, palette);
  return paletteSize(palette) <= SAMPLE_MAX.u16 + 1
    ? indexedImage(shape, indexAt)
    : directImage(shape, palette, indexAt);
}

type IndexAt = (x: number, y: number) => number;

function indexedImage(shape: ImageShape, indexAt: IndexAt): Image {
  const bands = bandsFromRows(shape, () => (row, y) => {
    for (let x = 0; x < row.length; x++) row[x] = indexAt(x, y);
  });
  return new Image({ ...shape, bands });
}

/** For more colours than an index can count. */
function directImage({ width, height, layout }: ImageShape, palette: Palette, indexAt: IndexAt): Image {
  const shape = { width, height, layout: directLayout({ layout, palette }) };
  const bands = bandsFromRows(shape, () => (row, y) => {
    const channels = row.length / width;
    for (let x = 0; x < width; x++) {
      const entry = indexAt(x, y) * PALETTE_ENTRY_LENGTH;
      row.set(palette.subarray(entry, entry + channels), x * channels);
    }
  });
  return new Image({ ...shape, bands });
}
