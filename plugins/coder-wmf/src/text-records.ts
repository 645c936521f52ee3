// The records that draw text ([MS-WMF] 2.3.3.5 and 2.3.3.20).
import type { Point, Rectangle } from "@pixelwright/core";
import { intersect } from "@pixelwright/pixels";
import type { Device, Handlers } from "./device.js";
import { clipping, color, fillArea, number, point, quoted } from "./mvg.js";
import { META } from "./record-types.js";
import { readCorners, readReversedPoint, upright } from "./values.js";

const OPTION = { opaque: 2, clipped: 4 };
const ALIGN = { fromPosition: 1, right: 2, centre: 6, bottom: 8, baseline: 24 };
/** Proportions of a usual face, in ems. */
const FACE = { ascent: 0.905, descent: 0.212 };
const USUAL_PIXEL_SIZE = 12;
const WEIGHT = { regular: 400, bold: 700, heaviestRegular: 550 };
const SYMBOL_SET = 2;
const ENCODINGS: Readonly<Record<number, string>> = {
  77: "macintosh",
  128: "shift_jis",
  129: "euc-kr",
  134: "gbk",
  136: "big5",
  161: "windows-1253",
  162: "windows-1254",
  163: "windows-1258",
  177: "windows-1255",
  178: "windows-1256",
  186: "windows-1257",
  204: "windows-1251",
  222: "windows-874",
  238: "windows-1250",
};
/** It has no width, and keeps MVG from taking a backslash and an n for a line break. */
const WORD_JOINER = "\u2060";

export const TEXT_RECORDS: Handlers = {
  [META.textOut](device, data) {
    const length = data.u16();
    const text = data.bytes(length);
    drawText(device, text, readReversedPoint(data.skip(length % 2)), device.state.clip);
  },
  [META.extTextOut](device, data) {
    const [at, length, options] = [readReversedPoint(data), data.u16(), data.u16()];
    let { clip } = device.state;
    if (options & (OPTION.opaque | OPTION.clipped)) {
      const box = upright(device.areaInPixels(readCorners(data)));
      if (options & OPTION.opaque) fillArea(device, box, device.state.backgroundColor);
      if (options & OPTION.clipped) clip = intersect(box, clip ?? box) ?? { ...box, width: 0 };
    }
    drawText(device, data.bytes(length), at, clip);
  },
};

function drawText(device: Device, bytes: Uint8Array, at: Point, clip: Rectangle | undefined): void {
  const { font, textAlignment, textColor, position, hasBackground, backgroundColor } = device.state;
  // Some releases of Node take Windows-1252 for Latin-1, except in a stream.
  const decoded = new TextDecoder(ENCODINGS[font.characterSet] ?? "windows-1252").decode(bytes, { stream: true });
  const text = decoded.replace(/\p{Cc}/gu, "").replaceAll("\\n", `\\${WORD_JOINER}n`);
  if (text === "") return;
  if (font.characterSet === SYMBOL_SET) device.omissions.add("symbol fonts");
  // A negative height is that of the em, and a positive one that of the whole line.
  const em = font.height < 0 ? font.height : font.height / (FACE.ascent + FACE.descent);
  const size = Math.abs(em * device.scale.y) || USUAL_PIXEL_SIZE;
  const origin = device.touch(device.toPixels(textAlignment & ALIGN.fromPosition ? position : at));
  device.draw([
    ...clipping(clip),
    `stroke none fill ${color(textColor)} text-undercolor ${hasBackground ? color(backgroundColor) : "none"}`,
    `font-family ${quoted(font.family)} font-size ${number(size)} font-style ${font.italic ? "italic" : "normal"}`,
    `font-weight ${font.weight > WEIGHT.heaviestRegular ? WEIGHT.bold : WEIGHT.regular} decorate ${font.decoration}`,
    `text-anchor ${anchorOf(textAlignment)} translate ${point(origin)} rotate ${number(-font.degrees)}`,
    `text 0,${number(size * baselineOf(textAlignment))} ${quoted(text)}`,
  ]);
}

function anchorOf(alignment: number): string {
  if ((alignment & ALIGN.centre) === ALIGN.centre) return "middle";
  return alignment & ALIGN.right ? "end" : "start";
}

/** How far the baseline lies below the text's point, in ems. */
function baselineOf(alignment: number): number {
  if ((alignment & ALIGN.baseline) === ALIGN.baseline) return 0;
  return alignment & ALIGN.bottom ? -FACE.descent : FACE.ascent;
}
