import { type Coder, type Context, corrupt, Image, type Point, type Samples, settings } from "@pixelwright/core";
import { CENTIMETERS_PER_INCH, withinExpansion } from "@pixelwright/pixels";
import { type Metafile, readMetafile } from "./metafile.js";
import { frameOf, play } from "./play.js";
import { render } from "./render.js";

const USUAL_DPI = 72;
/** Absorbs the error of a division, so that a whole number is not rounded up. */
const SLACK = 1e-6;

const coder: Coder = {
  async *read(source, context) {
    const frames = [imageOf(readMetafile(await source.all()), source.name, context)];
    // With a density, the size is the caller's choice.
    yield* context.has(settings.density) ? frames : withinExpansion(frames, source, context);
  },
};

function dotsPerInch(context: Context): Point {
  const density = context.setting(settings.density);
  const scale = context.setting(settings.units) === "PixelsPerCentimeter" ? CENTIMETERS_PER_INCH : 1;
  return { x: (density?.x ?? 0) * scale || USUAL_DPI, y: (density?.y ?? 0) * scale || USUAL_DPI };
}

function imageOf(metafile: Metafile, name: string, context: Context): Image {
  const { bounds, unitsPerInch } = metafile.frame ?? frameOf(metafile.records);
  if (bounds.width === 0 || bounds.height === 0) throw corrupt("expected the metafile to have a size, found none");
  const dpi = dotsPerInch(context);
  const width = Math.ceil((Math.abs(bounds.width) * dpi.x) / unitsPerInch - SLACK);
  const height = Math.ceil((Math.abs(bounds.height) * dpi.y) / unitsPerInch - SLACK);
  const layout = { model: "rgb", sample: "u8", alpha: context.setting(settings.background).alpha < 1 } as const;
  const shape = { width, height, layout };

  async function* bands(): AsyncGenerator<Samples> {
    const { layers, omissions } = play(metafile.records, bounds, shape);
    if (omissions.size > 0) {
      context.warn(`${name}: not supported, and drawn plainly or left out: ${[...omissions].join(", ")}`);
    }
    yield* (await render(layers, shape, name, context)).bands();
  }
  return new Image({ ...shape, bands, metadata: { resolution: { ...dpi, unit: "inch" } } });
}

export default coder;
