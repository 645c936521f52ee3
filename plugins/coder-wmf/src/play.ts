import { ByteReader, type Rectangle, type Size } from "@pixelwright/core";
import { POINTS_PER_INCH } from "@pixelwright/pixels";
import { BITMAP_RECORDS } from "./bitmap-records.js";
import { Device, type Handlers } from "./device.js";
import { type Frame, type MetafileRecord, TWIPS_PER_INCH } from "./metafile.js";
import { META } from "./record-types.js";
import { SHAPE_RECORDS } from "./shape-records.js";
import { STATE_RECORDS } from "./state-records.js";
import { TEXT_RECORDS } from "./text-records.js";
import { readReversedPoint } from "./values.js";

const HANDLERS: Handlers = { ...STATE_RECORDS, ...SHAPE_RECORDS, ...TEXT_RECORDS, ...BITMAP_RECORDS };

/** Records that would change the picture. The others that have no handler are for printers and palette devices. */
const UNSUPPORTED: Readonly<Record<number, string>> = {
  [META.offsetClipRgn]: "moved clipping",
  [META.excludeClipRect]: "excluded clipping",
  [META.floodFill]: "flood fills",
  [META.extFloodFill]: "flood fills",
  [META.bitBlt]: "device-dependent bitmaps",
  [META.stretchBlt]: "device-dependent bitmaps",
};

/** With no stated unit, a smaller area is taken to be in points, and a larger one in twips. */
const LARGEST_AREA_IN_POINTS = 1024 * 1024;

/** The share of a side by which a drawing may cross its frame and still be cut off there. */
const BLEED = 0.1;

/** Plays the records so that `window` fills a picture of `size`. */
export function play(records: readonly MetafileRecord[], window: Rectangle, { width, height }: Size): Device {
  const device = playOn(records, window, { x: 0, y: 0, width, height });
  const { left, top, right, bottom } = device.reach;
  const overflow = Math.max(-left / width, -top / height, right / width - 1, bottom / height - 1);
  // Some programs state a frame of the right size in the wrong place. Their drawing is moved into view.
  const wouldFit = right - left <= width && bottom - top <= height;
  if (overflow <= BLEED || !wouldFit) return device;
  return playOn(records, window, { x: (width - left - right) / 2, y: (height - top - bottom) / 2, width, height });
}

function playOn(records: readonly MetafileRecord[], window: Rectangle, viewport: Rectangle): Device {
  const device = new Device(window, viewport);
  for (const { type, data } of records) {
    HANDLERS[type]?.(device, new ByteReader(data, "little"));
    if (type in UNSUPPORTED) device.omissions.add(UNSUPPORTED[type]);
  }
  return device;
}

/** The frame of a file that states none: its first window, or else as far as it draws. */
export function frameOf(records: readonly MetafileRecord[]): Frame {
  const [origin, extent] = [META.setWindowOrg, META.setWindowExt].map((wanted) => {
    const record = records.find(({ type }) => type === wanted);
    return record && readReversedPoint(new ByteReader(record.data, "little"));
  });
  const unit = { x: 0, y: 0, width: 1, height: 1 };
  const size = extent ? { width: extent.x, height: extent.y } : drawnSize(playOn(records, unit, unit));
  const isInPoints = Math.abs(size.width * size.height) < LARGEST_AREA_IN_POINTS;
  return { bounds: { ...unit, ...origin, ...size }, unitsPerInch: isInPoints ? POINTS_PER_INCH : TWIPS_PER_INCH };
}

function drawnSize({ reach }: Device): Size {
  return { width: Math.max(0, reach.right), height: Math.max(0, reach.bottom) };
}
