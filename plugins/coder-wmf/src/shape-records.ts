// The records that draw lines and shapes ([MS-WMF] 2.3.3).
import type { ByteReader, Point, Rectangle } from "@pixelwright/core";
import type { Device, Handlers } from "./device.js";
import { drawPath, fillArea, number, point, polyline, rectangle } from "./mvg.js";
import { META } from "./record-types.js";
import { readColor, readPoints, readReversedCorners, readReversedPoint, upright } from "./values.js";

const TURN = 2 * Math.PI;

export const SHAPE_RECORDS: Handlers = {
  [META.lineTo](device, data) {
    const position = readReversedPoint(data);
    drawPath(device, trace(device, [device.state.position, position]), "pen");
    device.change({ position });
  },
  [META.polyline](device, data) {
    const points = readPoints(data, data.u16());
    if (points.length > 1) drawPath(device, trace(device, points), "pen");
  },
  [META.polygon]: (device, data) => drawPolygons(device, data, [data.u16()]),
  [META.polyPolygon]: (device, data) =>
    drawPolygons(
      device,
      data,
      Array.from({ length: data.u16() }, () => data.u16()),
    ),
  [META.rectangle]: (device, data) => drawPath(device, rectangle(readBox(device, data)), "both"),
  [META.roundRect](device, data) {
    const corner = readReversedPoint(data);
    const { scale } = device;
    drawRounded(device, readBox(device, data), { x: Math.abs(corner.x * scale.x), y: Math.abs(corner.y * scale.y) });
  },
  [META.ellipse](device, data) {
    const box = readBox(device, data);
    drawRounded(device, box, { x: box.width, y: box.height });
  },
  [META.arc]: (device, data) => drawPath(device, readArc(device, data).path, "pen"),
  [META.chord](device, data) {
    drawPath(device, `${readArc(device, data).path} Z`, "both");
  },
  [META.pie](device, data) {
    const { path, centre } = readArc(device, data);
    drawPath(device, `${path} L${point(centre)} Z`, "both");
  },
  [META.setPixel](device, data) {
    const color = readColor(data);
    const { x, y } = device.toPixels(readReversedPoint(data));
    fillArea(device, { x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 }, color);
  },
};

const trace = (device: Device, points: readonly Point[]): string =>
  polyline(points.map((at) => device.touch(device.toPixels(at))));
const readBox = (device: Device, data: ByteReader): Rectangle =>
  upright(device.touchArea(device.areaInPixels(readReversedCorners(data))));

/** Less than half an ellipse, anticlockwise on the page. */
const arcTo = (radius: Point, end: Point): string => `A${number(radius.x)},${number(radius.y)} 0 0 0 ${point(end)}`;

function drawPolygons(device: Device, data: ByteReader, counts: readonly number[]): void {
  const polygons = counts.map((count) => readPoints(data, count)).filter((points) => points.length > 1);
  if (polygons.length > 0) drawPath(device, polygons.map((points) => `${trace(device, points)} Z`).join(" "), "both");
}

/** `corner` is the size of the ellipse whose quarters make the corners. */
function drawRounded(device: Device, { x, y, width, height }: Rectangle, corner: Point): void {
  const radius = { x: Math.min(corner.x, width) / 2, y: Math.min(corner.y, height) / 2 };
  const [right, bottom] = [x + width, y + height];
  const path = [
    `M${point({ x: x + radius.x, y })} ${arcTo(radius, { x, y: y + radius.y })}`,
    `L${point({ x, y: bottom - radius.y })} ${arcTo(radius, { x: x + radius.x, y: bottom })}`,
    `L${point({ x: right - radius.x, y: bottom })} ${arcTo(radius, { x: right, y: bottom - radius.y })}`,
    `L${point({ x: right, y: y + radius.y })} ${arcTo(radius, { x: right - radius.x, y })} Z`,
  ];
  drawPath(device, path.join(" "), "both");
}

/** An arc runs anticlockwise between two rays from its centre. Equal rays give the whole ellipse. */
function readArc(device: Device, data: ByteReader): { path: string; centre: Point } {
  const [end, start] = [device.toPixels(readReversedPoint(data)), device.toPixels(readReversedPoint(data))];
  const box = readBox(device, data);
  const radius = { x: box.width / 2, y: box.height / 2 };
  const centre = { x: box.x + radius.x, y: box.y + radius.y };
  const angleOf = ({ x, y }: Point): number => Math.atan2((centre.y - y) * radius.x, (x - centre.x) * radius.y);
  const first = angleOf(start);
  const sweep = (angleOf(end) - first + TURN) % TURN || TURN;
  const along = (share: number): Point => ({
    x: centre.x + radius.x * Math.cos(first + share * sweep),
    y: centre.y - radius.y * Math.sin(first + share * sweep),
  });
  const thirds = [1, 2, 3].map((third) => arcTo(radius, along(third / 3)));
  return { path: `M${point(along(0))} ${thirds.join(" ")}`, centre };
}
