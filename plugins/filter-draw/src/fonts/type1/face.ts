import { corrupt } from "@pixelwright/core";
import type { Face, Glyph } from "../face.js";
import { runCharString } from "./charstring.js";
import { namesOf, standardName } from "./glyph-names.js";
import { readProgram } from "./program.js";

const USUAL_UNITS_PER_EM = 1000;
const USUAL_UNDERLINE = { position: -100, thickness: 50 } as const;
const MISSING = ".notdef";

/** The numbers that a key such as `/FontBBox {0 -200 1000 900}` is given. */
function numbersOf(key: string, header: string): number[] {
  const list = new RegExp(String.raw`/${key}\s*[[{]?([-+.\deE\s]+)`).exec(header)?.[1];
  return list?.trim().split(/\s+/).map(Number.parseFloat).filter(Number.isFinite) ?? [];
}

export function openType1(bytes: Uint8Array): Face {
  const font = readProgram(bytes);
  const { header, charStrings } = font;
  const [, bottom, right, top] = numbersOf("FontBBox", header);
  if (!(top > bottom)) throw corrupt("expected the FontBBox of a Type 1 font, found none with a height");
  const [unit] = numbersOf("FontMatrix", header);
  const ownCodes = new Map(
    Array.from(header.matchAll(/dup\s+(\d+)\s*\/(\S+)\s+put/g), ([, code, name]) => [Number(code), name]),
  );

  const glyphs = new Map<string, Glyph>();
  const glyphNamed = (name: string): Glyph => {
    const known = glyphs.get(name);
    if (known) return known;
    const { advance, outline } = runCharString(name, font);
    const glyph = { advance, kerning: 0, offset: { x: 0, y: 0 }, outline: () => outline };
    glyphs.set(name, glyph);
    return glyph;
  };
  const nameFor = (character: string, usesFontCodes: boolean): string => {
    const code = character.charCodeAt(0);
    const byCode = ownCodes.size > 0 ? ownCodes.get(code) : standardName(code);
    // A symbol font has no letters by name, and is written to by its own codes.
    const names = usesFontCodes ? [byCode] : [...namesOf(character), ownCodes.get(code)];
    return names.find((name) => name !== undefined && charStrings.has(name)) ?? MISSING;
  };

  return {
    name: /\/FullName\s*\(([^)]*)\)/.exec(header)?.[1] ?? /\/FontName\s*\/(\S+)/.exec(header)?.[1] ?? "",
    unitsPerEm: unit > 0 ? 1 / unit : USUAL_UNITS_PER_EM,
    ascent: top,
    descent: -bottom,
    maxAdvance: right,
    underlineDepth: -(numbersOf("UnderlinePosition", header)[0] ?? USUAL_UNDERLINE.position),
    underlineThickness: numbersOf("UnderlineThickness", header)[0] ?? USUAL_UNDERLINE.thickness,
    shape: async (text, usesFontCodes) =>
      Array.from(text.normalize("NFC"), (character) => glyphNamed(nameFor(character, usesFontCodes))),
  };
}
