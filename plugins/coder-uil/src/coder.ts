// A value section of Motif's UIL(5), with a colour table and an icon that uses it.
import { type Coder, encodeLatin1 } from "@pixelwright/core";
import {
  type ColorSymbol,
  colorSymbols,
  identifierFor,
  luma,
  toPalette,
  toRequestedType,
  writeSymbolRows,
} from "@pixelwright/pixels";

/** UIL gives each colour a single character, and there are this many to give. */
const MOST_COLORS = 90;
const INDENT = "    ";
const HEX_RADIX = 16;
const MID_GRAY = 128;

/** A monochrome screen shows light colours as the background. */
function entryOf({ symbol, hex, transparent }: ColorSymbol): string {
  if (transparent) return `${INDENT}background color = '${symbol}'`;
  const [red, green, blue] = Array.from(hex.matchAll(/\w\w/g), ([digits]) => Number.parseInt(digits, HEX_RADIX));
  return `${INDENT}color('${hex}',${luma(red, green, blue) < MID_GRAY ? "foreground" : "background"}) = '${symbol}'`;
}

const coder: Coder = {
  async write([original], sink, context) {
    const typed = await toRequestedType(original, context);
    const image = await toPalette(typed, { colors: MOST_COLORS, alpha: "binary" }, context);
    const name = identifierFor(sink.name);
    const symbols = colorSymbols(image);
    const table = `  ${name}_ct : color_table(\n${symbols.map(entryOf).join(",\n")});`;
    await sink.write(encodeLatin1(`/* UIL */\nvalue\n${table}\n  ${name}_icon : icon(color_table = ${name}_ct,\n`));
    await writeSymbolRows(image, symbols, INDENT, sink);
    await sink.write(encodeLatin1(");\n"));
  },
};

export default coder;
