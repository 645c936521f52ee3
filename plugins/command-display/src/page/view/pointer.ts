// Mouse, pen and touch on the picture: panning, zooming, and the drags that a tool asks for.
import type { Point } from "@pixelwright/core";
import { probeAt } from "./probe.js";
import { viewport } from "./viewport.js";

/** Gets the path so far, in the picture's coordinates. A path of one point starts a drag. */
export type DragListener = (path: readonly Point[], isDone: boolean) => void;

const ZOOM_PER_WHEEL_PIXEL = 0.002;
/** A pinch on a touchpad arrives as a wheel with Control held, in much smaller amounts. */
const PINCH_GAIN = 4;
const PIXELS_PER_WHEEL_LINE = 32;
const PRIMARY_BUTTON = 0;

const pressed = new Map<number, Point>();
let dragListener: DragListener | undefined;
let path: Point[] | undefined;

/** While there is a listener, the primary button is the tool's. Shift, the middle button or two fingers still pan. */
export function takeDrags(listener: DragListener | undefined): void {
  dragListener = listener;
  path = undefined;
  viewport.element.classList.toggle("aiming", listener !== undefined);
}

function inWindow({ clientX, clientY }: MouseEvent): Point {
  const { left, top } = viewport.element.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function press(event: PointerEvent): void {
  viewport.element.setPointerCapture(event.pointerId);
  pressed.set(event.pointerId, inWindow(event));
  const isTools = dragListener && event.button === PRIMARY_BUTTON && !event.shiftKey && pressed.size === 1;
  path = isTools ? [viewport.camera.toPicture(inWindow(event))] : undefined;
  if (path) dragListener?.(path, false);
}

function move(event: PointerEvent): void {
  const now = inWindow(event);
  const before = pressed.get(event.pointerId);
  probeAt(viewport.camera.toPicture(now));
  if (!before) return;
  pressed.set(event.pointerId, now);
  const other = [...pressed.values()].find((point) => point !== now);
  if (path) {
    path.push(viewport.camera.toPicture(now));
    dragListener?.(path, false);
  } else if (other) {
    viewport.zoom((viewport.camera.scale * distance(now, other)) / Math.max(1, distance(before, other)), other);
  } else {
    viewport.move(viewport.camera.panned(before.x - now.x, before.y - now.y));
  }
}

function release(event: PointerEvent): void {
  pressed.delete(event.pointerId);
  if (path && event.type === "pointerup") dragListener?.([...path, viewport.camera.toPicture(inWindow(event))], true);
  path = undefined;
}

function wheel(event: WheelEvent): void {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
  const rate = ZOOM_PER_WHEEL_PIXEL * (event.ctrlKey ? PINCH_GAIN : 1);
  viewport.zoom(viewport.camera.scale * Math.exp(-pixels * rate), inWindow(event));
}

function toggleZoom(event: MouseEvent): void {
  const { isFitted, scale } = viewport.camera;
  if (dragListener) return;
  if (isFitted) viewport.zoom(Math.max(1, 2 * scale), inWindow(event));
  else viewport.fit();
}

export function followPointer(): void {
  const { element } = viewport;
  element.addEventListener("pointerdown", press);
  element.addEventListener("pointermove", move);
  element.addEventListener("pointerup", release);
  element.addEventListener("pointercancel", release);
  element.addEventListener("wheel", wheel, { passive: false });
  element.addEventListener("dblclick", toggleZoom);
}
