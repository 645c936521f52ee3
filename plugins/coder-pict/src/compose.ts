import { type Context, Image, type Rectangle, type Samples } from "@pixelwright/core";
import { type Blit, bandsOfSamples, blit, boardOf, createBoard } from "@pixelwright/pixels";
import { moved } from "./types.js";

/** A bitmap, and where and how it is copied. */
export interface Placement {
  readonly image: Image;
  readonly from: Rectangle;
  readonly to: Rectangle;
  readonly mode: number;
  readonly mask?: readonly Rectangle[] | undefined;
}

interface Drawing {
  readonly canvas: Rectangle;
  readonly placements: readonly Placement[];
}

/** The Boolean transfer modes by number. QuickDraw speaks of ink, so its "or" is an "and" of light. */
const MODES: readonly Blit["combine"][] = [
  undefined,
  (source, target) => source & target,
  (source, target) => ~source ^ target,
  (source, target) => ~source | target,
  (source) => ~source,
  (source, target) => ~source & target,
  (source, target) => source ^ target,
  (source, target) => source | target,
];

/** The picture that the bitmaps make. What they leave uncovered is black, or transparent if any has alpha. */
export function compose({ canvas, placements }: Drawing, context: Context): Image {
  if (placements.length === 1 && fillsCanvas(placements[0], canvas)) return placements[0].image;
  const alpha = placements.some(({ image }) => image.layout.alpha);
  const shape = { width: canvas.width, height: canvas.height, layout: { model: "rgb", sample: "u8", alpha } } as const;
  const image = new Image({ ...shape, bands });

  async function* bands(): AsyncGenerator<Samples> {
    const board = createBoard(shape, image.channels, context);
    for (const [index, { image: bitmap, from, to, mode, mask }] of placements.entries()) {
      const source = await boardOf(bitmap, alpha, context);
      // The first bitmap has nothing under it to be combined with.
      const combine = index === 0 || alpha ? undefined : MODES[mode];
      for (const part of mask ?? [canvas]) {
        blit(source, board, { from, to: moved(to, canvas), clip: moved(part, canvas), combine });
      }
      await context.pause();
    }
    yield* bandsOfSamples(shape, board.samples);
  }
  return image;
}

function fillsCanvas({ image, from, to, mask }: Placement, canvas: Rectangle): boolean {
  const sameSize = image.width === canvas.width && image.height === canvas.height;
  const inPlace = to.x - from.x === canvas.x && to.y - from.y === canvas.y;
  return sameSize && inPlace && !mask && from.width === to.width && from.height === to.height;
}
