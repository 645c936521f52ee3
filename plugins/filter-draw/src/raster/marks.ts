import { type Color, type Context, channelCount, type Layout, type Samples } from "@pixelwright/core";
import { colorToPixel, type PixelConverter, pixelConverter } from "@pixelwright/pixels";
import type { Blend, Ink } from "./blend.js";
import { SHADER_CHANNELS, SHADER_LAYOUT, type Shader } from "./paint.js";
import { type Region, SPARE_COLUMNS, type Span } from "./region.js";

/** One application of paint. A drawing is a list of these, which is painted on each band as it streams past. */
export interface Mark {
  readonly region: Region;
  readonly color: Color | Shader;
  readonly blend: Blend;
  readonly opacity: number;
  readonly masks: readonly Mask[];
}

/** Marks painted on black. Their brightness is how much of another mark gets through. */
export type Mask = readonly Mark[];

const MASK_LAYOUT: Layout = { model: "gray", sample: "f32", alpha: false };
const EFFORT_BETWEEN_PAUSES = 500_000;

/** Paints marks on the bands of one pass. */
export class Painter {
  readonly #width: number;
  readonly #layout: Layout;
  readonly #inkLayout: Layout;
  readonly #toInk: PixelConverter;
  readonly #context: Context;
  readonly #coverage: Float32Array;
  readonly #solids = new WeakMap<Color, Ink>();
  #shaded: { colors: Float32Array; ink: Float32Array } | undefined;
  #maskPainter: Painter | undefined;
  #effort = 0;

  constructor(width: number, layout: Layout, context: Context) {
    this.#width = width;
    this.#layout = layout;
    this.#inkLayout = { model: layout.model, sample: "f32", alpha: true };
    this.#toInk = pixelConverter(SHADER_LAYOUT, this.#inkLayout);
    this.#context = context;
    this.#coverage = new Float32Array(width + SPARE_COLUMNS);
  }

  /** `band` holds whole rows, of which the first is row `top` of the canvas. */
  async paint(marks: readonly Mark[], band: Samples, top: number): Promise<void> {
    const rowLength = this.#width * channelCount(this.#layout);
    const rows = band.length / rowLength;
    const coverage = this.#coverage;
    const paintedMasks = new Map<Mask, Float32Array>();
    const visible = marks.filter(({ region }) => region.top < top + rows && region.bottom > top);
    const lastUsers = new Map(visible.flatMap((mark) => mark.masks.map((mask) => [mask, mark] as const)));
    for (const mark of visible) {
      const [first, end] = [Math.max(top, mark.region.top), Math.min(top + rows, mark.region.bottom)];
      const masks: Float32Array[] = [];
      for (const mask of mark.masks) masks.push(await this.#paintMask(mask, top, rows, paintedMasks));
      for (const mask of mark.masks) if (lastUsers.get(mask) === mark) paintedMasks.delete(mask);
      const scanRow = mark.region.scan(first, end);
      for (let y = first; y < end; y++) {
        const span = scanRow(y, coverage);
        const row = band.subarray((y - top) * rowLength, (y - top + 1) * rowLength);
        this.#weaken(span, mark.opacity, masks, (y - top) * this.#width);
        mark.blend(row, this.#layout, span, coverage, this.#inkOf(mark.color, span, y));
        coverage.fill(0, span.from, span.to + SPARE_COLUMNS);
        if (this.#isTired(span)) await this.#context.pause();
      }
    }
  }

  #isTired({ from, to, effort = 0 }: Span): boolean {
    this.#effort += to - from + effort;
    if (this.#effort < EFFORT_BETWEEN_PAUSES) return false;
    this.#effort = 0;
    return true;
  }

  #weaken({ from, to }: Span, opacity: number, masks: readonly Float32Array[], rowStart: number): void {
    const coverage = this.#coverage;
    if (opacity < 1) for (let x = from; x < to; x++) coverage[x] *= opacity;
    for (const mask of masks) for (let x = from; x < to; x++) coverage[x] *= mask[rowStart + x];
  }

  async #paintMask(mask: Mask, top: number, rows: number, painted: Map<Mask, Float32Array>): Promise<Float32Array> {
    let levels = painted.get(mask);
    if (levels) return levels;
    levels = new Float32Array(this.#width * rows);
    this.#maskPainter ??= new Painter(this.#width, MASK_LAYOUT, this.#context);
    await this.#maskPainter.paint(mask, levels, top);
    painted.set(mask, levels);
    return levels;
  }

  #inkOf(color: Color | Shader, span: Span, y: number): Ink {
    if (typeof color === "function") return this.#shade(color, span, y);
    let ink = this.#solids.get(color);
    if (!ink) {
      ink = { samples: colorToPixel(color, this.#inkLayout) as Float32Array, step: 0 };
      this.#solids.set(color, ink);
    }
    return ink;
  }

  #shade(shader: Shader, { from, to }: Span, y: number): Ink {
    const step = channelCount(this.#inkLayout);
    this.#shaded ??= {
      colors: new Float32Array(this.#width * SHADER_CHANNELS),
      ink: new Float32Array(this.#width * step),
    };
    const { colors, ink } = this.#shaded;
    for (let x = from; x < to; x++) if (this.#coverage[x] > 0) shader(x, y, colors, (x - from) * SHADER_CHANNELS);
    this.#toInk(colors.subarray(0, (to - from) * SHADER_CHANNELS), ink.subarray(0, (to - from) * step));
    return { samples: ink, step };
  }
}
