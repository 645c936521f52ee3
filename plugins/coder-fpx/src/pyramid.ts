import type { Context, Image } from "@pixelwright/core";
import { type Board, createBoard, multiplyByAlpha, readAll } from "@pixelwright/pixels";
import { TILE_SIDE } from "./structure.js";

/** An 8-bit image at every resolution, from the one that fits a tile up, with its colours multiplied by opacity. */
export async function pyramidOf(image: Image, context: Context): Promise<Board[]> {
  const { width, height, channels } = image;
  const samples = (await readAll(image, context)) as Uint8Array;
  if (image.layout.alpha) multiplyByAlpha(samples, channels);
  const levels: Board[] = [{ width, height, channels, samples }];
  while (Math.max(levels[0].width, levels[0].height) > TILE_SIDE) {
    levels.unshift(halved(levels[0], context));
    await context.pause();
  }
  return levels;
}

/** Where a pixel starts. Beyond the edges the last column and row repeat. */
function offsetOf({ width, height, channels }: Board, x: number, y: number): number {
  return (Math.min(y, height - 1) * width + Math.min(x, width - 1)) * channels;
}

function halved(large: Board, context: Context): Board {
  const { samples, channels } = large;
  const small = createBoard(
    { width: Math.ceil(large.width / 2), height: Math.ceil(large.height / 2) },
    channels,
    context,
  );
  let written = 0;
  for (let y = 0; y < large.height; y += 2) {
    for (let x = 0; x < large.width; x += 2) {
      const above = offsetOf(large, x, y);
      const below = offsetOf(large, x, y + 1);
      const right = offsetOf(large, x + 1, y) - above;
      for (let channel = 0; channel < channels; channel++) {
        const upper = samples[above + channel] + samples[above + right + channel];
        const lower = samples[below + channel] + samples[below + right + channel];
        small.samples[written++] = (upper + lower + 2) >> 2;
      }
    }
  }
  return small;
}

/** Each tile's samples, which are lent, row by row. */
export function* tilesOf(board: Board): Generator<Uint8Array> {
  const { samples, channels } = board;
  const tile = new Uint8Array(TILE_SIDE * TILE_SIDE * channels);
  for (let top = 0; top < board.height; top += TILE_SIDE) {
    for (let left = 0; left < board.width; left += TILE_SIDE) {
      for (let pixel = 0; pixel < TILE_SIDE * TILE_SIDE; pixel++) {
        const read = offsetOf(board, left + (pixel % TILE_SIDE), top + Math.floor(pixel / TILE_SIDE));
        for (let channel = 0; channel < channels; channel++) tile[pixel * channels + channel] = samples[read + channel];
      }
      yield tile;
    }
  }
}
