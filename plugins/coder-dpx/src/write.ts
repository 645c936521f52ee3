import {
  type ByteOrder,
  type ByteSink,
  type Context,
  type Image,
  SAMPLE_MAX,
  type Samples,
  settings,
  unsupported,
  usage,
} from "@pixelwright/core";
import { conform, packWords, remember, rowsOf, toRequestedType, type WordPacking } from "@pixelwright/pixels";
import {
  COMPONENTS,
  type Element,
  INTEGER_DEPTHS,
  isChroma,
  isVideo,
  levelsOf,
  PACKING,
  pixelOrder,
  pixelsInGroup,
  samplesInRow,
  TRANSFER,
  usualRowBytes,
  videoCodes,
  wordPackingOf,
} from "./element.js";
import { encodeHeader } from "./header.js";
import { bitsPerSample, packingMethod } from "./settings.js";

/** The standard advises starting the pixels on a block of this size. */
const DATA_OFFSET = 8192;
const LARGEST_FILE = 2 ** 32 - 1;
const TRANSFERS: Readonly<Record<string, number>> = {
  CineonLog: TRANSFER.printingDensity,
  Rec601YCbCr: TRANSFER.rec601M,
  YCbCr: TRANSFER.rec601M,
  Rec709YCbCr: TRANSFER.rec709,
};
const CHANNEL_OF: Readonly<Record<string, number>> = { R: 0, G: 1, B: 2, Y: 0, U: 1, V: 2 };

export async function write([original]: readonly Image[], sink: ByteSink, context: Context): Promise<void> {
  const storedTransfer = TRANSFERS[original.metadata.colorspace ?? ""];
  // A colour space that DPX can name is stored as it is.
  const typed = storedTransfer
    ? original.withMetadata({ colorspace: undefined })
    : await toRequestedType(original, context);
  // Grey with alpha takes two elements, of which most readers know only the first, so it is usually RGBA.
  const keepsGray = !typed.layout.alpha || context.setting(settings.interlace) === "Plane";
  const image = await conform(
    typed,
    { models: keepsGray ? ["rgb", "gray"] : ["rgb"], samples: ["u16"], alpha: true },
    context,
  );
  const transfer = storedTransfer ?? TRANSFER.linear;
  const bits = chooseBits(typed, context);
  const order = headerOrder(context);
  const { width, height } = image;
  let offset = DATA_OFFSET;
  const parts = chooseComponents(image, isVideo({ transfer }), context).map((components) => {
    const element = describeElement(components, { bits, transfer, offset }, context);
    const packing = wordPackingOf(element, pixelOrder(order, context), context);
    offset += height * usualRowBytes(samplesInRow(element, width), packing);
    return { element, packing };
  });
  if (offset > LARGEST_FILE) throw unsupported(`a DPX file has at most 4 GiB, and this one needs ${offset} bytes`);
  const { orientation, attributes } = image.metadata;
  const elements = parts.map(({ element }) => element);
  await sink.write(encodeHeader({ order, width, height, fileBytes: offset, orientation, attributes, elements }));
  const pixels = parts.length > 1 ? remember(image, context) : image;
  for (const { element, packing } of parts) await writeElement(pixels, element, packing, sink);
}

function headerOrder(context: Context): ByteOrder {
  const endian = context.setting(settings.endian) ?? "MSB";
  return endian === "MSB" ? "big" : "little";
}

function chooseBits(image: Image, context: Context): number {
  const asked = context.setting(bitsPerSample);
  if (asked !== undefined && !INTEGER_DEPTHS.includes(asked)) {
    throw usage(`${bitsPerSample.name}: expected one of ${INTEGER_DEPTHS.join(", ")}, found ${asked}`);
  }
  const depth = context.setting(settings.depth) ?? image.depth;
  return asked ?? INTEGER_DEPTHS.find((bits) => bits >= depth) ?? Math.max(...INTEGER_DEPTHS);
}

/** The components of each element. */
function chooseComponents({ layout, width }: Image, isYCbCr: boolean, context: Context): string[] {
  const alpha = layout.alpha ? "A" : "";
  if (layout.model === "gray") return [...`Y${alpha}`];
  const isPlanar = context.setting(settings.interlace) === "Plane";
  if (!isYCbCr) return isPlanar ? [...`RGB${alpha}`] : [`RGB${alpha}`];
  if (!halvesChroma(width, context)) return [`UYV${alpha}`];
  return isPlanar ? ["Y", "UV", ...alpha] : [`UY${alpha}VY${alpha}`];
}

function halvesChroma(width: number, context: Context): boolean {
  const factor = context.setting(settings.samplingFactor) ?? "1x1";
  if (/^(1x1|4:4:4)/.test(factor)) return false;
  if (!/^(2x1|4:2:2)/.test(factor)) {
    throw unsupported(`expected a DPX sampling factor of 4:4:4 or 4:2:2, found ${factor}`);
  }
  if (width % 2 === 1) throw unsupported(`4:2:2 sampling needs an even width, and this image's is ${width}`);
  return true;
}

function describeElement(
  components: string,
  common: Pick<Element, "bits" | "transfer" | "offset">,
  context: Context,
): Element {
  const { bits } = common;
  const descriptor = Number(Object.keys(COMPONENTS).find((code) => COMPONENTS[Number(code)] === components));
  const packing = bits === 10 || bits === 12 ? PACKING[context.setting(packingMethod)] : PACKING.packed;
  const codes = isVideo(common) && components !== "A" ? videoCodes(bits) : { low: 0, high: 2 ** bits - 1 };
  return { ...common, ...codes, descriptor, packing, rowPadding: 0 };
}

async function writeElement(image: Image, element: Element, packing: WordPacking, sink: ByteSink): Promise<void> {
  const codes = new Uint16Array(samplesInRow(element, image.width));
  const bytes = new Uint8Array(usualRowBytes(codes.length, packing));
  for await (const row of rowsOf(image)) {
    fillCodes(row, image.channels, element, codes);
    packWords(codes, bytes, packing);
    await sink.write(bytes);
  }
}

function fillCodes(row: Samples, channels: number, element: Element, codes: Uint16Array): void {
  const components = COMPONENTS[element.descriptor];
  const pixels = pixelsInGroup(components);
  for (const [position, component] of [...components].entries()) {
    const { zero, span } = levelsOf(element, component);
    const scale = span / SAMPLE_MAX.u16;
    const isSecondPixel = components.indexOf(component) < position;
    const isHalved = pixels > 1 && isChroma(component);
    let at = (CHANNEL_OF[component] ?? channels - 1) + (isSecondPixel ? channels : 0);
    for (let out = position; out < codes.length; out += components.length, at += pixels * channels) {
      codes[out] = Math.round(zero + (isHalved ? smoothed(row, at, channels) : row[at]) * scale);
    }
  }
}

/** A triangle filter centred on the even pixel, where halved chroma lies. */
function smoothed(row: Samples, at: number, channels: number): number {
  const neighbours = (row[at < channels ? at : at - channels] + row[at + channels]) / 2;
  return (row[at] + neighbours) / 2;
}
