import type { Point, Rectangle, Size } from "@pixelwright/core";
import { type Place, TILE_SIZE } from "../protocol.js";
import { fetchPixels } from "../server.js";

export interface Scene extends Place, Size {
  /** Shows alpha as grey, in place of the colours. */
  readonly matte: boolean;
}

/** Where a picture lies on a canvas, in the canvas's own pixels. */
export interface Projection extends Size {
  readonly origin: Point;
  readonly scale: number;
}

interface Tile {
  readonly level: number;
  readonly column: number;
  readonly row: number;
}

const MOST_PIXELS_KEPT = 2 ** 26;
/** Beyond this, each pixel is a crisp square. */
const LARGEST_SMOOTH_SCALE = 2;
const CHANNELS = 4;
const ALPHA = 3;
const OPAQUE = 255;

/** In order of last use. */
const bitmaps = new Map<string, ImageBitmap>();
const loading = new Map<string, Promise<void>>();
let pixelsKept = 0;

const addressOf = ({ revision, frame, matte }: Scene, { level, column, row }: Tile): string =>
  `tile/${revision}/${frame}/${level}/${column}/${row}${matte ? "?matte" : ""}`;

/** The level at which the whole picture is one tile. */
const topLevel = ({ width, height }: Size): number =>
  Math.max(0, Math.ceil(Math.log2(Math.max(width, height) / TILE_SIZE)));

function visibleTiles(scene: Scene, projection: Projection): Tile[] {
  const { origin, scale } = projection;
  const level = Math.min(Math.max(0, Math.floor(-Math.log2(scale))), topLevel(scene));
  const span = TILE_SIZE * 2 ** level;
  const range = (start: number, side: keyof Size): number[] => {
    const first = Math.floor(Math.max(0, -start / scale) / span);
    const end = Math.ceil(Math.min(scene[side], (projection[side] - start) / scale) / span);
    return Array.from({ length: end - first }, (_, index) => first + index);
  };
  return range(origin.y, "height").flatMap((row) => range(origin.x, "width").map((column) => ({ level, column, row })));
}

function find(address: string): ImageBitmap | undefined {
  const bitmap = bitmaps.get(address);
  if (bitmap && bitmaps.delete(address)) bitmaps.set(address, bitmap);
  return bitmap;
}

function keep(address: string, bitmap: ImageBitmap): void {
  bitmaps.set(address, bitmap);
  pixelsKept += bitmap.width * bitmap.height;
  for (const [oldest, old] of bitmaps) {
    if (pixelsKept <= MOST_PIXELS_KEPT) break;
    pixelsKept -= old.width * old.height;
    bitmaps.delete(oldest);
    old.close();
  }
}

async function fetchTile(address: string, matte: boolean): Promise<void> {
  const pixels = await fetchPixels(address);
  const { data } = pixels;
  for (let at = 0; matte && at < data.length; at += CHANNELS) {
    data.fill(data[at + ALPHA], at, at + ALPHA);
    data[at + ALPHA] = OPAQUE;
  }
  keep(address, await createImageBitmap(pixels));
}

function load(scene: Scene, tile: Tile): Promise<void> | undefined {
  const address = addressOf(scene, tile);
  if (!bitmaps.has(address) && !loading.has(address)) {
    const done = fetchTile(address, scene.matte).finally(() => loading.delete(address));
    loading.set(address, done);
  }
  return loading.get(address);
}

/** Fetches what a projection shows. */
export async function prepare(scene: Scene, projection: Projection): Promise<void> {
  await Promise.all(visibleTiles(scene, projection).map((tile) => load(scene, tile)));
}

/** Draws what has arrived, with coarser tiles in the gaps, and says whether that was everything. */
export function paint(pen: CanvasRenderingContext2D, scene: Scene, projection: Projection): boolean {
  const { origin, scale } = projection;
  pen.imageSmoothingEnabled = scale < LARGEST_SMOOTH_SCALE;
  pen.imageSmoothingQuality = "high";
  let isWhole = true;
  for (const tile of visibleTiles(scene, projection)) {
    const area = areaOf(tile, scene);
    const source = nearestLoaded(scene, tile);
    isWhole &&= source?.level === tile.level;
    if (!source) continue;
    // Edges on whole pixels leave no seams.
    const [left, right] = [area.x, area.x + area.width].map((x) => Math.round(origin.x + x * scale));
    const [top, bottom] = [area.y, area.y + area.height].map((y) => Math.round(origin.y + y * scale));
    const [x, y, width, height] = [area.x, area.y, area.width, area.height].map((length) => length / 2 ** source.level);
    pen.drawImage(source.bitmap, x % TILE_SIZE, y % TILE_SIZE, width, height, left, top, right - left, bottom - top);
  }
  return isWhole;
}

function areaOf({ level, column, row }: Tile, { width, height }: Size): Rectangle {
  const span = TILE_SIZE * 2 ** level;
  const [x, y] = [column * span, row * span];
  return { x, y, width: Math.min(span, width - x), height: Math.min(span, height - y) };
}

function nearestLoaded(scene: Scene, tile: Tile): { bitmap: ImageBitmap; level: number } | undefined {
  for (let level = tile.level; level <= topLevel(scene); level++) {
    const steps = level - tile.level;
    const bitmap = find(addressOf(scene, { level, column: tile.column >> steps, row: tile.row >> steps }));
    if (bitmap) return { bitmap, level };
  }
  return undefined;
}
