// Scitex HandShake: a control block, a block of parameters, and rows that hold each separation in turn.
import {
  ByteReader,
  type Coder,
  type ColorModel,
  corrupt,
  Image,
  type Resolution,
  SAMPLE_BITS,
  unsupported,
} from "@pixelwright/core";
import { readRows } from "@pixelwright/pixels";

const OFFSETS = { kind: 80, parameters: 1024, pixels: 2048 };
const CONTINUOUS_TONE = "CT";
const OTHER_KINDS = ["LW", "BM", "PG", "TX"];
const FIELD_BYTES = { real: 14, integer: 12 };
const INCHES = 1;
const MILLIMETERS_IN_CENTIMETER = 10;
/** By the mask of separations, whose bits are cyan, magenta, yellow and black. 255 is no ink, so three are RGB. */
const MODELS: Readonly<Record<number, { model: ColorModel; count: number } | undefined>> = {
  1: { model: "gray", count: 1 },
  7: { model: "rgb", count: 3 },
  8: { model: "gray", count: 1 },
  15: { model: "cmyk", count: 4 },
};

function resolutionOf(x: number, y: number, units: number): Resolution | undefined {
  if (![x, y].every((value) => Number.isFinite(value) && value > 0)) return undefined;
  if (units === INCHES) return { x, y, unit: "inch" };
  return { x: x * MILLIMETERS_IN_CENTIMETER, y: y * MILLIMETERS_IN_CENTIMETER, unit: "centimeter" };
}

const coder: Coder = {
  async *read(source) {
    const reader = new ByteReader(await source.read(0, OFFSETS.pixels));
    const kind = reader.seek(OFFSETS.kind).latin1(CONTINUOUS_TONE.length);
    if (OTHER_KINDS.includes(kind)) throw unsupported(`cannot read a Scitex ${kind} file, only continuous tone`);
    if (kind !== CONTINUOUS_TONE) throw corrupt(`expected "CT" at byte ${OFFSETS.kind}, found ${JSON.stringify(kind)}`);
    const [units, count, mask] = [reader.seek(OFFSETS.parameters).u8(), reader.u8(), reader.u16()];
    const number = (length: number): number => Number.parseFloat(reader.latin1(length));
    const printed = { height: number(FIELD_BYTES.real), width: number(FIELD_BYTES.real) };
    const [height, width] = [number(FIELD_BYTES.integer), number(FIELD_BYTES.integer)];
    const separations = MODELS[mask];
    if (separations?.count !== count) {
      throw unsupported(`cannot read a Scitex image of ${count} separations with the mask ${mask}`);
    }
    const shape = { width, height, layout: { model: separations.model, sample: "u8", alpha: false } } as const;
    const format = { bits: SAMPLE_BITS.u8, planar: "row", align: 2, inverted: separations.model === "cmyk" } as const;
    const metadata = { resolution: resolutionOf(width / printed.width, height / printed.height, units) };
    yield new Image({ ...shape, metadata, bands: readRows(source, OFFSETS.pixels, shape, format) });
  },
};

export default coder;
