import {
  ByteSource,
  type Context,
  type Image,
  type ImageShape,
  type Rectangle,
  SAMPLE_MAX,
  settings,
} from "@pixelwright/core";
import { type Blit, type Board, blit, boardOf, convertLayout, fromSamples, solid } from "@pixelwright/pixels";

export interface BitmapLayer {
  readonly dib: Uint8Array;
  readonly from: Rectangle;
  /** Whether `from` is measured from the bitmap's bottom. */
  readonly fromBottom: boolean;
  readonly to: Rectangle;
  readonly clip: Rectangle | undefined;
  readonly operation: number;
}

/** A run of MVG blocks, or a bitmap. */
export type Layer = string[] | BitmapLayer;

/** The settings that would otherwise change how shapes are drawn or bitmaps are read. */
const NEUTRAL = Object.fromEntries(
  ["affine", "density", "encoding", "font", "gravity", "size", "tile"].map((name) => [name, undefined]),
);
const RGBA_CHANNELS = 4;

export async function render(
  layers: readonly Layer[],
  shape: ImageShape,
  name: string,
  given: Context,
): Promise<Image> {
  const context = given.with(NEUTRAL);
  const { alpha } = shape.layout;
  let board = await boardOf(solid(shape, context.setting(settings.background)), alpha, context);
  for (const layer of layers) {
    if (Array.isArray(layer)) {
      const under = fromSamples(shape, board.samples);
      const draw = async (job: Context): Promise<Board> =>
        boardOf((await job.operate("draw", under, { mvg: layer.join("\n") }))[0], alpha, job);
      // A job of its own gives each layer's canvas back at once.
      board = await context.job(draw);
    } else {
      await copyBitmap(layer, board, name, context);
    }
    await context.pause();
  }
  return fromSamples(shape, board.samples);
}

async function copyBitmap(layer: BitmapLayer, board: Board, name: string, context: Context): Promise<void> {
  const { dib, fromBottom, to, clip, operation } = layer;
  const [image] = await context.decode(ByteSource.of(name, dib), { format: "DIB" });
  const source = await boardOf(convertLayout(image, { alpha: false }), board.channels === RGBA_CHANNELS, context);
  const from = fromBottom ? { ...layer.from, y: image.height - layer.from.y - layer.from.height } : layer.from;
  blit(source, board, { from, to, clip, combine: combinerOf(operation) });
}

/** The low four bits of an operation are its result for each pair of source and target bits, under a black brush. */
function combinerOf(operation: number): Blit["combine"] {
  const [neither, targetOnly, sourceOnly, both] = [0, 1, 2, 3].map((bit) => ((operation >> bit) & 1) * SAMPLE_MAX.u8);
  return (source, target) =>
    (~source & ~target & neither) |
    (~source & target & targetOnly) |
    (source & ~target & sourceOnly) |
    (source & target & both);
}
