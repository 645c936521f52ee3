import { PackBitsEncoder, transformBytes } from "@pixelwright/compress";
import {
  type ByteSink,
  ByteWriter,
  type Context,
  colorChannelCount,
  type Image,
  SAMPLE_BITS,
  unsupported,
} from "@pixelwright/core";
import {
  chooseCompression,
  commonLayout,
  conform,
  convertLayout,
  packedLength,
  packedRows,
  toRequestedType,
} from "@pixelwright/pixels";
import { COMPRESSION, encodeHeader, type Header, largestSide } from "./header.js";
import { ATTRIBUTE, CHANNEL_ID, encodeLength, encodeRecord, NORMAL_BLEND, OPAQUE } from "./layer-records.js";
import { withWhiteMatte } from "./matte.js";
import { encodeResources } from "./resources.js";

/** One channel's rows, and the table of their lengths, which is empty without compression. */
interface Plane {
  readonly table: ByteWriter;
  readonly rows: ByteWriter;
}

interface Plan {
  readonly header: Header;
  readonly compression: number;
}

const ACCEPTED = { models: ["rgb", "gray", "cmyk"], samples: ["u8", "u16"], alpha: true } as const;
const LONGEST_SHORT_ROW = 0xffff;
const ALL_BITS = 0xff;

const totalLength = (parts: readonly Uint8Array[]): number => parts.reduce((total, part) => total + part.length, 0);

export async function write(
  originals: readonly Image[],
  sink: ByteSink,
  context: Context,
  format: string,
): Promise<void> {
  const large = format === "PSB";
  const [merged, ...others] = await inOneLayout(originals, context);
  for (const { width, height } of [merged, ...others]) {
    if (Math.max(width, height) <= largestSide(large)) continue;
    throw unsupported(
      `a ${format} image has at most ${largestSide(large)} pixels a side, and this one is ${width}x${height}`,
    );
  }
  const { width, height, channels, layout } = merged;
  const header = { large, width, height, channels, bits: SAMPLE_BITS[layout.sample], model: layout.model };
  const usesRuns = chooseCompression(["RLE", "None"], "PSD", context) === "RLE";
  const plan = { header, compression: usesRuns ? COMPRESSION.runLength : COMPRESSION.raw };
  // Photoshop shows transparency only in a layer.
  const layers = others.length === 0 && layout.alpha ? [merged.withMetadata({ page: undefined })] : others;
  const resources = encodeResources(merged.metadata);
  const layerSection = await encodeLayers(layers, layout.alpha, plan, context);
  const planes = await encodePlanes(withWhiteMatte(merged), plan, context);
  const parts = [
    encodeHeader(header),
    encodeLength(0, false), // No colour table.
    encodeLength(resources.length, false),
    resources,
    encodeLength(totalLength(layerSection), large),
    ...layerSection,
    ...planeRun(planes, plan),
  ];
  for (const part of parts) await sink.write(part);
}

/** A document has one colour mode and one depth. */
async function inOneLayout(originals: readonly Image[], context: Context): Promise<Image[]> {
  const images: Image[] = [];
  for (const image of originals) images.push(await conform(await toRequestedType(image, context), ACCEPTED, context));
  const { model, sample } = commonLayout(images);
  return images.map((image) => convertLayout(image, { model, sample }));
}

async function encodeLayers(
  layers: readonly Image[],
  mergedHasAlpha: boolean,
  plan: Plan,
  context: Context,
): Promise<Uint8Array[]> {
  if (layers.length === 0) return [];
  const records = new ByteWriter().u16(mergedHasAlpha ? -layers.length : layers.length);
  const pixels: Uint8Array[] = [];
  for (const [index, layer] of layers.entries()) {
    const lengths = new Map<number, number>();
    for (const [channel, plane] of (await encodePlanes(layer, plan, context)).entries()) {
      const run = planeRun([plane], plan);
      lengths.set(channel < colorChannelCount(layer.layout) ? channel : CHANNEL_ID.alpha, totalLength(run));
      pixels.push(...run);
    }
    const { width, height } = layer;
    const { attributes, page: { x, y } = { x: 0, y: 0 } } = layer.metadata;
    const blendMode =
      attributes.get(ATTRIBUTE.blendMode)?.padEnd(NORMAL_BLEND.length).slice(0, NORMAL_BLEND.length) ?? NORMAL_BLEND;
    const name = attributes.get("label") ?? `Layer ${index + 1}`;
    const hidden = attributes.get(ATTRIBUTE.hidden) === "true";
    records.bytes(
      encodeRecord({ x, y, width, height, lengths, name, blendMode, hidden, opacity: OPAQUE }, plan.header),
    );
  }
  const info = [records.toBytes(), ...pixels];
  info.push(new Uint8Array(totalLength(info) % 2));
  const noGlobalMask = encodeLength(0, false);
  return [encodeLength(totalLength(info), plan.header.large), ...info, noGlobalMask];
}

function planeRun(planes: readonly Plane[], { compression }: Plan): Uint8Array[] {
  const code = new ByteWriter().u16(compression).toBytes();
  return [code, ...planes.map(({ table }) => table.toBytes()), ...planes.map(({ rows }) => rows.toBytes())];
}

/** Lengths come before what they measure, so the compressed planes wait in memory. */
async function encodePlanes(image: Image, { header, compression }: Plan, context: Context): Promise<Plane[]> {
  const rowBytes = packedLength(image.width, header.bits);
  context.limits.check("memory", rowBytes * image.height * image.channels);
  const planes = Array.from({ length: image.channels }, () => ({ table: new ByteWriter(), rows: new ByteWriter() }));
  const inks = header.model === "cmyk" ? colorChannelCount(image.layout) : 0;
  const encoder = compression === COMPRESSION.runLength ? new PackBitsEncoder() : undefined;
  for await (const bytes of packedRows(image, { bits: header.bits, planar: "row" }, context)) {
    for (let at = 0; at < bytes.length; at += rowBytes) {
      const channel = (at / rowBytes) % image.channels;
      const plain = bytes.subarray(at, at + rowBytes);
      addRow(planes[channel], channel < inks ? plain.map((byte) => byte ^ ALL_BITS) : plain, encoder, header);
    }
  }
  return planes;
}

function addRow({ table, rows }: Plane, row: Uint8Array, encoder: PackBitsEncoder | undefined, header: Header): void {
  const stored = encoder ? transformBytes(encoder, row) : row;
  rows.bytes(stored);
  if (!encoder) return;
  if (header.large) table.u32(stored.length);
  else if (stored.length <= LONGEST_SHORT_ROW) table.u16(stored.length);
  else throw unsupported("a compressed row is too long for PSD; write PSB, or use -compress None");
}
