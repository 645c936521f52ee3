import {
  allocateSamples,
  channelCount,
  type ImageShape,
  type Limits,
  type Rectangle,
  type Samples,
  type Size,
  type TemporaryFile,
} from "@pixelwright/core";
import { clamp } from "../numbers.js";
import { bytesPerSample } from "../samples.js";
import { copyRows, type Rows, type Store } from "./store.js";

const TILE_SIDE = 128;
/** A strip in any direction crosses at most a row and a column of tiles, and may straddle two of each. */
const STRIPS_AT_HAND = 2;

interface Tile {
  readonly samples: Samples;
  dirty: boolean;
}

/** A thin image gets long tiles, so that each is still worth a call to the host. */
function tileSizeFor({ width, height }: Size): Size {
  const area = TILE_SIDE * TILE_SIDE;
  const tileWidth = clamp(Math.floor(area / height), TILE_SIDE, width);
  return { width: tileWidth, height: Math.min(height, Math.floor(area / tileWidth)) };
}

const bytesOf = ({ buffer }: Samples): Uint8Array => new Uint8Array(buffer);

/** Pixels in a temporary file. It holds square tiles, so that columns cost no more to read than rows. */
export class DiskStore implements Store {
  readonly #shape: ImageShape;
  readonly #file: TemporaryFile;
  readonly #limits: Limits;
  readonly #channels: number;
  readonly #tile: Size;
  readonly #tileLength: number;
  readonly #tilesAcross: number;
  readonly #mostAtHand: number;
  /** By tile number, with the one longest unused first. */
  readonly #atHand = new Map<number, Tile>();
  readonly #reservations: (() => void)[] = [];

  constructor(shape: ImageShape, file: TemporaryFile, limits: Limits) {
    this.#shape = shape;
    this.#file = file;
    this.#limits = limits;
    this.#channels = channelCount(shape.layout);
    this.#tile = tileSizeFor(shape);
    this.#tileLength = this.#tile.width * this.#tile.height * this.#channels;
    this.#tilesAcross = Math.ceil(shape.width / this.#tile.width);
    this.#mostAtHand = STRIPS_AT_HAND * (this.#tilesAcross + Math.ceil(shape.height / this.#tile.height));
  }

  read(region: Rectangle, target: Rows): void {
    this.#eachTile(region, target, (_, inTile, outside, length, count) => copyRows(inTile, outside, length, count));
  }

  write(region: Rectangle, source: Rows): void {
    this.#eachTile(region, source, (tile, inTile, outside, length, count) => {
      copyRows(outside, inTile, length, count);
      tile.dirty = true;
    });
  }

  close(): void {
    for (const release of this.#reservations.splice(0)) release();
    this.#file.close();
  }

  /** Visits the part of `region` in each tile, as rows of the tile and as rows of `whole`. */
  #eachTile(
    region: Rectangle,
    whole: Rows,
    visit: (tile: Tile, inTile: Rows, inWhole: Rows, length: number, count: number) => void,
  ): void {
    const { width, height } = this.#tile;
    const channels = this.#channels;
    const stride = width * channels;
    const right = region.x + region.width;
    const bottom = region.y + region.height;
    for (let y = region.y; y < bottom; y += height - (y % height)) {
      const rows = Math.min(height - (y % height), bottom - y);
      for (let x = region.x; x < right; x += width - (x % width)) {
        const columns = Math.min(width - (x % width), right - x);
        const tile = this.#fetch(Math.floor(y / height) * this.#tilesAcross + Math.floor(x / width));
        const inTile = { samples: tile.samples, start: (y % height) * stride + (x % width) * channels, stride };
        const start = whole.start + (y - region.y) * whole.stride + (x - region.x) * channels;
        visit(tile, inTile, { samples: whole.samples, start, stride: whole.stride }, columns * channels, rows);
      }
    }
  }

  #fetch(number: number): Tile {
    let tile = this.#atHand.get(number);
    if (!tile) {
      tile = this.#newTile() ?? this.#evict();
      this.#file.read(bytesOf(tile.samples), number * tile.samples.byteLength);
    }
    this.#atHand.delete(number);
    this.#atHand.set(number, tile);
    return tile;
  }

  /** One tile is allowed whatever the Map limit, since nothing could be read without it. */
  #newTile(): Tile | undefined {
    const { sample } = this.#shape.layout;
    if (this.#atHand.size >= this.#mostAtHand) return undefined;
    if (this.#atHand.size > 0) {
      const release = this.#limits.reserve("map", this.#tileLength * bytesPerSample(sample));
      if (!release) return undefined;
      this.#reservations.push(release);
    }
    return { samples: allocateSamples(sample, this.#tileLength), dirty: false };
  }

  #evict(): Tile {
    const [[number, tile]] = this.#atHand;
    if (tile.dirty) this.#file.write(bytesOf(tile.samples), number * tile.samples.byteLength);
    tile.dirty = false;
    this.#atHand.delete(number);
    return tile;
  }
}
