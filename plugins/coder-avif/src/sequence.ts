// libavif's binding decodes one picture and keeps no state. But libaom, given several frames at once, returns the last.
// So each frame of an animation becomes a still picture that holds every sample since the key frame before it.
import { type Box, findBox } from "@pixelwright/compress";
import {
  ByteWriter,
  type Context,
  concatBytes,
  corrupt,
  decodeLatin1,
  encodeLatin1,
  type Metadata,
  unsupported,
} from "@pixelwright/core";
import { required, VERSION_BYTES } from "./fields.js";
import { type Container, type Item, parseItems, type Reference } from "./parse-container.js";
import { parseTracks, type Track } from "./parse-tracks.js";

interface Frame {
  readonly timing: Pick<Metadata, "delay" | "iterations">;
  toStill(): Container;
}

export interface Sequence {
  /** Describes every frame. Its pictures have no data. */
  readonly container: Container;
  readonly frames: readonly Frame[];
}

const ALPHA_KIND = "urn:mpeg:mpegB:cicp:systems:auxiliary:alpha\0";
const BRANDS = encodeLatin1("avif\0\0\0\0avifmif1miaf");
const ESSENTIAL_PROPERTIES = ["av1C", "clap", "irot", "imir"];
const TICKS_PER_SECOND = 100;
/** What parts the frames of an AV1 stream, and a track leaves out (AV1 5.6). */
const TEMPORAL_DELIMITER = Uint8Array.of(0x12, 0);
/** The pixels that may be decoded only to reach other frames: a minute or two of work. */
const MOST_REPEATED_PIXELS = 2 ** 31;
/** A frame costs at least as much as one of this many pixels. */
const LEAST_FRAME_PIXELS = 2 ** 14;

function itemOf({ width, height, properties }: Track, id: number, ...more: Box[]): Item {
  const size = { type: "ispe", body: new ByteWriter().fill(VERSION_BYTES).u32(width).u32(height).toBytes() };
  const kept = properties.filter(({ type }) => type === "colr" || ESSENTIAL_PROPERTIES.includes(type));
  const all = [size, ...more, ...kept].map((box) => ({ ...box, essential: ESSENTIAL_PROPERTIES.includes(box.type) }));
  return { id, type: "av01", extents: [], properties: all };
}

function isAlphaOf(color: Track, { references, properties }: Track): boolean {
  const kind = findBox(properties, "auxi");
  return references.get("auxl") === color.id && (!kind || decodeLatin1(kind).includes("alpha"));
}

function stillOf(color: Track, alpha: Track | undefined, notes: readonly Item[]): Container {
  const primary = itemOf(color, 1);
  const items = [primary];
  const references: Reference[] = [];
  const attach = (item: Item, type: string): number => {
    const id = items.push({ ...item, id: items.length + 1 });
    references.push({ type, from: id, to: [primary.id] });
    return id;
  };
  if (alpha) {
    const kind = new ByteWriter().fill(VERSION_BYTES).latin1(ALPHA_KIND).toBytes();
    const id = attach(itemOf(alpha, 0, { type: "auxC", body: kind }), "auxl");
    if (color.references.has("prem")) references.push({ type: "prem", from: primary.id, to: [id] });
  }
  for (const note of notes) attach(note, "cdsc");
  return { brands: BRANDS, primary, items, references };
}

function streamUpTo({ samples }: Track, index: number): Uint8Array {
  const needed = samples.slice(samples[index].key, index + 1);
  return concatBytes(needed.flatMap(({ data }) => [TEMPORAL_DELIMITER, data]));
}

function repeatedPixels({ samples, width, height }: Track): number {
  const repeats = samples.reduce((sum, { key }, index) => sum + index - key, 0);
  return repeats * Math.max(LEAST_FRAME_PIXELS, width * height);
}

export function parseSequence(file: Uint8Array, boxes: readonly Box[], name: string, context: Context): Sequence {
  const tracks = parseTracks(required(boxes, "moov"), file, context.limits);
  const color = tracks.find(({ references }) => !references.has("auxl") && !references.has("thmb"));
  if (!color?.samples.length) throw unsupported("expected a track of frames in AV1, found none");
  const { samples, iterations, unitsPerSecond } = color;
  const alpha = tracks.find((track) => isAlphaOf(color, track));
  if (alpha && alpha.samples.length < samples.length) {
    throw corrupt(`expected alpha for ${samples.length} frames, found it for ${alpha.samples.length}`);
  }
  const meta = color.meta ?? findBox(boxes, "meta");
  const notes = meta ? parseItems(meta, file).filter(({ type }) => type === "Exif" || type === "mime") : [];
  const container = stillOf(color, alpha, notes);
  const coded = alpha ? [color, alpha] : [color];
  const isTooSlow = coded.some((track) => repeatedPixels(track) > MOST_REPEATED_PIXELS);
  if (isTooSlow) {
    context.warn(`${name}: only the first of ${samples.length} frames is read, since the key frames are too far apart`);
  }
  const frames = (isTooSlow ? samples.slice(0, 1) : samples).map(
    ({ duration }, index): Frame => ({
      timing: { delay: unitsPerSecond && (duration * TICKS_PER_SECOND) / unitsPerSecond, iterations },
      toStill() {
        const streams = coded.map((track) => streamUpTo(track, index));
        const items = container.items.map((item, at) => (streams[at] ? { ...item, extents: [streams[at]] } : item));
        return { ...container, items };
      },
    }),
  );
  return { container, frames };
}
