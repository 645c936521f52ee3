import { type Context, defineOperation, type Image, param, type Resolution, settings, usage } from "@pixelwright/core";
import { filteringParameters, resizeTo } from "./resize.js";

const UNITS = { PixelsPerInch: "inch", PixelsPerCentimeter: "centimeter", Undefined: "none" } as const;

export const resample = defineOperation({
  summary: "Resize the image so that it prints at the same size at another resolution.",
  parameters: {
    resolution: param.pair({ min: 0 }).describe("The new resolution, in the image's own unit."),
    ...filteringParameters,
  },
  primary: "resolution",
  option: "-resample <resolution>",
  apply(image, { resolution, ...filtering }, context) {
    if (resolution.x === 0 || resolution.y === 0) throw usage("-resample: expected a resolution above 0, found 0");
    const current = resolutionOf(image, context);
    const size = {
      width: Math.max(1, Math.round((image.width * resolution.x) / current.x)),
      height: Math.max(1, Math.round((image.height * resolution.y) / current.y)),
    };
    return resizeTo(image, size, filtering, context).withMetadata({ resolution: { ...current, ...resolution } });
  },
});

function resolutionOf({ metadata }: Image, context: Context): Resolution {
  const units = context.setting(settings.units);
  const known = [metadata.resolution, context.setting(settings.density)].find((pair) => pair?.x && pair.y);
  if (!known) throw usage("-resample: the image has no resolution; give it one with -density");
  return { unit: UNITS[units ?? "PixelsPerInch"], ...known };
}
