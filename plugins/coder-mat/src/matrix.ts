// A matrix as pictures. It is stored column by column, and a third dimension of three holds red, green and blue.
import { ByteSource, type Context, Image, type ImageShape, type Size } from "@pixelwright/core";
import {
  bandsFromRows,
  convertLayout,
  type NumberType,
  numberReader,
  numberSize,
  RowCursor,
  rangeOfType,
  rangeOfValues,
  readGrid,
  sampleTypeFor,
  type ValueRange,
} from "@pixelwright/pixels";

export interface Numbers {
  readonly type: NumberType;
  readonly source: ByteSource;
}

export interface Matrix {
  readonly name: string;
  /** Rows, columns, and any others. */
  readonly dimensions: readonly number[];
  readonly logical: boolean;
  readonly real: Numbers;
  readonly imaginary: Numbers | undefined;
}

const RGB_CHANNELS = 3;
const [RED, BLUE] = [0, 2];

export function* imagesOf({ name, dimensions, logical, real, imaginary }: Matrix, context: Context): Generator<Image> {
  const [height, width, ...others] = dimensions;
  if (dimensions.includes(0)) return;
  const channels = others[0] === RGB_CHANNELS && !imaginary ? RGB_CHANNELS : 1;
  const frames = others.reduce((product, length) => product * length, 1) / channels;
  const part = ({ type, source }: Numbers, frame: number): Numbers => {
    const length = width * height * channels * numberSize(type);
    return { type, source: source.slice(frame * length, length) };
  };
  const range = logical ? { low: 0, high: 1 } : rangeOfType(real.type);
  for (let frame = 0; frame < frames; frame++) {
    const image = realImage(part(real, frame), { width, height }, channels, range, context);
    const shown = imaginary ? tinted(image, part(imaginary, frame), context) : image;
    yield new Image({
      ...shown,
      depth: logical ? 1 : shown.depth,
      metadata: { attributes: new Map(name ? [["mat:name", name]] : []) },
    });
  }
}

function load(source: ByteSource, context: Context): Promise<Uint8Array> {
  context.limits.check("memory", source.size);
  return source.all();
}

function realImage(
  { type, source }: Numbers,
  size: Size,
  channels: number,
  range: ValueRange | undefined,
  context: Context,
): Image {
  const shape: ImageShape = {
    ...size,
    layout: { model: channels === 1 ? "gray" : "rgb", sample: sampleTypeFor(type), alpha: false },
  };
  const row = numberSize(type);
  const steps = { row, pixel: size.height * row, channel: size.width * size.height * row };
  return new Image({
    ...shape,
    // Every row crosses the whole matrix, so it is read once.
    async *bands() {
      yield* readGrid(ByteSource.of(source.name, await load(source, context)), shape, {
        type,
        offset: 0,
        steps,
        range,
      })();
    },
  });
}

/** A positive imaginary part draws a pixel towards red and a negative one towards blue, most at their extremes. */
function tinted(real: Image, { type, source }: Numbers, context: Context): Image {
  const gray = convertLayout(real, { model: "rgb", sample: "f32" });
  const { width, height } = gray;
  const bands = bandsFromRows(gray, async () => {
    const numberAt = numberReader(await load(source, context), type);
    const parts = Float64Array.from({ length: width * height }, (_, index) => numberAt(index * numberSize(type)));
    const { low, high } = rangeOfValues(parts);
    const rows = new RowCursor(gray, context);
    return async (row, y) => {
      row.set(await rows.row(y));
      for (let x = 0, at = 0; x < width; x++, at += RGB_CHANNELS) {
        const [part, level] = [parts[x * height + y], row[at]];
        if (part === 0 || !Number.isFinite(part)) continue;
        const gain = (part / (part > 0 ? high : low)) * (1 - level);
        row.fill(Math.max(0, level - gain / 2), at, at + RGB_CHANNELS);
        row[at + (part > 0 ? RED : BLUE)] = level + gain;
      }
    };
  });
  return gray.derive({ bands });
}
