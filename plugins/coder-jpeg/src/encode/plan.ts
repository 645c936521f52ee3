// What the settings and the image ask of the file.
import { type Context, type Image, type Resolution, settings, unsupported } from "@pixelwright/core";
import { optimizeCoding, preserveSettings } from "../settings.js";
import { adobeSegment, commentSegments, jfifSegment } from "../syntax/application.js";
import { SAMPLING_ATTRIBUTE } from "../syntax/describe.js";
import { type Frame, type Sampling, USUAL_PRECISION } from "../syntax/frame.js";
import { profileSegments } from "../syntax/profiles.js";
import { BEST_QUALITY, type QuantizationTable, tablesForQuality } from "../syntax/quantization.js";
import { parseSampling } from "./sampling.js";

export interface Plan {
  readonly frame: Frame;
  readonly quantization: readonly QuantizationTable[];
  /** Whether the Huffman tables are fitted to the picture. */
  readonly optimize: boolean;
}

const USUAL_QUALITY = 75;
/** From this quality up, colour keeps its full resolution unless the caller says otherwise. */
const FULL_COLOR_QUALITY = 90;
const USUAL_RESOLUTION: Resolution = { x: 72, y: 72, unit: "inch" };
const LONGEST_SIDE = 65_535;

export function requestedQuality({ metadata }: Image, context: Context): number | undefined {
  const preserved = context.setting(preserveSettings) ? metadata.quality : undefined;
  if (context.setting(settings.compress) === "Lossless") {
    context.warn(`lossless JPEG cannot be written, so the quality is ${BEST_QUALITY} instead`);
    return BEST_QUALITY;
  }
  const quality = preserved ?? context.setting(settings.quality);
  return quality === undefined ? undefined : Math.min(BEST_QUALITY, Math.max(1, Math.floor(quality)));
}

function samplingFor(image: Image, quality: number, context: Context): Sampling[] {
  const stated = context.setting(preserveSettings) ? image.metadata.attributes.get(SAMPLING_ATTRIBUTE) : undefined;
  const preserved = stated?.split(",").length === image.channels ? stated : undefined;
  const usual = image.layout.model === "rgb" && quality < FULL_COLOR_QUALITY ? "2x2" : "1x1";
  return parseSampling(preserved ?? context.setting(settings.samplingFactor) ?? usual, image.channels);
}

export function planFor(image: Image, context: Context, quality = USUAL_QUALITY): Plan {
  const { width, height, layout } = image;
  if (Math.max(width, height) > LONGEST_SIDE) {
    throw unsupported(`JPEG holds at most ${LONGEST_SIDE} pixels on a side, and the image is ${width}x${height}`);
  }
  const hasChroma = layout.model === "rgb";
  const progressive = (context.setting(settings.interlace) ?? "None") !== "None";
  const components = samplingFor(image, quality, context).map((sampling, index) => ({
    ...sampling,
    id: layout.model === "cmyk" ? "CMYK".charCodeAt(index) : index + 1,
    quantizationTable: hasChroma && index > 0 ? 1 : 0,
  }));
  return {
    frame: { width, height, precision: USUAL_PRECISION, progressive, lossless: false, arithmetic: false, components },
    quantization: tablesForQuality(quality).slice(0, hasChroma ? 2 : 1),
    optimize: progressive || context.setting(optimizeCoding),
  };
}

function resolutionFor({ metadata }: Image, context: Context): Resolution {
  const density = context.setting(settings.density);
  const unit = context.setting(settings.units) === "PixelsPerCentimeter" ? "centimeter" : "inch";
  const { resolution } = metadata;
  // A density that was asked for is in dots per inch unless -units says otherwise, and not a mere aspect ratio.
  if (density && (!resolution || resolution.unit === "none")) return { ...(resolution ?? density), unit };
  return resolution ?? USUAL_RESOLUTION;
}

/** The segments that say what the picture is, whatever its quality. */
export function descriptiveSegments(image: Image, context: Context, warn: (message: string) => void): Uint8Array[] {
  const { metadata } = image;
  return [
    jfifSegment(resolutionFor(image, context)),
    ...(image.layout.model === "cmyk" ? [adobeSegment()] : []),
    ...profileSegments(metadata, warn),
    ...commentSegments(metadata.attributes.get("comment") ?? ""),
  ];
}
