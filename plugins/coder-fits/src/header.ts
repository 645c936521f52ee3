// The FITS Standard 4.0, section 4: a header is cards of 80 characters, in blocks of 36.
import { type ByteSource, corrupt, decodeLatin1, encodeLatin1 } from "@pixelwright/core";

export type Cards = ReadonlyMap<string, string>;

const BLOCK_BYTES = 2880;
const CARD_BYTES = 80;
const KEYWORD_BYTES = 8;
const VALUE_BYTES = 20;

export const wholeBlocks = (length: number): number => Math.ceil(length / BLOCK_BYTES) * BLOCK_BYTES;

/** The cards that have a value, and where the data after them starts. */
export async function readHeader(source: ByteSource, offset: number): Promise<{ cards: Cards; dataOffset: number }> {
  const cards = new Map<string, string>();
  for (let at = offset; ; at += CARD_BYTES) {
    const card = decodeLatin1(await source.read(at, CARD_BYTES));
    const keyword = card.slice(0, KEYWORD_BYTES).replace(/[ \0]+$/, "");
    if (keyword === "END") return { cards, dataOffset: wholeBlocks(at + CARD_BYTES) };
    const value = /^=\s*(?:'((?:[^']|'')*)'|([^/\0]*))/.exec(card.slice(KEYWORD_BYTES));
    if (value) cards.set(keyword, (value[1] ?? value[2]).trim());
  }
}

/** Fortran writes the exponent of a double with a D. */
export function numberOf(cards: Cards, keyword: string): number | undefined {
  const value = Number.parseFloat(cards.get(keyword)?.replace(/d/i, "e") ?? "");
  return Number.isFinite(value) ? value : undefined;
}

export function countOf(cards: Cards, keyword: string, usual?: number): number {
  const count = numberOf(cards, keyword) ?? usual;
  if (count !== undefined && Number.isInteger(count) && count >= 0) return count;
  throw corrupt(`expected a count for ${keyword}, found ${cards.get(keyword) ?? "none"}`);
}

export function encodeHeader(values: Readonly<Record<string, string | number>>): Uint8Array {
  const cards = Object.entries(values).map(([keyword, value]) => {
    const text = String(value);
    return `${keyword.padEnd(KEYWORD_BYTES)}= ${text.startsWith("'") ? text : text.padStart(VALUE_BYTES)}`;
  });
  const text = [...cards, "END"].map((card) => card.padEnd(CARD_BYTES)).join("");
  return encodeLatin1(text.padEnd(wholeBlocks(text.length)));
}
