// "The Layer structure", and the tree that groups make of the layers.
import { ByteReader, type Context, corrupt, type Rectangle, type Size } from "@pixelwright/core";
import { clamp } from "@pixelwright/pixels";
import {
  type Document,
  PROPERTY,
  type Properties,
  propertyReader,
  readPointer,
  readProperties,
  readText,
} from "./document.js";
import { type Mode, modeOf } from "./modes.js";

export interface Layer extends Rectangle {
  readonly kind: "rgb" | "gray" | "indexed";
  readonly alpha: boolean;
  /** From 0 to 1. */
  readonly opacity: number;
  readonly mode: Mode;
  /** The offsets of their hierarchies. */
  readonly pixels: number;
  readonly mask: number | undefined;
  /** A group's visible layers, from the bottom up. */
  readonly children: Layer[] | undefined;
}

const KINDS = ["rgb", "gray", "indexed"] as const;
const OPAQUE = 255;
const INDEX_BYTES = 4;
const SIZE_BYTES = 8;
const FIRST_VERSION_WITH_EFFECTS = 20;
const DEEPEST_NESTING = 100;

interface LayerHead extends Size {
  readonly type: number;
  readonly name: string;
  readonly properties: Properties;
  /** It stands at the layer's pointers. */
  readonly reader: ByteReader;
}

function* layerHeads({ bytes, layerOffsets }: Document): Generator<LayerHead> {
  let unread = bytes.length;
  for (const offset of layerOffsets) {
    const reader = new ByteReader(bytes).seek(offset);
    const [width, height, type, name] = [reader.u32(), reader.u32(), reader.u32(), readText(reader)];
    const properties = readProperties(reader);
    unread -= reader.position - offset;
    if (unread < 0) throw corrupt("its layers hold more than the whole file does");
    yield { width, height, type, name, properties, reader };
  }
}

/** The visible layers, from the bottom up. */
export function visibleLayers(document: Document, context: Context): Layer[] {
  context.limits.check("frames", document.layerOffsets.length);
  // The list for each depth of nesting, where a hidden group has none. A group comes just before its members.
  const open: (Layer[] | undefined)[] = [[]];
  for (const { reader, width, height, type, name, properties } of layerHeads(document)) {
    const depth = Math.max(0, Math.floor((properties.get(PROPERTY.itemPath)?.length ?? 0) / INDEX_BYTES) - 1);
    if (depth >= open.length || depth > DEEPEST_NESTING) {
      throw corrupt(`the layer ${JSON.stringify(name)} is in no group`);
    }
    open.length = depth + 1;
    const isVisible = open[depth] !== undefined && propertyReader(properties, PROPERTY.visible)?.u32() !== 0;
    const children = isVisible && properties.has(PROPERTY.group) ? [] : undefined;
    if (properties.has(PROPERTY.group)) open.push(children);
    if (!isVisible) continue;
    const kind = KINDS[type >> 1];
    if (!kind) throw corrupt(`expected a layer type from 0 to 5, found ${type}`);
    context.limits.checkSize(width, height);
    const { hasEffects, ...pointers } = readPointers(reader, properties, document);
    if (hasEffects) context.warn(`the effects on the layer ${JSON.stringify(name)} are not applied`);
    const mode = modeOf(properties, kind === "indexed");
    const shape = { width, height, kind, alpha: type % 2 === 1 };
    open[depth]?.unshift({ ...shape, ...pointers, ...appearanceOf(properties), mode, children });
  }
  return open[0] ?? [];
}

function readPointers(
  reader: ByteReader,
  properties: Properties,
  document: Document,
): Pick<Layer, "pixels" | "mask"> & { hasEffects: boolean } {
  const [pixels, maskOffset] = [readPointer(reader, document), readPointer(reader, document)];
  const hasEffects = document.version >= FIRST_VERSION_WITH_EFFECTS && readPointer(reader, document) !== 0;
  const usesMask = maskOffset !== 0 && propertyReader(properties, PROPERTY.applyMask)?.u32() !== 0;
  return { pixels, hasEffects, mask: usesMask ? maskHierarchy(document, maskOffset) : undefined };
}

function appearanceOf(properties: Properties): Pick<Layer, "x" | "y" | "opacity"> {
  const offsets = propertyReader(properties, PROPERTY.offsets);
  const coarse = (propertyReader(properties, PROPERTY.opacity)?.u32() ?? OPAQUE) / OPAQUE;
  const opacity = clamp(propertyReader(properties, PROPERTY.floatOpacity)?.f32() ?? coarse, 0, 1);
  return { x: offsets?.i32() ?? 0, y: offsets?.i32() ?? 0, opacity };
}

/** A mask is a channel: a size, a name and properties, and then its pixels. */
function maskHierarchy(document: Document, offset: number): number {
  const reader = new ByteReader(document.bytes).seek(offset + SIZE_BYTES);
  readText(reader);
  readProperties(reader);
  return readPointer(reader, document);
}
