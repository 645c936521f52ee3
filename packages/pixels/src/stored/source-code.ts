// Pictures that are written as the source code of a program.
import {
  type ByteSink,
  type ByteSource,
  decodeLatin1,
  decodeTextFile,
  encodeLatin1,
  PixelwrightError,
  SAMPLE_MAX,
} from "@pixelwright/core";
import { PALETTE_ENTRY_LENGTH } from "../color/convert.js";
import type { PaletteImage } from "../color/few-colors.js";
import { paletteSize } from "../color/palette.js";

/** Printable ASCII, less the characters that end a string or start an escape, a comment or a trigraph. */
const SYMBOL_CHARACTERS = " .+@#$%&*=-;>,)!~{]^(_:<[}|`0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const HEX_RADIX = 16;

export interface ColorSymbol {
  /** The characters that stand for the colour in a row. */
  readonly symbol: string;
  /** As `#RRGGBB`. */
  readonly hex: string;
  readonly transparent: boolean;
}

/** A program's text. Old ones have Latin-1 in their comments, so that is accepted too. */
export async function readSourceCode(source: ByteSource): Promise<string> {
  const bytes = await source.all();
  try {
    return decodeTextFile(bytes);
  } catch (error) {
    if (!(error instanceof PixelwrightError)) throw error;
    return decodeLatin1(bytes).replace(/\r\n?/g, "\n");
  }
}

/** A file's name without its folder and suffix, reduced to what can only be an identifier. */
export function identifierFor(fileName: string): string {
  const stem = (fileName.split(/[/\\]/).at(-1) ?? "").replace(/\.[^.]*$/, "").replace(/\W/g, "_");
  if (!/[a-z\d]/i.test(stem)) return "image";
  return /^\d/.test(stem) ? `_${stem}` : stem;
}

/** A symbol for each entry of an 8-bit palette. They are all of one length, which is the least that serves. */
export function colorSymbols({ palette }: PaletteImage): ColorSymbol[] {
  const count = paletteSize(palette);
  let symbols = [...SYMBOL_CHARACTERS];
  while (symbols.length < count) {
    symbols = symbols.flatMap((start) => [...SYMBOL_CHARACTERS].map((last) => start + last));
  }
  return symbols.slice(0, count).map((symbol, index) => {
    const [red, green, blue, alpha] = palette.subarray(index * PALETTE_ENTRY_LENGTH);
    const digits = [red, green, blue].map((value) => value.toString(HEX_RADIX).padStart(2, "0"));
    return { symbol, hex: `#${digits.join("").toUpperCase()}`, transparent: alpha < SAMPLE_MAX.u8 };
  });
}

/** Writes each row as a quoted string of symbols on a line of its own, with commas between them. */
export async function writeSymbolRows(
  image: PaletteImage,
  symbols: readonly ColorSymbol[],
  indent: string,
  sink: ByteSink,
): Promise<void> {
  let separator = "";
  for await (const band of image.bands()) {
    let text = "";
    for (let start = 0; start < band.length; start += image.width) {
      text += `${separator}${indent}"`;
      for (let at = start; at < start + image.width; at++) text += symbols[band[at]].symbol;
      text += '"';
      separator = ",\n";
    }
    await sink.write(encodeLatin1(text));
  }
}
