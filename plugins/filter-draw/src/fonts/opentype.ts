// TrueType and OpenType, by way of fontkit. Its rarer containers and scripts are most of its size, and are loaded late.
import { ByteSource, corrupt, messageOf, unsupported } from "@pixelwright/core";
import { create, type Font, type Glyph as FontkitGlyph, registerFormat } from "fontkit/core";
import { TrueTypeCollection } from "fontkit/formats/TrueTypeCollection";
import { TTFFont } from "fontkit/formats/TTFFont";
import { toPoints } from "../geometry/path.js";
import { type Run, runsOf } from "./direction.js";
import type { Face, Glyph, Outline } from "./face.js";
import { checkTables } from "./sfnt.js";

/** The scripts that need more than substitutions and kerning. */
const NEEDS_SHAPER =
  /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Zyyy}\p{sc=Zinh}]/u;
/** GraphicsMagick sets one glyph for each letter. */
const NO_LIGATURES = { liga: false, clig: false };
/** Where a symbol font keeps the glyphs for the codes 0 to 255. */
const SYMBOL_AREA = 0xf000;
const USUAL_UNDERLINE_DEPTH = 0.1;
const USUAL_UNDERLINE_THICKNESS = 0.05;

let hasFormats = false;

async function loadAllOfFontkit(): Promise<void> {
  await import("fontkit");
}

export async function openOpenType(bytes: Uint8Array, index: number): Promise<Face> {
  if (!hasFormats) for (const format of [TTFFont, TrueTypeCollection]) registerFormat(format);
  hasFormats = true;
  const isPlain = guarded(() => TTFFont.probe(bytes) || TrueTypeCollection.probe(bytes));
  await (isPlain ? checkTables(ByteSource.of("font", bytes)) : loadAllOfFontkit());
  const font = guarded(() => {
    const opened = create(bytes);
    return "fonts" in opened ? opened.fonts[index] : opened;
  });
  if (!guarded(() => ["glyf", "CFF ", "CFF2"].some((tag) => tag in font))) {
    throw unsupported("the font has no outlines; bitmap fonts are not supported");
  }
  return guarded(() => faceOf(font));
}

function faceOf(font: Font): Face {
  const { unitsPerEm } = font;
  if (!(unitsPerEm > 0 && font.ascent > font.descent)) throw new Error("it has no height");
  const hasUnderline = "post" in font && font.underlineThickness > 0;
  const outlines = new Map<number, Outline>();
  const outlineOf = (glyph: FontkitGlyph): Outline => {
    const outline = outlines.get(glyph.id) ?? guarded(() => readOutline(glyph));
    outlines.set(glyph.id, outline);
    return outline;
  };
  const shapeRun = ({ text, direction }: Run): Glyph[] => {
    const { glyphs, positions } = font.layout(text, { ...NO_LIGATURES }, null, null, direction);
    return glyphs.map((glyph, at) => {
      const { xAdvance, xOffset, yOffset } = positions[at];
      const advance = glyph.advanceWidth;
      const offset = { x: xOffset, y: yOffset };
      return { advance, kerning: xAdvance - advance, offset, outline: () => outlineOf(glyph) };
    });
  };
  return {
    name: font.fullName ?? font.postscriptName ?? "",
    unitsPerEm,
    ascent: font.ascent,
    descent: -font.descent,
    maxAdvance: font.hhea.advanceWidthMax,
    underlineDepth: hasUnderline ? -font.underlinePosition : unitsPerEm * USUAL_UNDERLINE_DEPTH,
    underlineThickness: hasUnderline ? font.underlineThickness : unitsPerEm * USUAL_UNDERLINE_THICKNESS,
    async shape(text, usesFontCodes) {
      const needsShaper = NEEDS_SHAPER.test(text);
      if (needsShaper) await loadAllOfFontkit();
      return guarded(() => {
        const line = withSymbols(text, font, usesFontCodes);
        return needsShaper ? runsOf(line).flatMap(shapeRun) : shapeRun({ text: line, direction: "ltr" });
      });
    },
  };
}

function withSymbols(text: string, font: Font, usesFontCodes: boolean): string {
  return text.replace(/[ -\xff]/g, (character) => {
    const code = character.charCodeAt(0);
    const isSymbol =
      (usesFontCodes || !font.hasGlyphForCodePoint(code)) && font.hasGlyphForCodePoint(SYMBOL_AREA + code);
    return isSymbol ? String.fromCharCode(SYMBOL_AREA + code) : character;
  });
}

function readOutline(glyph: FontkitGlyph): Outline {
  const contours: ReturnType<typeof toPoints>[][] = [];
  for (const { command, args } of glyph.path.commands) {
    if (!args.every(Number.isFinite)) throw new Error(`glyph ${glyph.id} has a point that is no number`);
    if (command === "moveTo") contours.push([]);
    if (command !== "closePath") contours.at(-1)?.push(toPoints(args));
  }
  return contours;
}

/** fontkit reads tables when they are first used, and meets a damaged one with whatever error comes. */
function guarded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw corrupt(`expected a TrueType, OpenType or Type 1 font, but cannot read this one (${messageOf(error)})`);
  }
}
