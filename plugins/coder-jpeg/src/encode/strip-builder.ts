import { GAIN_BITS } from "../dct-basis.js";
import { type Region, type Row, samplesOf } from "../memory.js";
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
    this.#pixels = { region: allocate(Uint8Array, width * RGB_CHANNELS), start: 0 };
    this.#planes = strip.components.map((component, index) => {
      const full = allocate(Uint8Array, this.#stride * this.#height);
      const length = component.blocksAcross * component.vertical * BLOCK_LENGTH;
      const scales = allocate(Float32Array, BLOCK_LENGTH);
      const steps = plan.quantization[components[index].quantizationTable];
      scales.view.set(steps.map((step) => TIE_BREAK / (step << GAIN_BITS)));
      return { ...component, full, sampled: length === full.view.length ? full : allocate(Uint8Array, length), scales };
    });
  }

  /** Whether this row completes a strip, whose coefficients are then ready. */
  addRow(pixels: Uint8Array): boolean {
    const { width, height } = this.#plan.frame;
    const row = this.#y++ % this.#height;
    const start = row * this.#stride;
    const rows = this.#planes.map(({ full }) => ({ region: full, start }));
    this.#separate(pixels, rows);
    // Blocks at the edge are filled out with their last sample, which adds the least to code (T.81 A.2.4).
    for (const { full } of this.#planes)
      full.view.fill(full.view[start + width - 1], start + width, start + this.#stride);
    if (row < this.#height - 1 && this.#y < height) return false;
    for (const plane of this.#planes) this.#transform(plane, this.#downsample(plane, row + 1));
    return true;
  }

  #separate(pixels: Uint8Array, rows: readonly Row[]): void {
    const { width } = this.#plan.frame;
    if (rows.length === 1) {
      samplesOf(rows[0]).set(pixels);
    } else if (rows.length === RGB_CHANNELS) {
      this.#pixels.region.view.set(pixels);
      this.#stages.rgbToYCbCr(this.#pixels, rows, width);
    } else {
      // Inks are stored inverted, as Photoshop began and every reader expects.
      for (const [ink, samples] of rows.map(samplesOf).entries()) {
        for (let x = 0; x < width; x++) samples[x] = MAX_LEVEL - pixels[x * rows.length + ink];
      }
    }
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

function repeatLastRow(samples: Uint8Array, rows: number, stride: number): void {
  for (let at = rows * stride; at < samples.length; at += stride) samples.copyWithin(at, at - stride, at);
}
