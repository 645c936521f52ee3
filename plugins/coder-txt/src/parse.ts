// Reads GraphicsMagick's lists of pixels and ImageMagick's, which have a header and hold alpha instead of opacity.
import { type Context, corrupt, type Image, type Layout, SAMPLE_MAX, truncated, unsupported } from "@pixelwright/core";
import { convertSamples, fromSamples } from "@pixelwright/pixels";

const HEADER = /^# ImageMagick pixel enumeration: *(\d+),(\d+),(?:\d+,)?(\d+),(\w+)/;
const PIXEL = /^(\d+), *(\d+): *\(([^)]*)\)\s*(?:#([\da-f]+))?/i;
/** GraphicsMagick's header has a depth where ImageMagick's has the largest value. */
const DEPTHS = [8, 16, 32];
const RGB_CHANNELS = 3;
const CMYK_CHANNELS = 4;
const HEX_RADIX = 16;
const PERCENT = 100;
const LINES_BETWEEN_PAUSES = 4096;

interface Header {
  readonly width: number;
  readonly height: number;
  readonly max: number;
  readonly isCmyk: boolean;
  readonly holdsOpacity: boolean;
}

/** The pixels of one frame, in the order of their lines. */
class Frame {
  readonly #header: Header | undefined;
  readonly #places: number[] = [];
  readonly #values: number[] = [];
  #channels = 0;
  #max = 0;
  #width = 0;
  #height = 0;

  constructor(header?: Header) {
    this.#header = header;
  }

  get isEmpty(): boolean {
    return this.#places.length === 0;
  }

  add([, x, y, tuple, hex]: RegExpExecArray, line: number): void {
    const words = tuple.split(",");
    // ImageMagick 7 gives grey once in the tuple, and three times in hexadecimal.
    if (words.length < RGB_CHANNELS) words.unshift(words[0], words[0]);
    const { values, max } = hex ? hexValues(hex, words.length) : decimalValues(words, this.#header?.max);
    this.#channels ||= values.length;
    if (values.length !== this.#channels || values.some((value) => !(value >= 0)) || (this.#max && max !== this.#max)) {
      throw corrupt(`line ${line}: expected ${this.#channels} samples like those of the other lines`);
    }
    this.#max = max;
    this.#values.push(...values);
    this.#places.push(Number(x), Number(y));
    this.#width = Math.max(this.#width, Number(x) + 1);
    this.#height = Math.max(this.#height, Number(y) + 1);
  }

  toImage(context: Context): Image {
    const { width, height } = this.#header ?? { width: this.#width, height: this.#height };
    context.limits.checkSize(width, height);
    const count = this.#places.length / 2;
    if (count < width * height) {
      throw truncated(`expected ${width * height} pixels for ${width}x${height}, found ${count}`);
    }
    if (this.#width > width || this.#height > height) {
      throw corrupt(`expected every pixel to lie within ${width}x${height}`);
    }
    // Bare numbers with no header are bytes if they all can be.
    const max = this.#max || SAMPLE_MAX[this.#values.some((value) => value > SAMPLE_MAX.u8) ? "u16" : "u8"];
    const layout = this.#layout(max);
    const channels = this.#channels;
    const opacityChannel = layout.alpha && (this.#header?.holdsOpacity ?? true) ? channels - 1 : -1;
    const levels = new Float32Array(width * height * channels);
    for (let pixel = 0; pixel < count; pixel++) {
      const start = (this.#places[2 * pixel + 1] * width + this.#places[2 * pixel]) * channels;
      for (let channel = 0; channel < channels; channel++) {
        const level = this.#values[pixel * channels + channel] / max;
        levels[start + channel] = channel === opacityChannel ? 1 - level : level;
      }
    }
    const samples = layout.sample === "u8" ? new Uint8Array(levels.length) : new Uint16Array(levels.length);
    convertSamples(levels, samples);
    return fromSamples({ width, height, layout }, samples);
  }

  #layout(max: number): Layout {
    const isCmyk = this.#header?.isCmyk;
    const extra = this.#channels - (isCmyk ? CMYK_CHANNELS : RGB_CHANNELS);
    if (extra !== 0 && extra !== 1) {
      throw corrupt(`expected a colour and perhaps alpha, found ${this.#channels} samples`);
    }
    return { model: isCmyk ? "cmyk" : "rgb", sample: max > SAMPLE_MAX.u8 ? "u16" : "u8", alpha: extra === 1 };
  }
}

export function isEnumeration(text: string): boolean {
  const start = text.trimStart();
  return HEADER.test(start) || PIXEL.test(start);
}

export async function* parseFrames(text: string, context: Context): AsyncGenerator<Image> {
  let frame: Frame | undefined;
  for (const [index, untrimmed] of text.split("\n").entries()) {
    const line = untrimmed.trim();
    const header = parseHeader(line);
    const pixel = PIXEL.exec(line);
    if (!pixel && /^[^#]/.test(line)) throw corrupt(`line ${index + 1}: expected a pixel such as 0,0: (255,128,0)`);
    if (header || (line.startsWith("0,0:") && !frame?.isEmpty)) {
      if (frame) yield frame.toImage(context);
      frame = new Frame(header);
    }
    frame ??= pixel ? new Frame() : undefined;
    if (pixel) frame?.add(pixel, index + 1);
    if (index % LINES_BETWEEN_PAUSES === 0) await context.pause();
  }
  if (frame) yield frame.toImage(context);
}

function parseHeader(line: string): Header | undefined {
  const [, width, height, range, space] = HEADER.exec(line) ?? [];
  if (space === undefined) return undefined;
  if (!/^(s?rgb|(linear)?gray|cmyk)a?$/i.test(space)) {
    throw unsupported(`cannot read a list of pixels in the colour space ${space}`);
  }
  const holdsOpacity = DEPTHS.includes(Number(range));
  const max = holdsOpacity ? 2 ** Number(range) - 1 : Number(range);
  return { width: Number(width), height: Number(height), max, isCmyk: /^cmyk/i.test(space), holdsOpacity };
}

function hexValues(hex: string, count: number): { values: number[]; max: number } {
  const digits = hex.length / count;
  const valueAt = (channel: number): number =>
    Number.isInteger(digits)
      ? Number.parseInt(hex.slice(channel * digits, (channel + 1) * digits), HEX_RADIX)
      : Number.NaN;
  return { values: Array.from({ length: count }, (_, channel) => valueAt(channel)), max: HEX_RADIX ** digits - 1 };
}

/** A `max` of 0 means that nothing states it. */
function decimalValues(words: readonly string[], max = 0): { values: number[]; max: number } {
  const values = words.map((word) => {
    if (!word.includes("%")) return Number.parseFloat(word);
    return max > 0 ? (Number.parseFloat(word) * max) / PERCENT : Number.NaN;
  });
  return { values, max };
}
