import { param, settings, type Values } from "@pixelwright/core";
import { stroke, strokeWidth } from "../settings.js";

export const coordinate = (summary: string): ReturnType<typeof param.number> => param.number().describe(summary);

/** What every typed drawing call takes besides its geometry. */
export const paintParameters = {
  fill: param.color().optional().describe("The colour inside. Left out, the tile or fill setting decides."),
  stroke: stroke.parameter,
  strokeWidth: strokeWidth.parameter,
  opacity: param.number({ min: 0, max: 1 }).default(1).describe("From 0 for invisible to 1 for opaque."),
  antialias: settings.antialias.parameter,
};

export type PaintValues = Values<typeof paintParameters>;
