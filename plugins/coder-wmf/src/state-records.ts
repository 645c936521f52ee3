// The records that change the device context and its objects ([MS-WMF] 2.3.4 and 2.3.5).
import { type ByteReader, decodeLatin1, type Rectangle } from "@pixelwright/core";
import { intersect } from "@pixelwright/pixels";
import type { Brush, Device, Font, Handlers, State } from "./device.js";
import { META } from "./record-types.js";
import { type Rgb, readColor, readPoint, readReversedCorners, readReversedPoint, upright } from "./values.js";

const OPAQUE = 2;
const WINDING = 2;
const BRUSH_STYLE = { none: 1, hatched: 2 };
const MID_GRAY: Rgb = [128, 128, 128];
const NOWHERE: Rectangle = { x: 0, y: 0, width: 0, height: 0 };
const TENTHS = 10;
/** An object's number has sixteen bits. */
const MOST_OBJECTS = 0x10000;
const FIXED_PITCH = 1;

export const STATE_RECORDS: Handlers = {
  [META.saveDc]({ saved, state }) {
    saved.push(state);
  },
  [META.restoreDc](device, data) {
    const which = data.i16();
    const [state] = device.saved.splice(which < 0 ? which : Math.max(0, which - 1));
    if (state) device.state = state;
  },
  [META.setBkMode]: (device, data) => device.change({ hasBackground: data.u16() === OPAQUE }),
  [META.setRop2]: (device, data) => device.change({ mix: data.u16() }),
  [META.setPolyFillMode]: (device, data) => device.change({ fillRule: data.u16() === WINDING ? "nonzero" : "evenodd" }),
  [META.setTextAlign]: (device, data) => device.change({ textAlignment: data.u16() }),
  [META.setBkColor]: (device, data) => device.change({ backgroundColor: readColor(data) }),
  [META.setTextColor]: (device, data) => device.change({ textColor: readColor(data) }),
  [META.moveTo]: (device, data) => device.change({ position: readReversedPoint(data) }),

  [META.setWindowOrg]: (device, data) => changeWindow(device, readReversedPoint(data)),
  [META.setWindowExt]: (device, data) => changeWindow(device, { height: data.i16(), width: data.i16() }),
  [META.offsetWindowOrg](device, data) {
    const { x, y } = device.state.window;
    changeWindow(device, { y: y + data.i16(), x: x + data.i16() });
  },
  [META.scaleWindowExt](device, data) {
    const { width, height } = device.state.window;
    const scaled = (side: number): number => Math.trunc((side / data.i16()) * data.i16());
    changeWindow(device, { height: scaled(height), width: scaled(width) });
  },

  [META.intersectClipRect](device, data) {
    const area = upright(device.areaInPixels(readReversedCorners(data)));
    device.change({ clip: intersect(area, device.state.clip ?? area) ?? NOWHERE });
  },
  [META.selectClipRegion]: (device) => device.change({ clip: undefined }),

  [META.createPenIndirect]: (device, data) =>
    create(device, { pen: { style: data.u16(), width: readPoint(data).x, color: readColor(data) } }),
  [META.createFontIndirect]: (device, data) => create(device, { font: readFont(data) }),
  [META.createBrushIndirect]: (device, data) => create(device, { brush: readBrush(data) }),
  [META.dibCreatePatternBrush]: createPatternBrush,
  [META.createPatternBrush]: createPatternBrush,
  [META.createPalette]: (device) => create(device, {}), // A palette, which a true-colour device has no use for
  [META.createRegion](device) {
    device.omissions.add("regions");
    create(device, {});
  },
  [META.selectObject](device, data) {
    device.change(device.objects[data.u16()] ?? {});
  },
  [META.deleteObject]({ objects }, data) {
    const index = data.u16();
    if (index < objects.length) objects[index] = undefined;
  },
};

/** GDI ignores a window with no area. */
function changeWindow(device: Device, changes: Partial<Rectangle>): void {
  const window = { ...device.state.window, ...changes };
  const area = window.width * window.height;
  if (area !== 0 && Number.isFinite(area)) device.change({ window });
}

/** A new object takes the lowest free number. */
function create({ objects }: Device, object: Partial<State>): void {
  const gap = objects.indexOf(undefined);
  if (gap >= 0) objects[gap] = object;
  else if (objects.length < MOST_OBJECTS) objects.push(object);
}

function createPatternBrush(device: Device): void {
  device.omissions.add("pattern brushes");
  create(device, { brush: { color: MID_GRAY } });
}

function readBrush(data: ByteReader): Brush {
  const [style, color] = [data.u16(), readColor(data)];
  if (style === BRUSH_STYLE.none) return {};
  return style === BRUSH_STYLE.hatched ? { color, hatch: data.u16() } : { color };
}

function readFont(data: ByteReader): Font {
  const [height, , escapement, , weight] = [data.i16(), data.i16(), data.i16(), data.i16(), data.i16()];
  const [italic, underlined, struckOut, characterSet, , , , pitch] = data.bytes(8);
  const [name] = decodeLatin1(data.bytes(data.remaining)).split("\0");
  const line = struckOut ? "line-through" : "none";
  return {
    ...{ height, weight, characterSet },
    degrees: escapement / TENTHS,
    italic: italic !== 0,
    decoration: underlined ? "underline" : line,
    family: pitch & FIXED_PITCH ? `${name},monospace` : name,
  };
}
