import { GAIN_BITS } from "../dct-basis.js";
import { type Area, forEachRow, type Levels, type Region, type Row, samplesOf } from "../memory.js";
import type { Strip, StripComponent } from "../strip.js";
import { BLOCK_LENGTH, BLOCK_SIDE, MAX_LEVEL } from "../syntax/block.js";
import type { Plan } from "./plan.js";
import type { EncodingStages } from "./stages.js";

interface Plane extends StripComponent {
  /** The strip's samples at the size of the picture, and at the component's own. They may be the same. */
  readonly full: Region<Uint8Array>;
  readonly sampled: Region<Uint8Array>;
  readonly scales: Region<Float32Array>;
}

/** Slightly more than one, so that a quotient exactly between two integers rounds away from zero. */
const TIE_BREAK = 1 + 2 ** -20;
const RGB_CHANNELS = 3;

/** Gathers rows of pixels, and turns each strip of them into quantised coefficients. */
export class StripBuilder {
  readonly #plan: Plan;
  readonly #strip: Strip;
  readonly #stages: EncodingStages;
  readonly #planes: readonly Plane[];
  readonly #pixels: Row;
  readonly #rowLength: number;
  readonly #stride: number;
  readonly #height: number;
  #y = 0;

  constructor(plan: Plan, strip: Strip, stages: EncodingStages) {
    const { allocate } = stages;
    const { components, width } = plan.frame;
    this.#plan = plan;
    this.#strip = strip;
    this.#stages = stages;
    this.#stride = strip.mcusAcross * strip.largest.horizontal * BLOCK_SIDE;
    this.#height = strip.largest.vertical * BLOCK_SIDE;
    this.#rowLength = width * components.length;
    this.#pixels = { region: allocate(Uint8Array, this.#rowLength * this.#height), start: 0 };
    this.#planes = strip.components.map((component, index) => {
      const full = allocate(Uint8Array, this.#stride * this.#height);
      const length = component.blocksAcross * component.vertical * BLOCK_LENGTH;
      const scales = allocate(Float32Array, BLOCK_LENGTH);
      const steps = plan.quantization[components[index].quantizationTable];
      scales.view.set(steps.map((step) => TIE_BREAK / (step << GAIN_BITS)));
      return { ...component, full, sampled: length === full.view.length ? full : allocate(Uint8Array, length), scales };
    });
  }

  /** How many samples the strip still lacks, if the picture has that many. */
  get room(): number {
    return (this.#height - (this.#y % this.#height)) * this.#rowLength;
  }

  /** Takes rows, no more than there is room for. If they complete a strip it says so, and the coefficients are ready. */
  addRows(pixels: Uint8Array): boolean {
    const { width, height } = this.#plan.frame;
    const held = this.#y % this.#height;
    const added = pixels.length / this.#rowLength;
    this.#pixels.region.view.set(pixels, held * this.#rowLength);
    this.#y += added;
    const rows = held + added;
    if (rows < this.#height && this.#y < height) return false;
    const area = { width, height: rows, stride: this.#stride };
    this.#separate(area);
    for (const plane of this.#planes) {
      repeatLastColumn(plane.full.view, area);
      this.#transform(plane, this.#downsample(plane, rows));
    }
    return true;
  }

  #separate(area: Area): void {
    const planes = this.#planes.map(({ full }) => ({ region: full, start: 0 }));
    if (planes.length === RGB_CHANNELS) {
      this.#stages.rgbToYCbCr(this.#pixels, planes, area);
      return;
    }
    const separateRow = planes.length === 1 ? copyGray : separateInks;
    forEachRow(planes, this.#pixels, area, (rows, pixels) => separateRow(samplesOf(pixels), rows, area.width));
  }

  /** Fills the component's own rows from the first `rows` of the picture's, and returns how many are real. */
  #downsample({ full, sampled, horizontal, vertical, blocksAcross }: Plane, rows: number): number {
    repeatLastRow(full.view, rows, this.#stride);
    if (sampled === full) return rows;
    const { largest } = this.#strip;
    const box = { horizontal: largest.horizontal / horizontal, vertical: largest.vertical / vertical };
    const width = blocksAcross * BLOCK_SIDE;
    const sampledRows = Math.ceil(rows / box.vertical);
    for (let row = 0; row < sampledRows; row++) {
      const source = { region: full, start: row * box.vertical * this.#stride };
      this.#stages.downsample(source, this.#stride, box, { region: sampled, start: row * width }, width);
    }
    repeatLastRow(sampled.view, sampledRows, width);
    return sampledRows;
  }

  #transform(plane: Plane, rows: number): void {
    const { coefficients } = this.#strip;
    const { sampled, scales, blocksAcross, horizontal } = plane;
    const stride = blocksAcross * BLOCK_SIDE;
    for (let row = 0; row < plane.vertical; row++) {
      const start = plane.start + row * blocksAcross * BLOCK_LENGTH;
      const count = row * BLOCK_SIDE < rows ? Math.ceil(plane.width / BLOCK_SIDE) : 0;
      const source = { region: sampled, start: row * BLOCK_SIDE * stride };
      this.#stages.forwardDct({ source, stride, count, scales, coefficients, start });
      // A block that only fills out an MCU costs least when it repeats the DC of the one coded before it.
      for (let block = count; block < blocksAcross; block++) {
        const before = block % horizontal === 0 ? block - blocksAcross + horizontal - 1 : block - 1;
        const at = start + block * BLOCK_LENGTH;
        coefficients.view.fill(0, at, at + BLOCK_LENGTH)[at] = coefficients.view[start + before * BLOCK_LENGTH];
      }
    }
  }
}

function copyGray(pixels: Levels, [gray]: readonly Row[], width: number): void {
  samplesOf(gray).set(pixels.subarray(0, width));
}

/** Inks are stored inverted, as Photoshop began and every reader expects. */
function separateInks(pixels: Levels, inks: readonly Row[], width: number): void {
  for (const [ink, samples] of inks.map(samplesOf).entries()) {
    for (let x = 0; x < width; x++) samples[x] = MAX_LEVEL - pixels[x * inks.length + ink];
  }
}

/** Blocks at the edge are filled out with their last sample, which adds the least to code (T.81 A.2.4). */
function repeatLastColumn(samples: Uint8Array, { width, height, stride }: Area): void {
  if (width === stride) return;
  for (let start = 0; start < height * stride; start += stride) {
    samples.fill(samples[start + width - 1], start + width, start + stride);
  }
}

function repeatLastRow(samples: Uint8Array, rows: number, stride: number): void {
  for (let at = rows * stride; at < samples.length; at += stride) samples.copyWithin(at, at - stride, at);
}
