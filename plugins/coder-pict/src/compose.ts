import { type Context, Image, type Rectangle, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { type Blit, type Board, bandsOfSamples, blit, boardOf, createBoard } from "@pixelwright/pixels";
import { painterFor, RGB_CHANNELS } from "./ink.js";
import { drawText } from "./lettering.js";
import type { Picture } from "./picture.js";
import type { Fill, Mark, Placement } from "./port.js";
import { overlap, rounded, runsOf } from "./shapes.js";
import { moved } from "./types.js";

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

const isBitmap = (mark: Mark): mark is Placement => "image" in mark;

export function compose({ canvas, marks }: Picture, context: Context): Image {
  if (!marks.every(isBitmap)) return lazily(canvas, false, (board) => draw(marks, board, canvas, context), context);
  if (marks.length === 1 && fillsCanvas(marks[0], canvas)) return marks[0].image;
  const alpha = marks.some(({ image }) => image.layout.alpha);
  return lazily(canvas, alpha, (board) => assemble(marks, board, canvas, context), context);
}

function lazily(
  { width, height }: Rectangle,
  alpha: boolean,
  paint: (board: Board) => Promise<void>,
  context: Context,
): Image {
  const shape = { width, height, layout: { model: "rgb", sample: "u8", alpha } } as const;
  async function* bands(): AsyncGenerator<Samples> {
    const board = createBoard(shape, RGB_CHANNELS + Number(alpha), context);
    await paint(board);
    yield* bandsOfSamples(shape, board.samples);
  }
  return new Image({ ...shape, bands });
}

/** Bitmaps alone are the parts of one image. What they leave uncovered is black, or transparent if any has alpha. */
async function assemble(
  bitmaps: readonly Placement[],
  board: Board,
  canvas: Rectangle,
  context: Context,
): Promise<void> {
  const alpha = board.channels > RGB_CHANNELS;
  for (const [index, { image, from, to, mode, mask }] of bitmaps.entries()) {
    const source = await boardOf(image, alpha, context);
    // The first bitmap has nothing under it to be combined with.
    const combine = index === 0 || alpha ? undefined : MODES[mode];
    for (const part of mask ? runsOf(overlap(mask, rounded(canvas))) : [canvas]) {
      blit(source, board, { from, to: moved(to, canvas), clip: moved(part, canvas), combine });
    }
    await context.pause();
  }
}

/** A picture with shapes or text is a drawing, on white paper. */
async function draw(marks: readonly Mark[], board: Board, canvas: Rectangle, context: Context): Promise<void> {
  board.samples.fill(SAMPLE_MAX.u8);
  for (const mark of marks) {
    if (isBitmap(mark)) await drawBitmap(mark, board, canvas, context);
    else if ("shape" in mark) await drawShape(mark, board, canvas, context);
    else await drawText(mark, board, canvas, context);
    await context.pause();
  }
}

async function drawBitmap(bitmap: Placement, board: Board, canvas: Rectangle, context: Context): Promise<void> {
  const { image, from, to, mode, mask = rounded(to), clip = rounded(canvas) } = bitmap;
  const source = await boardOf(image, false, context);
  for (const run of runsOf([rounded(canvas), mask, clip].reduce(overlap))) {
    blit(source, board, { from, to: moved(to, canvas), clip: moved(run, canvas), combine: MODES[mode] });
  }
}

async function drawShape({ shape, ink }: Fill, { samples }: Board, canvas: Rectangle, context: Context): Promise<void> {
  const paint = await painterFor(ink, context);
  for (const { x: left, y, width } of runsOf(overlap(shape, rounded(canvas)))) {
    const rowStart = (y - canvas.y) * canvas.width - canvas.x;
    for (let x = left; x < left + width; x++) paint(samples, (rowStart + x) * RGB_CHANNELS, x, y);
  }
}

function fillsCanvas({ image, from, to, mask }: Placement, canvas: Rectangle): boolean {
  const sameSize = image.width === canvas.width && image.height === canvas.height;
  const inPlace = to.x - from.x === canvas.x && to.y - from.y === canvas.y;
  return sameSize && inPlace && !mask && from.width === to.width && from.height === to.height;
}
