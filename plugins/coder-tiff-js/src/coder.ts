import {
  allocateSamples,
  type Coder,
  type ColorModel,
  type Context,
  corrupt,
  Image,
  type ImageShape,
  type Metadata,
  type Palette,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  unsupported,
} from "@pixelwright/core";
import { bandsOfSamples, rowLengthOf, sampleTypeFor, unpackPalette } from "@pixelwright/pixels";
import { decode, type TiffIfd } from "tiff";
import { checkDirectories } from "./directories.js";
import { checkStrips } from "./strips.js";

const WHITE_IS_ZERO = 0;
const UNCOMPRESSED = 1;
const PROFILE_TAGS = { icc: 34675, xmp: 700, iptc: 33723, exif: 34665 };
const NO_PREDICTOR = 1;
const HORIZONTAL_PREDICTOR = 2;
const SAMPLE_FORMAT = { unsigned: 1, float: 3 };
const MODELS: readonly (ColorModel | undefined)[] = ["gray", "gray", "rgb", "palette"];
const UNITS = [undefined, "none", "inch", "centimeter"] as const;
/** The most that each compression the library has can expand its data. */
const EXPANSIONS: Record<number, number | undefined> = { 1: 1, 5: 2731, 8: 1032, 32946: 1032 };
const BYTE_BITS = 8;
const RGB_CHANNELS = 3;
const UNSIGNED_DEPTHS = [1, 8, 16];

const colorsOf = (page: TiffIfd): number => (MODELS[page.type] === "rgb" ? RGB_CHANNELS : 1);
const hasAlpha = (page: TiffIfd): boolean => page.samplesPerPixel > colorsOf(page);
const valuesOf = (page: TiffIfd, tag: string): number[] => {
  const value = page.get(tag) ?? [];
  return typeof value === "number" ? [value] : [...value];
};

/** What the library fails on, or would misread without a word. */
const REFUSALS: Record<string, (page: TiffIfd) => boolean> = {
  tiles: (page) => page.tiled,
  "separate planes": (page) => page.planarConfiguration !== 1 && page.samplesPerPixel > 1,
  "reversed bit order": (page) => page.fillOrder !== 1,
  "turned pictures": (page) => (page.orientation ?? 1) !== 1,
  "this colour model": (page) => MODELS[page.type] === undefined,
  "this compression": (page) => EXPANSIONS[page.compression] === undefined,
  "this predictor": (page) =>
    page.predictor > (page.compression === UNCOMPRESSED ? NO_PREDICTOR : HORIZONTAL_PREDICTOR),
  "associated alpha with a stated largest sample": (page) =>
    page.associatedAlpha && valuesOf(page, "MaxSampleValue").length > 0,
  "these extra samples": (page) => page.samplesPerPixel !== colorsOf(page) + (hasAlpha(page) ? 1 : 0),
  "alpha with this colour model": (page) =>
    hasAlpha(page) && (page.type === WHITE_IS_ZERO || MODELS[page.type] === "palette"),
  "samples of several sizes": (page) => new Set(valuesOf(page, "BitsPerSample")).size > 1,
  "this kind of sample": (page) => {
    const [format = SAMPLE_FORMAT.unsigned] = valuesOf(page, "SampleFormat");
    if (format === SAMPLE_FORMAT.unsigned) return !UNSIGNED_DEPTHS.includes(page.bitsPerSample);
    return (
      format !== SAMPLE_FORMAT.float ||
      page.bitsPerSample !== SAMPLE_BITS.f32 ||
      page.type === WHITE_IS_ZERO ||
      MODELS[page.type] === "palette" ||
      page.associatedAlpha
    );
  },
};

function paletteOf(page: TiffIfd): Palette {
  const levels = Uint16Array.from(valuesOf(page, "ColorMap"));
  if (levels.length !== RGB_CHANNELS * 2 ** page.bitsPerSample) throw corrupt("expected a colour for every index");
  return unpackPalette(levels, "rgb", { planar: true });
}

function shapeOf(page: TiffIfd): ImageShape {
  for (const [feature, isPresent] of Object.entries(REFUSALS)) {
    if (isPresent(page))
      throw unsupported(`the tiff-js provider does not read ${feature}; use @pixelwright/coder-tiff`);
  }
  const model = MODELS[page.type] ?? "gray";
  const layout = { model, sample: sampleTypeFor({ bits: page.bitsPerSample }), alpha: hasAlpha(page) };
  return { width: page.width, height: page.height, layout, palette: model === "palette" ? paletteOf(page) : undefined };
}

function metadataOf({ xResolution: x, yResolution: y, resolutionUnit, imageDescription }: TiffIfd): Partial<Metadata> {
  const resolution = x > 0 && y > 0 ? { x, y, unit: UNITS[resolutionUnit] ?? "inch" } : undefined;
  return {
    resolution,
    attributes: new Map(typeof imageDescription === "string" ? [["comment", imageDescription]] : []),
  };
}

function stripsOf(bytes: Uint8Array, page: TiffIfd): Uint8Array[] {
  const lengths = valuesOf(page, "StripByteCounts");
  return valuesOf(page, "StripOffsets").map((start, index) => bytes.subarray(start, start + lengths[index]));
}

function warnOfProfiles(page: TiffIfd, name: string, context: Context): void {
  const present = Object.entries(PROFILE_TAGS).filter(([, tag]) => page.fields.has(tag));
  const list = present.map(([profile]) => profile).join(", ");
  if (list) context.warn(`${name}: the tiff-js provider leaves out profiles (${list}); use @pixelwright/coder-tiff`);
}

async function decodePage(
  bytes: Uint8Array,
  index: number,
  header: TiffIfd,
  shape: ImageShape,
  context: Context,
): Promise<Samples> {
  const length = rowLengthOf(shape) * shape.height;
  const { bitsPerSample, compression, rowsPerStrip } = header;
  // The library leaves black whatever the strips do not cover.
  if (!(valuesOf(header, "StripOffsets").length * rowsPerStrip >= shape.height)) {
    throw corrupt(`expected strips for all ${shape.height} rows`);
  }
  const needed = Math.ceil((rowLengthOf(shape) * bitsPerSample) / BYTE_BITS) * shape.height;
  if (needed > bytes.length * (EXPANSIONS[compression] ?? 1)) {
    throw corrupt(`the file is too short for ${shape.width}x${shape.height} pixels`);
  }
  context.limits.check("memory", length * allocateSamples(shape.layout.sample, 0).BYTES_PER_ELEMENT);
  await checkStrips(stripsOf(bytes, header), compression, needed, context);
  const samples = decode(bytes, { pages: [index] })[0].data as Samples;
  return bitsPerSample === 1 && !shape.palette ? samples.map((bit) => bit * SAMPLE_MAX.u8) : samples;
}

const coder: Coder = {
  async *read(source, context) {
    const bytes = await source.all();
    checkDirectories(bytes, context.limits);
    for (const [index, page] of decode(bytes, { ignoreImageData: true }).entries()) {
      const shape = shapeOf(page);
      warnOfProfiles(page, source.name, context);
      yield new Image({
        ...shape,
        depth: shape.palette ? undefined : page.bitsPerSample,
        metadata: metadataOf(page),
        async *bands() {
          yield* bandsOfSamples(shape, await decodePage(bytes, index, page, shape, context));
        },
      });
    }
  },
};

export default coder;
