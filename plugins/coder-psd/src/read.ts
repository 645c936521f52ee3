import {
  type ByteSource,
  type Context,
  colorChannelCount,
  corrupt,
  Image,
  type Layout,
  type Metadata,
  SAMPLE_MAX,
} from "@pixelwright/core";
import {
  joinChannels,
  labToRgb,
  mapBands,
  PALETTE_ENTRY_LENGTH,
  parsePhotoshopResources,
  roundingFor,
  sampleTypeFor,
  solid,
  unpackPalette,
  withLayers,
} from "@pixelwright/pixels";
import { Cursor } from "./cursor.js";
import { COMPRESSION, HEADER_BYTES, type Header, isFloat, parseHeader } from "./header.js";
import {
  ATTRIBUTE,
  CHANNEL_ID,
  findLayerInfo,
  type Layer,
  NORMAL_BLEND,
  OPAQUE,
  readLayers,
  signedLayerCount,
} from "./layer-records.js";
import { withoutAnyMatte, withoutWhiteMatte } from "./matte.js";
import { compressionOf, planeImage } from "./planes.js";
import { metadataOf, namesExtraChannels, namesItsWriter, transparentIndex } from "./resources.js";

const COLOR_TABLE_BYTES = 768;

const isInverted = ({ model, bits }: Header): boolean => model === "cmyk" || bits === 1;

function layoutOf(header: Header, alpha: boolean): Layout {
  return { model: header.model, sample: sampleTypeFor(header), alpha };
}

export async function* read(source: ByteSource, context: Context): AsyncGenerator<Image> {
  const cursor = new Cursor(source);
  const header = parseHeader((await cursor.read(HEADER_BYTES)).data);
  const colorTable = await cursor.section();
  const resources = parsePhotoshopResources(await (await cursor.section()).all());
  const layerInfo = await findLayerInfo(await cursor.section(header.large), header);
  const merged = cursor.take(cursor.remaining);
  const metadata = {
    ...metadataOf(resources),
    ...(isFloat(header) && { gamma: 1 }),
    compression: await compressionName(merged),
  };
  if (header.model === "palette") {
    yield (await indexedImage(merged, header, colorTable, transparentIndex(resources), context)).withMetadata(metadata);
    return;
  }
  // An extra channel may be a saved selection or a spot colour, which Photoshop always names. Other writers add an
  // unnamed one for transparency, and do not mark the count of layers.
  const extraIsAlpha = (await signedLayerCount(layerInfo)) < 0 || !namesExtraChannels(resources);
  const unmatte = namesItsWriter(resources) ? withoutWhiteMatte : withoutAnyMatte;
  yield unmatte(mergedImage(merged, header, extraIsAlpha, context)).withMetadata(metadata);
  for await (const layer of readLayers(layerInfo, header)) {
    // Groups, adjustments and empty layers have no pixels.
    if (layer.width <= 0 || layer.height <= 0) continue;
    yield layerImage(layer, header, context).withMetadata({ ...metadata, ...describeLayer(layer, header) });
  }
}

async function compressionName(merged: ByteSource): Promise<string> {
  const compression = await compressionOf(merged);
  if (compression === COMPRESSION.raw) return "None";
  return compression === COMPRESSION.runLength ? "RLE" : "Zip";
}

async function indexedImage(
  source: ByteSource,
  header: Header,
  colorTable: ByteSource,
  transparent: number | undefined,
  context: Context,
): Promise<Image> {
  const palette = unpackPalette(await colorTable.read(0, COLOR_TABLE_BYTES), "rgb", { planar: true });
  if (transparent !== undefined) palette[(transparent + 1) * PALETTE_ENTRY_LENGTH - 1] = 0;
  const indexes = planeImage({ ...header, source, header, count: header.channels }, 0, false, context);
  return new Image({ ...indexes, layout: layoutOf(header, transparent !== undefined), palette });
}

function mergedImage(source: ByteSource, header: Header, extraIsAlpha: boolean, context: Context): Image {
  const colors = colorChannelCount(layoutOf(header, false));
  if (header.channels < colors) throw corrupt(`expected at least ${colors} channels, found ${header.channels}`);
  const run = { ...header, source, header, count: header.channels };
  const planes = Array.from({ length: colors }, (_, index) => planeImage(run, index, isInverted(header), context));
  const alpha = extraIsAlpha && header.channels > colors;
  if (alpha) planes.push(planeImage(run, colors, false, context));
  return inRgb(joinChannels(planes, layoutOf(header, alpha), context), header);
}

function layerImage(layer: Layer, header: Header, context: Context): Image {
  const planes = Array.from({ length: colorChannelCount(layoutOf(header, false)) }, (_, id) => {
    const source = layer.channels.get(id);
    if (!source) throw corrupt(`the layer ${JSON.stringify(layer.name)} lacks channel ${id}`);
    return planeImage({ ...layer, source, header, count: 1 }, 0, isInverted(header), context);
  });
  const alpha = coverageOf(layer, header, context);
  return inRgb(
    joinChannels(alpha ? [...planes, alpha] : planes, layoutOf(header, alpha !== undefined), context),
    header,
  );
}

function inRgb(image: Image, { isLab }: Header): Image {
  if (!isLab) return image;
  const bands = mapBands(image, image, (source, target) => {
    target.set(source);
    labToRgb(target, image.channels);
  });
  return image.derive({ bands });
}

/** The layer's transparency, times its mask and its opacity. */
function coverageOf(layer: Layer, header: Header, context: Context): Image | undefined {
  const layout: Layout = { ...layoutOf(header, false), model: "gray" };
  const level = (value: number): Image => solid(layer, { red: value, green: value, blue: value, alpha: 1 }, layout);
  const factors: Image[] = [];
  const [alphaData, maskData] = [layer.channels.get(CHANNEL_ID.alpha), layer.channels.get(CHANNEL_ID.mask)];
  if (alphaData) factors.push(planeImage({ ...layer, source: alphaData, header, count: 1 }, 0, false, context));
  if (layer.opacity < OPAQUE) factors.push(level(layer.opacity / OPAQUE));
  const { mask } = layer;
  if (mask && maskData) {
    const parts = [];
    if (mask.width > 0 && mask.height > 0) {
      context.limits.checkSize(mask.width, mask.height);
      const image = planeImage({ ...mask, source: maskData, header, count: 1 }, 0, false, context);
      parts.push({ image, x: mask.x - layer.x, y: mask.y - layer.y });
    }
    factors.push(withLayers(level(mask.outside / OPAQUE), parts, "Copy", context));
  }
  return factors.length > 0 ? factors.reduce((a, b) => multiply(a, b, context)) : undefined;
}

function multiply(a: Image, b: Image, context: Context): Image {
  const max = SAMPLE_MAX[a.layout.sample];
  const bias = roundingFor(a.layout.sample);
  const bands = mapBands(joinChannels([a, b], { ...a.layout, alpha: true }, context), a, (pairs, target) => {
    for (let at = 0; at < target.length; at++) target[at] = (pairs[2 * at] * pairs[2 * at + 1]) / max + bias;
  });
  return a.rearrange({ bands });
}

function describeLayer({ x, y, name, blendMode, hidden }: Layer, { width, height }: Header): Partial<Metadata> {
  const attributes = new Map<string, string>();
  if (name) attributes.set("label", name);
  if (blendMode !== NORMAL_BLEND) attributes.set(ATTRIBUTE.blendMode, blendMode.trimEnd());
  if (hidden) attributes.set(ATTRIBUTE.hidden, "true");
  return { attributes, page: { x, y, width, height } };
}
