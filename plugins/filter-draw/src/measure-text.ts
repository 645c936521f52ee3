import type { Engine, Point } from "@pixelwright/core";
import type { TextMetrics } from "@pixelwright/pixels";

export interface TextOptions {
  /** A font's name, its path or its bytes. Left out, it is the default face. */
  readonly font?: string | Uint8Array;
  readonly pointsize?: number;
  readonly density?: number | string | Point;
}

const FONT_SLOT = "font";

/** Measures a text as `annotate` would set it, with the fonts that an instance can reach. */
export function measureText(
  { engine }: { engine: Engine },
  text: string,
  options: TextOptions = {},
): Promise<TextMetrics> {
  const { font, pointsize, density } = options;
  const isBytes = typeof font === "object";
  const settings = {
    font: isBytes ? { slot: FONT_SLOT } : font,
    pointsize,
    density: typeof density === "object" ? { ...density } : density,
  };
  return engine.job(async (context) => (await import("./text/measure.js")).measure(text, context.with(settings)), {
    inputs: isBytes ? { [FONT_SLOT]: font } : {},
  });
}
