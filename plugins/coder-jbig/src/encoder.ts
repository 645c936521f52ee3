// Writes one layer and one plane, with typical prediction: the profile of T.85, which every decoder reads.
import { ByteWriter, type Image } from "@pixelwright/core";
import { rowsOf } from "@pixelwright/pixels";
import { ArithmeticEncoder } from "./arithmetic.js";
import { ESCAPE, MARKER, OPTION } from "./entity.js";
import { templateFor, typicalRowContext } from "./lowest-layer.js";
import { CONTEXTS, MARGIN, RowHistory, TEMPLATE_REACH, UNMOVED } from "./rows.js";

const STRIPE_ROWS = 128;
const TWO_LINES = false;

function headerOf({ width, height }: Image): Uint8Array {
  const [firstLayer, lastLayer, planes] = [0, 0, 1];
  const [mostLeft, mostUp, order] = [0, 0, 0];
  const header = new ByteWriter().bytes([firstLayer, lastLayer, planes, 0]).u32(width).u32(height).u32(STRIPE_ROWS);
  return header.bytes([mostLeft, mostUp, order, OPTION.typicalLowest]).toBytes();
}

function stripeOf(encoder: ArithmeticEncoder): Uint8Array {
  const stripe = new ByteWriter();
  for (const byte of encoder.finish()) {
    stripe.u8(byte);
    if (byte === ESCAPE) stripe.u8(MARKER.stuff);
  }
  return stripe.u8(ESCAPE).u8(MARKER.normalEnd).toBytes();
}

/** Returns whether the current row repeats the one above. */
function encodeRow(encoder: ArithmeticEncoder, history: RowHistory, width: number, lastRepeated: boolean): boolean {
  const [row, above] = [history.above(0), history.above(1)];
  let differsAt = 0;
  while (differsAt < row.length && row[differsAt] === above[differsAt]) differsAt++;
  const repeats = differsAt === row.length;
  encoder.encode(typicalRowContext(TWO_LINES), repeats === lastRepeated ? 1 : 0);
  if (repeats) return true;
  const contextAt = templateFor(history, UNMOVED, TWO_LINES);
  for (let x = MARGIN; x < MARGIN + width; x++) encoder.encode(contextAt(x), row[x]);
  return false;
}

/** `image` has only black and white. */
export async function* encodeEntity(image: Image): AsyncGenerator<Uint8Array> {
  yield headerOf(image);
  const history = new RowHistory(image.width, TEMPLATE_REACH);
  const contexts = new Uint8Array(CONTEXTS);
  let encoder = new ArithmeticEncoder(contexts);
  let repeated = false;
  let rows = 0;
  for await (const samples of rowsOf(image)) {
    const row = history.advance();
    for (let x = 0; x < samples.length; x++) row[MARGIN + x] = samples[x] === 0 ? 1 : 0;
    repeated = encodeRow(encoder, history, image.width, repeated);
    if (++rows % STRIPE_ROWS !== 0 && rows < image.height) continue;
    yield stripeOf(encoder);
    encoder = new ArithmeticEncoder(contexts);
  }
}
