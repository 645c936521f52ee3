import type { Metadata } from "@pixelwright/core";
import { readComment, readResolution } from "./application.js";
import { layoutOf } from "./color-space.js";
import type { Header } from "./header.js";
import { Marker } from "./markers.js";
import { readProfiles } from "./profiles.js";
import { estimateQuality, parseQuantizationTables } from "./quantization.js";

export const SAMPLING_ATTRIBUTE = "JPEG-Sampling-factors";

/** The numbers by which libjpeg, and so GraphicsMagick, reports the colours that it decodes to. */
const REPORTED_COLORS = {
  gray: { code: 1, name: "GRAYSCALE" },
  rgb: { code: 2, name: "RGB" },
  cmyk: { code: 4, name: "CMYK" },
};

function qualityOf({ segments }: Header): number | undefined {
  const stated = segments.filter(({ marker }) => marker === Marker.quantizationTables);
  const byId = [...new Map(stated.flatMap(({ data }) => [...parseQuantizationTables(data)]))];
  const tables = byId.sort(([a], [b]) => a - b).map(([, table]) => table);
  return tables.length > 0 ? estimateQuality(tables) : undefined;
}

export function describe(header: Header, warn: (message: string) => void): Partial<Metadata> {
  const { frame, segments, colorSpace } = header;
  const quality = qualityOf(header);
  const comment = readComment(segments);
  const colors = REPORTED_COLORS[layoutOf(colorSpace, frame).model as keyof typeof REPORTED_COLORS];
  const factors = frame.components.map(({ horizontal, vertical }) => `${horizontal}x${vertical}`);
  const attributes = new Map<string, string>();
  if (comment) attributes.set("comment", comment);
  if (quality) attributes.set("JPEG-Quality", String(quality));
  attributes.set("JPEG-Colorspace", String(colors.code));
  attributes.set("JPEG-Colorspace-Name", colors.name);
  attributes.set(SAMPLING_ATTRIBUTE, factors.join(","));
  return {
    attributes,
    profiles: readProfiles(segments, warn),
    resolution: readResolution(segments),
    compression: frame.lossless ? "Lossless" : "JPEG",
    interlace: frame.progressive ? "Line" : "None",
    quality,
  };
}
