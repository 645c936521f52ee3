// The pixel under the pointer: its read-out, and the magnifier round it.
import type { Point } from "@pixelwright/core";
import { clamp, h, pen } from "../dom.js";
import { call } from "../server.js";
import { store, watch } from "../store.js";
import { paint, prepare } from "./tiles.js";
import { viewport } from "./viewport.js";

const MAGNIFIER_SIDE = 192;
const SCALE_PER_LEVEL = 4;
/** From the pixel to the middle of the outer of the two lines around it. */
const OUTLINE_REACH = 1.5;

const swatch = h("span", { class: "swatch" });
const reading = h("span");
export const readout = h("span", { class: "readout", hidden: true }, swatch, reading);

const lens = h("canvas", { class: "sheet" });
const caption = h("figcaption");
export const magnifier = h("figure", { class: "magnifier", hidden: true }, lens, caption);

let point: Point | undefined;
let level = 2;
let isReading = false;

export function probeAt({ x, y }: Point): void {
  const { width, height } = viewport.camera.picture;
  const pixel = { x: clamp(Math.floor(x), 0, width - 1), y: clamp(Math.floor(y), 0, height - 1) };
  if (pixel.x === point?.x && pixel.y === point.y) return;
  point = pixel;
  refresh();
}

export function nudgeProbe(right: number, down: number): void {
  if (point) probeAt({ x: point.x + right, y: point.y + down });
}

export function toggleMagnifier(): void {
  magnifier.hidden = !magnifier.hidden;
  if (point) refresh();
  else probeAt(viewport.camera.centre);
}

export function setMagnification(wanted: number): void {
  level = wanted;
  refresh();
}

function refresh(): void {
  if (!store.playing) void readPixel();
  if (!magnifier.hidden) void drawLens();
}

/** One request at a time, and then another if the pointer has moved on. */
async function readPixel(): Promise<void> {
  const { scene } = viewport;
  const asked = point;
  if (isReading || !scene || !asked) return;
  isReading = true;
  // The picture may have been replaced, or cut to a size that no longer holds the point.
  const pixel = await call("pixel", { revision: scene.revision, frame: scene.frame, ...asked }).catch(() => undefined);
  isReading = false;
  readout.hidden = !pixel;
  swatch.style.background = pixel?.color ?? "";
  reading.textContent = `${asked.x}, ${asked.y}   ${pixel?.text}`;
  caption.textContent = pixel ? `${asked.x}, ${asked.y}\n${pixel.text}` : "";
  if (asked !== point || scene !== viewport.scene) refresh();
}

async function drawLens(): Promise<void> {
  const { scene } = viewport;
  const centre = point;
  if (!scene || !centre) return;
  const side = Math.round(MAGNIFIER_SIDE * devicePixelRatio);
  const scale = Math.round(level * SCALE_PER_LEVEL * devicePixelRatio);
  const corner = Math.round((side - scale) / 2);
  const origin = { x: corner - centre.x * scale, y: corner - centre.y * scale };
  const projection = { origin, scale, width: side, height: side };
  await prepare(scene, projection).catch(() => {});
  if (centre !== point) return;
  const context = pen(Object.assign(lens, { width: side, height: side }));
  paint(context, scene, projection);
  for (const [inset, color] of ["black", "white"].entries()) {
    context.strokeStyle = color;
    const reach = OUTLINE_REACH - inset;
    context.strokeRect(corner - reach, corner - reach, scale + 2 * reach, scale + 2 * reach);
  }
}

watch(() => viewport.scene, refresh);
