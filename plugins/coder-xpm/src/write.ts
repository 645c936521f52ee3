import { type ByteSink, type Context, encodeLatin1, type Image } from "@pixelwright/core";
import {
  colorSymbols,
  identifierFor,
  paletteSize,
  toPalette,
  toRequestedType,
  writeSymbolRows,
} from "@pixelwright/pixels";

const USUAL_COLORS = 256;

export async function writePixmap(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const typed = await toRequestedType(original, context);
  const colors = Math.max(USUAL_COLORS, typed.palette ? paletteSize(typed.palette) : 0);
  const image = await toPalette(typed, { colors, alpha: "binary" }, context);
  const symbols = colorSymbols(image);
  const lines = [
    "/* XPM */",
    `static char *${identifierFor(sink.name)}[] = {`,
    `"${image.width} ${image.height} ${symbols.length} ${symbols[0].symbol.length}",`,
    ...symbols.map(({ symbol, hex, transparent }) => `"${symbol} c ${transparent ? "None" : hex}",`),
  ];
  await sink.write(encodeLatin1(`${lines.join("\n")}\n`));
  await writeSymbolRows(image, symbols, "", sink);
  await sink.write(encodeLatin1("\n};\n"));
}
