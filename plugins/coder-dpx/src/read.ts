import {
  type ByteSource,
  type Context,
  Image,
  type Layout,
  SAMPLE_MAX,
  type Samples,
  sampleTypeOf,
  unsupported,
} from "@pixelwright/core";
import {
  bandsFromRows,
  clamp,
  convertLayout,
  packedLength,
  sampleTypeFor,
  unpackSamples,
  unpackWords,
} from "@pixelwright/pixels";
import { CREATOR } from "./attributes.js";
import {
  alignRow,
  COMPONENTS,
  type Element,
  isChroma,
  type Levels,
  levelsOf,
  pixelOrder,
  pixelsInGroup,
  samplesInRow,
  TRANSFER,
  usualRowBytes,
  wordPackingOf,
} from "./element.js";
import { GENERIC_BYTES, HEADER_BYTES, type Header, parseHeader } from "./header.js";
import { colorspace } from "./settings.js";

type Codes = Uint16Array | Float32Array;
/** Starts a pass, and returns the function that gives a row's codes. */
type OpenElement = () => (y: number) => Promise<Codes>;

/** Where one of the image's channels lies among an element's codes. */
interface Channel extends Levels {
  readonly element: Element;
  readonly first: number;
  readonly step: number;
  /** Whether there is one code for every two pixels. */
  readonly halved: boolean;
}

const CHANNEL_SETS = ["RGB", "YUV", "Y"];
const FLOAT_DEPTHS = [32, 64];
const DESCRIPTOR = { luma: 6 };
const ROUNDING = 0.5;
/** Descriptors up to this one, which is depth, stand for a single component. */
const LAST_LONE_DESCRIPTOR = 8;

const isFloat = ({ bits }: Element): boolean => FLOAT_DEPTHS.includes(bits);

export async function* read(source: ByteSource, context: Context): AsyncGenerator<Image> {
  source.expect(0, GENERIC_BYTES);
  const header = parseHeader(await source.peek(0, HEADER_BYTES));
  const { width, height, orientation, attributes } = header;
  const elements = usableElements(header.elements);
  const present = elements.map(({ descriptor }) => COMPONENTS[descriptor]).join("");
  const colors = CHANNEL_SETS.find((set) => [...set].every((component) => present.includes(component)));
  if (!colors) {
    throw unsupported(
      `DPX elements with the descriptors ${header.elements.map((element) => element.descriptor).join(", ")} are not supported`,
    );
  }
  const alpha = present.includes("A");
  const channels = [...colors, ...(alpha ? "A" : "")].map((component) => findChannel(elements, component, header));
  const depth = Math.max(...channels.map(({ element }) => element.bits));
  const layout: Layout = { model: colors.length > 1 ? "rgb" : "gray", sample: sampleTypeFor({ bits: depth }), alpha };
  const used = [...new Set(channels.map(({ element }) => element))];
  const openers = used.map((element) => elementOpener(source, element, header, context));
  const shape = { width, height, layout };
  const bands = bandsFromRows(shape, () => {
    const readers = openers.map((open) => open());
    return async (row, y) => {
      for (const [index, element] of used.entries()) {
        const codes = await readers[index](y);
        for (const [position, channel] of channels.entries()) {
          if (channel.element === element) fillChannel(codes, channel, row.subarray(position), channels.length);
        }
      }
    };
  });
  const image = new Image({ ...shape, bands, depth, metadata: { orientation, attributes } });
  const space = context.setting(colorspace) ?? impliedSpace(channels[0].element, colors);
  const isPlain = space === "RGB" || (layout.model === "gray" && space !== "CineonLog");
  yield isPlain ? image : convertLayout(image, { model: "rgb" }).withMetadata({ colorspace: space });
}

/** Elements such as depth are left out, unless a single component is all there is, which is then shown as grey. */
function usableElements(elements: readonly Element[]): Element[] {
  const [first] = elements;
  const isLoneComponent =
    elements.length === 1 && first.descriptor <= LAST_LONE_DESCRIPTOR && COMPONENTS[first.descriptor] !== "UV";
  if (isLoneComponent) return [{ ...first, descriptor: DESCRIPTOR.luma }];
  return elements.filter(({ descriptor }) => descriptor in COMPONENTS);
}

function impliedSpace({ transfer }: Element, colors: string): string {
  if (colors !== "YUV") return transfer === TRANSFER.printingDensity ? "CineonLog" : "RGB";
  return transfer >= TRANSFER.rec601 && transfer <= TRANSFER.pal ? "Rec601YCbCr" : "Rec709YCbCr";
}

function findChannel(elements: readonly Element[], component: string, { attributes }: Header): Channel {
  const [element] = elements.filter(({ descriptor }) => COMPONENTS[descriptor].includes(component));
  const components = COMPONENTS[element.descriptor];
  const halved = isChroma(component) && pixelsInGroup(components) > 1;
  const step = halved ? components.length : components.length / pixelsInGroup(components);
  const { zero, span } = isFloat(element) ? { zero: 0, span: 1 } : levelsOf(element, component);
  // GraphicsMagick alone stores opacity, in which 0 is opaque.
  const isOpacity = component === "A" && attributes.get(CREATOR)?.startsWith("GraphicsMagick");
  const levels = isOpacity ? { zero: zero + span, span: -span } : { zero, span };
  return { element, first: components.indexOf(component), step, halved, ...levels };
}

function elementOpener(source: ByteSource, element: Element, header: Header, context: Context): OpenElement {
  const { bits, offset } = element;
  const order = pixelOrder(header.order, context);
  const samples = samplesInRow(element, header.width);
  const packing = isFloat(element) ? undefined : wordPackingOf(element, order, context);
  const length = packing ? usualRowBytes(samples, packing) : packedLength(samples, bits);
  const stride = strideOf(length, element, header) + element.rowPadding;
  source.expect(offset, (header.height - 1) * stride + length);
  return () => {
    const own = source.slice(offset);
    const codes = packing ? new Uint16Array(samples) : new Float32Array(samples);
    return async (y) => {
      const bytes = await own.read(y * stride, length);
      if (packing) unpackWords(bytes, codes as Uint16Array, packing);
      else unpackSamples(bytes, codes, { bits, order, float: true });
      return codes;
    };
  };
}

/** Only the room that an element takes shows whether its rows of 16-bit words were padded to 32 bits. */
function strideOf(length: number, { offset, rowPadding }: Element, { elements, fileBytes, height }: Header): number {
  const end = Math.min(fileBytes, ...elements.map((other) => other.offset).filter((start) => start > offset));
  return end - offset === (alignRow(length) + rowPadding) * height ? alignRow(length) : length;
}

/** Halved chroma lies on the even pixels, and the odd ones take the mean of their neighbours. */
function fillChannel(codes: Codes, { first, step, halved, zero, span }: Channel, row: Samples, channels: number): void {
  const type = sampleTypeOf(row);
  const max = SAMPLE_MAX[type];
  const scale = max / span;
  for (let x = 0, out = 0; out < row.length; x++, out += channels) {
    const at = first + (halved ? x >> 1 : x) * step;
    const isBetween = halved && x % 2 === 1 && at + step < codes.length;
    const value = ((isBetween ? (codes[at] + codes[at + step]) / 2 : codes[at]) - zero) * scale;
    row[out] = type === "f32" ? value : clamp(value + ROUNDING, 0, max);
  }
}
