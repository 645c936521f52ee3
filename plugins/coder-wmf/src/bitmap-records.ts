// The records that copy device-independent bitmaps, or paint a rectangle in their manner ([MS-WMF] 2.3.1).
import type { ByteReader, Rectangle } from "@pixelwright/core";
import { BLACK, type Device, type Handlers, WHITE } from "./device.js";
import { drawPath, fillArea, rectangle } from "./mvg.js";
import { META } from "./record-types.js";
import type { BitmapLayer } from "./render.js";
import { readReversedArea, readReversedPoint, spanning } from "./values.js";

const OPERATION = { black: 0x00, nothing: 0xaa, copy: 0xcc, brush: 0xf0, white: 0xff };
const PALETTE_INDEXES = 1;
/** The data of the records' forms that have no bitmap. */
const BARE_BYTES = { copy: 18, stretch: 22 };

export const BITMAP_RECORDS: Handlers = {
  [META.patBlt]: (device, data) => paint(device, readOperation(data), readReversedArea(data)),
  [META.dibBitBlt](device, data) {
    const [operation, corner] = [readOperation(data), readReversedPoint(data)];
    if (data.data.length === BARE_BYTES.copy) return paint(device, operation, readReversedArea(data.skip(2)));
    const to = readReversedArea(data);
    const from = { ...corner, width: Math.abs(to.width), height: Math.abs(to.height) };
    place(device, data, { operation, from, to, fromBottom: false });
  },
  [META.dibStretchBlt](device, data) {
    const [operation, from] = [readOperation(data), readReversedArea(data)];
    if (data.data.length === BARE_BYTES.stretch) return paint(device, operation, readReversedArea(data.skip(2)));
    place(device, data, { operation, from, to: readReversedArea(data), fromBottom: false });
  },
  [META.stretchDib](device, data) {
    const [operation, usage] = [readOperation(data), data.u16()];
    if (usage === PALETTE_INDEXES) device.omissions.add("bitmaps that index a palette object");
    else place(device, data, { operation, from: readReversedArea(data), to: readReversedArea(data), fromBottom: true });
  },
  [META.setDibToDev](device, data) {
    const [usage, , firstRow, corner, to] = [
      data.u16(),
      data.u16(),
      data.u16(),
      readReversedPoint(data),
      readReversedArea(data),
    ];
    if (usage === PALETTE_INDEXES || firstRow > 0) {
      device.omissions.add("bitmaps in bands or that index a palette object");
    } else {
      place(device, data, { operation: OPERATION.copy, from: { ...to, ...corner }, to, fromBottom: true });
    }
  },
};

/** A raster operation's truth table, without the program that precedes it. */
const readOperation = (data: ByteReader): number => data.skip(2).u16() & 0xff;

function paint(device: Device, operation: number, area: Rectangle): void {
  const pixels = device.areaInPixels(area);
  if (operation === OPERATION.brush) drawPath(device, rectangle(pixels), "brush");
  else if (operation === OPERATION.black) fillArea(device, pixels, BLACK);
  else if (operation === OPERATION.white) fillArea(device, pixels, WHITE);
  else if (operation !== OPERATION.nothing) device.omissions.add("mixing modes");
}

function place(device: Device, data: ByteReader, copy: Omit<BitmapLayer, "dib" | "clip">): void {
  const { clip } = device.state;
  const to = snapped(device.touchArea(device.areaInPixels(copy.to)));
  device.layers.push({ ...copy, to, clip: clip && snapped(clip), dib: data.bytes(data.remaining) });
}

/** Edges are rounded, and not sides, so that neighbouring strips meet. */
function snapped({ x, y, width, height }: Rectangle): Rectangle {
  return spanning({ x: Math.round(x), y: Math.round(y) }, { x: Math.round(x + width), y: Math.round(y + height) });
}
