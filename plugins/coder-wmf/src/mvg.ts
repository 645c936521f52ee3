// The device's pens, brushes and clipping as MVG statements.
import type { Point, Rectangle } from "@pixelwright/core";
import { BLACK, type Device, MIX, type State, WHITE } from "./device.js";
import type { Rgb } from "./values.js";

/** MVG puts whole coordinates at the centres of pixels, and the window's corner is the corner of one. */
const HALF_PIXEL = 0.5;
const DECIMALS = 3;
const PEN = { kindMask: 0xf, none: 5, capShift: 8, joinShift: 12, optionMask: 3 };
const CAPS = ["round", "square", "butt", "round"];
const JOINS = ["round", "bevel", "miter", "round"];
/** By the kind of pen, in multiples of its width. */
const DASHES = [[], [18, 6], [3, 3], [9, 6, 3, 6], [9, 3, 3, 3, 3, 3]];
const HATCH_SIDE = 8;
const [ACROSS, DOWN, FALLING, RISING] = ["M-1,3 H8", "M3,-1 V8", "M-1,-1 L8,8", "M-1,8 L8,-1"];
const HATCHES = [ACROSS, DOWN, FALLING, RISING, `${ACROSS} ${DOWN}`, `${FALLING} ${RISING}`];

export const number = (value: number): string => String(Number(value.toFixed(DECIMALS)));
export const point = ({ x, y }: Point): string => `${number(x - HALF_PIXEL)},${number(y - HALF_PIXEL)}`;
export const color = (rgb: Rgb): string => `rgb(${rgb.join(",")})`;
export const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
export const polyline = (points: readonly Point[]): string => `M${points.map(point).join(" ")}`;

export function rectangle({ x, y, width, height }: Rectangle): string {
  const [right, bottom] = [x + width, y + height];
  const corners = [
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
  ];
  return `${polyline(corners)} Z`;
}

export function clipping(clip: Rectangle | undefined): string[] {
  if (!clip) return [];
  const name = `clip_${[clip.x, clip.y, clip.width, clip.height].map(number).join("_")}`;
  return [`push clip-path ${name} path '${rectangle(clip)}' pop clip-path`, `clip-path url(#${name})`];
}

/** Draws path data with the pen and the brush, or with one of them. */
export function drawPath(device: Device, path: string, tools: "pen" | "brush" | "both"): void {
  const { state } = device;
  if (state.mix === MIX.nothing) return;
  if (state.mix !== MIX.copy && state.mix !== MIX.black && state.mix !== MIX.white) {
    device.omissions.add("mixing modes");
  }
  device.draw([
    ...clipping(state.clip),
    ...(tools === "pen" ? ["fill none"] : filling(state)),
    ...(tools === "brush" ? ["stroke none"] : stroking(device)),
    `path '${path}'`,
  ]);
}

export function fillArea(device: Device, area: Rectangle, rgb: Rgb): void {
  device.draw([...clipping(device.state.clip), `stroke none fill ${color(rgb)} path '${rectangle(area)}'`]);
}

function mixed(rgb: Rgb, { mix }: State): string {
  if (mix === MIX.black) return color(BLACK);
  return color(mix === MIX.white ? WHITE : rgb);
}

function filling(state: State): string[] {
  const { brush, fillRule, hasBackground, backgroundColor } = state;
  if (!brush.color) return ["fill none"];
  const rule = `fill-rule ${fillRule}`;
  const lines = brush.hatch === undefined ? undefined : HATCHES[brush.hatch];
  if (!lines) return [rule, `fill ${mixed(brush.color, state)}`];
  const name = ["hatch", brush.hatch, ...brush.color, ...(hasBackground ? backgroundColor : [])].join("_");
  const paper = hasBackground ? color(backgroundColor) : "none";
  return [
    `push pattern ${name} 0,0 ${HATCH_SIDE},${HATCH_SIDE}`,
    `stroke none fill ${paper} rectangle -1,-1 ${HATCH_SIDE},${HATCH_SIDE}`,
    `fill none stroke ${color(brush.color)} stroke-width 1 path '${lines}' pop pattern`,
    rule,
    `fill url(#${name})`,
  ];
}

function stroking({ state, scale }: Device): string[] {
  const { style, width, color: rgb } = state.pen;
  const kind = style & PEN.kindMask;
  if (kind === PEN.none) return ["stroke none"];
  // No line is thinner than a pixel.
  const pixels = Math.max(1, Math.abs(width * scale.x));
  const dashes = (DASHES[kind] ?? []).map((length) => number(length * pixels));
  return [
    `stroke ${mixed(rgb, state)} stroke-width ${number(pixels)}`,
    `stroke-linejoin ${JOINS[(style >> PEN.joinShift) & PEN.optionMask]}`,
    dashes.length > 0
      ? `stroke-dasharray ${dashes.join(",")}`
      : `stroke-linecap ${CAPS[(style >> PEN.capShift) & PEN.optionMask]}`,
  ];
}
