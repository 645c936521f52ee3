import { defineOperation, param, type Resolution, settings } from "@pixelwright/core";
import { CENTIMETERS_PER_INCH } from "@pixelwright/pixels";

const UNITS = { Undefined: "none", PixelsPerInch: "inch", PixelsPerCentimeter: "centimeter" } as const;

const unit = param.choice(["Undefined", "PixelsPerInch", "PixelsPerCentimeter"]);

function inUnit({ x, y, unit: from }: Resolution, to: Resolution["unit"]): Resolution {
  if (from === to || from === "none" || to === "none") return { x, y, unit: to };
  const scale = to === "inch" ? CENTIMETERS_PER_INCH : 1 / CENTIMETERS_PER_INCH;
  return { x: x * scale, y: y * scale, unit: to };
}

export const density = defineOperation({
  summary:
    "Record the resolution, without changing any pixel. Before an input, it is also that at which a document is rendered.",
  parameters: {
    resolution: param.pair({ min: 0 }).describe("Pixels in each unit."),
    units: settings.units.parameter,
  },
  primary: "resolution",
  option: { syntax: "-density <resolution>", lasting: true },
  apply(image, { resolution, units: name }) {
    const own = image.metadata.resolution?.unit ?? "none";
    return image.withMetadata({ resolution: { ...resolution, unit: name ? UNITS[name] : own } });
  },
});

export const units = defineOperation({
  summary: "Set the unit of the resolution, converting its value.",
  parameters: { unit: unit.describe("The new unit.") },
  primary: "unit",
  option: { syntax: "-units <unit>", lasting: true },
  apply(image, values) {
    const { resolution } = image.metadata;
    return resolution ? image.withMetadata({ resolution: inUnit(resolution, UNITS[values.unit]) }) : image;
  },
});
