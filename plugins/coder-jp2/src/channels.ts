// Which components are colours, which is alpha, and what a palette makes of them.
import { findBox, makeBox } from "@pixelwright/compress";
import {
  ByteReader,
  ByteWriter,
  type ColorModel,
  colorChannelCount,
  corrupt,
  type Layout,
  SAMPLE_BITS,
  SAMPLE_MAX,
  unsupported,
} from "@pixelwright/core";
import { iccProfileFor, PALETTE_ENTRY_LENGTH } from "@pixelwright/pixels";
import type { Frame } from "./codestream.js";
import { type Contents, SPACE } from "./container.js";

export interface Channels {
  readonly model: ColorModel;
  /** The component for each channel of the image, in its order. */
  readonly order: readonly number[];
  readonly alpha: boolean;
  readonly isPremultiplied: boolean;
  readonly palette?: Uint8Array;
}

const KIND = { color: 0, alpha: 1, premultipliedAlpha: 2 };
const WHOLE_IMAGE = 0;
const RGB = 3;
const MODELS = new Map<number, ColorModel>([
  [SPACE.gray, "gray"],
  [SPACE.rgb, "rgb"],
  [SPACE.ycc, "rgb"],
  [SPACE.cmyk, "cmyk"],
]);

function modelOf({ space, metadata }: Contents, count: number): ColorModel {
  // Some programs call every file sRGB, however few its components.
  if (count < RGB) return "gray";
  if (space === undefined) return iccProfileFor("cmyk", metadata) ? "cmyk" : "rgb";
  const model = MODELS.get(space);
  if (!model) throw unsupported(`the JPEG 2000 colour space ${space} is not supported`);
  return model;
}

/** Of `count` components, or columns of a palette. With no definitions, one after the colours is alpha. */
function arrange(contents: Contents, count: number): Channels {
  const model = modelOf(contents, count);
  const colors = colorChannelCount({ model, sample: "u8", alpha: false });
  const order = Array.from({ length: colors }, (_, index) => index);
  const definitions = findBox(contents.header, "cdef");
  let alphaKind = !definitions && count > colors ? KIND.alpha : undefined;
  if (alphaKind) order.push(colors);
  const reader = new ByteReader(definitions ?? new Uint8Array(2));
  for (let left = reader.u16(); left > 0; left--) {
    const [channel, kind, color] = [reader.u16(), reader.u16(), reader.u16()];
    if (kind === KIND.color && color >= 1 && color <= colors) order[color - 1] = channel;
    if (kind === KIND.alpha || kind === KIND.premultipliedAlpha) [order[colors], alphaKind] = [channel, kind];
  }
  if (order.some((channel) => channel >= count)) {
    throw corrupt(`expected the components ${order.join(", ")}, found only ${count}`);
  }
  return { model, order, alpha: alphaKind !== undefined, isPremultiplied: alphaKind === KIND.premultipliedAlpha };
}

export function channelsOf(contents: Contents, { components }: Frame): Channels {
  const table = findBox(contents.header, "pclr");
  if (!table) return arrange(contents, components.length);
  const reader = new ByteReader(table);
  const [entries, columns] = [reader.u16(), reader.u8()];
  if (components.length > 1 || reader.bytes(columns).some((bits) => bits + 1 !== SAMPLE_BITS.u8)) {
    throw unsupported("a JPEG 2000 palette is supported only with one component and 8-bit colours");
  }
  const { model, order, alpha } = arrange(contents, columns);
  if (model === "cmyk" || contents.space === SPACE.ycc) throw unsupported("a JPEG 2000 palette must be RGB or grey");
  const palette = new Uint8Array(entries * PALETTE_ENTRY_LENGTH);
  for (let entry = 0; entry < entries; entry++) {
    const stored = reader.bytes(columns);
    const [first, ...rest] = order.map((column) => stored[column]);
    const color = model === "gray" ? [first, first, first, ...rest] : [first, ...rest];
    palette.set(alpha ? color : [...color, SAMPLE_MAX.u8], entry * PALETTE_ENTRY_LENGTH);
  }
  return { model: "palette", order: [0], alpha, isPremultiplied: false, palette };
}

/** The box that marks the last component as alpha, if it is. */
export function definitionBoxes(layout: Layout): Uint8Array[] {
  if (!layout.alpha) return [];
  const colors = colorChannelCount(layout);
  const body = new ByteWriter().u16(colors + 1);
  for (let color = 0; color < colors; color++) {
    body
      .u16(color)
      .u16(KIND.color)
      .u16(color + 1);
  }
  return [makeBox("cdef", body.u16(colors).u16(KIND.alpha).u16(WHOLE_IMAGE))];
}

/** Boxes that make a file show only these components: an unused palette, and a map that takes each as it is. */
export function selectionBoxes(chosen: readonly number[], depth: number): Uint8Array[] {
  const palette = new ByteWriter().u16(1).u8(chosen.length);
  palette.fill(chosen.length, depth - 1).fill(chosen.length * Math.ceil(depth / SAMPLE_BITS.u8));
  const map = new ByteWriter();
  for (const component of chosen) map.u16(component).u16(0);
  return [makeBox("pclr", palette), makeBox("cmap", map)];
}
