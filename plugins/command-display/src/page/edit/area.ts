// A rectangle that is dragged out, moved and resized on the picture, and kept in a field as a geometry.
import type { Point, Rectangle } from "@pixelwright/core";
import { clamp } from "../dom.js";
import { currentFrame } from "../store.js";
import type { Camera } from "../view/camera.js";
import { viewport } from "../view/viewport.js";
import type { Tool } from "./tool.js";

/** How near an edge, in pixels of the window, a press takes hold of it. */
const GRIP = 10;
const HANDLE = 8;
const DASH = 5;
const VEIL = "rgb(0 0 0 / 0.55)";

type Span = readonly [start: number, end: number];
type Hold = "start" | "end" | "inside" | "outside";

export const formatArea = ({ x, y, width, height }: Rectangle): string => `${width}x${height}+${x}+${y}`;

export function parseArea(text: string): Rectangle | undefined {
  const [, width, height, x, y] = /^(\d+)x(\d+)\+(\d+)\+(\d+)$/.exec(text.trim())?.map(Number) ?? [];
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function requireArea(text: string): Rectangle {
  const area = parseArea(text);
  if (!area) throw new Error(`Expected a rectangle such as 100x80+10+20, found "${text}".`);
  return area;
}

function holdOn([start, end]: Span, at: number): Hold {
  const grip = GRIP / viewport.camera.scale;
  if (Math.abs(at - start) <= grip) return "start";
  if (Math.abs(at - end) <= grip) return "end";
  return at > start && at < end ? "inside" : "outside";
}

function dragged(path: readonly Point[], before: Rectangle | undefined): Rectangle {
  const [from, to] = [path[0], path[path.length - 1]];
  const axes = (["x", "y"] as const).map((axis) => {
    const side = axis === "x" ? "width" : "height";
    const span: Span = before ? [before[axis], before[axis] + before[side]] : [0, 0];
    const hold: Hold = before ? holdOn(span, from[axis]) : "outside";
    return { span, hold, start: from[axis], end: to[axis], limit: currentFrame()[side] };
  });
  const isNew = axes.some(({ hold }) => hold === "outside");
  const isMoved = axes.every(({ hold }) => hold === "inside");
  const [[x, right], [y, bottom]] = axes.map(({ span: [low, high], hold, start, end, limit }) => {
    const shift = clamp(end - start, -low, limit - high);
    let edges = [hold === "start" ? end : low, hold === "end" ? end : high];
    if (isNew) edges = [start, end];
    if (isMoved) edges = [low + shift, high + shift];
    return edges.map((edge) => clamp(Math.round(edge), 0, limit)).sort((a, b) => a - b);
  });
  return { x, y, width: right - x, height: bottom - y };
}

/** Strokes the current path so that it shows on any colour. */
export function strokeVisibly(pen: CanvasRenderingContext2D): void {
  pen.strokeStyle = "black";
  pen.stroke();
  pen.strokeStyle = "white";
  pen.setLineDash([DASH]);
  pen.stroke();
  pen.setLineDash([]);
}

export function outlineArea(pen: CanvasRenderingContext2D, camera: Camera, area: Rectangle): void {
  const { x, y, width, height } = camera.areaInWindow(area);
  pen.beginPath();
  pen.rect(x, y, width, height);
  strokeVisibly(pen);
}

function outlineSelection(pen: CanvasRenderingContext2D, camera: Camera, area: Rectangle): void {
  const { x, y, width, height } = camera.areaInWindow(area);
  const whole = camera.areaInWindow({ x: 0, y: 0, ...camera.picture });
  pen.rect(whole.x, whole.y, whole.width, whole.height);
  pen.rect(x, y, width, height);
  pen.fillStyle = VEIL;
  pen.fill("evenodd");
  pen.fillStyle = "white";
  pen.strokeStyle = "white";
  pen.strokeRect(x, y, width, height);
  for (const left of [x, x + width]) {
    for (const top of [y, y + height]) pen.fillRect(left - HANDLE / 2, top - HANDLE / 2, HANDLE, HANDLE);
  }
}

/** The part of a tool that chooses a rectangle, into the field `area`. */
export const AREA_TOOL: Pick<Tool, "fields" | "drag" | "outline"> = {
  fields: [{ name: "area", label: "Rectangle", placeholder: "100x80+10+20", required: true }],
  drag(path, before) {
    const area = dragged(path, parseArea(before.area));
    return { area: area.width > 0 && area.height > 0 ? formatArea(area) : "" };
  },
  outline(pen, camera, values) {
    const area = parseArea(values.area);
    if (area) outlineSelection(pen, camera, area);
  },
};
