// Each layer pulls rows from the one below, so memory follows the width, in whatever order the stripes are stored.
import { unsupported } from "@pixelwright/core";
import { ArithmeticDecoder } from "./arithmetic.js";
import { decodeDifferentialRow, type LowRows, predictionsOf, TYPICAL_PAIR_CONTEXT } from "./differential-layer.js";
import { type Entity, ESCAPE, layerSize, type Move, OPTION } from "./entity.js";
import { templateFor, typicalRowContext } from "./lowest-layer.js";
import { blankRow, CONTEXTS, MARGIN, RowHistory, TEMPLATE_REACH, UNMOVED } from "./rows.js";

/** What there is to know before a row is decoded, in any layer. */
interface Step {
  readonly decoder: ArithmeticDecoder;
  /** Its current row is blank, and is the one to decode. */
  readonly history: RowHistory;
  readonly move: Move;
  readonly y: number;
  /** Whether the row is the first of the picture, or is coded as if it were. */
  readonly isTop: boolean;
  /** In its stripe, counting itself. */
  readonly rowsLeft: number;
}

const MOST_HISTORY_BYTES = 2 ** 26;

const unescaped = (data: Uint8Array): Uint8Array => data.filter((_, at) => at === 0 || data[at - 1] !== ESCAPE);

function* stepsOf(entity: Entity, plane: number, layer: number): Generator<Step> {
  const { width, height } = layerSize(entity, layer);
  const stripeRows = entity.stripeRows * 2 ** layer;
  const stripes = Array.from({ length: Math.ceil(height / stripeRows) }, (_, stripe) =>
    entity.stripeAt({ stripe, layer, plane }),
  );
  const reach = stripes.flatMap(({ moves }) => moves).reduce((most, { up }) => Math.max(most, up), TEMPLATE_REACH);
  if (reach * width > MOST_HISTORY_BYTES) {
    throw unsupported(`an adaptive pixel ${reach} rows up is not supported at this width`);
  }
  const history = new RowHistory(width, reach);
  const contexts = new Uint8Array(CONTEXTS);
  let move = UNMOVED;
  let isTop = true;
  let y = 0;
  for (const { data, moves, resets } of stripes) {
    const decoder = new ArithmeticDecoder(unescaped(data), contexts);
    const movesByRow = new Map(moves.map((each) => [each.row, each]));
    const rows = Math.min(stripeRows, height - y);
    for (let row = 0; row < rows; row++, y++) {
      move = movesByRow.get(row) ?? move;
      history.advance();
      yield { decoder, history, move, y, isTop, rowsLeft: rows - row };
      isTop = false;
    }
    if (!resets) continue;
    contexts.fill(0);
    history.clear();
    move = UNMOVED;
    isTop = true;
  }
}

function* lowestRows(entity: Entity, plane: number): Generator<Uint8Array> {
  const { width } = layerSize(entity, 0);
  const twoLines = (entity.options & OPTION.twoLines) !== 0;
  let repeats = false;
  for (const { decoder, history, move, isTop } of stepsOf(entity, plane, 0)) {
    const row = history.above(0);
    if (isTop) repeats = false;
    // A zero says that this row differs from the last in whether it repeats.
    if (entity.options & OPTION.typicalLowest && decoder.decode(typicalRowContext(twoLines)) === 0) repeats = !repeats;
    if (repeats) row.set(history.above(1));
    else decodeLowestRow(decoder, row, width, templateFor(history, move, twoLines));
    yield row;
  }
}

function decodeLowestRow(
  decoder: ArithmeticDecoder,
  row: Uint8Array,
  width: number,
  contextAt: (x: number) => number,
): void {
  for (let x = MARGIN; x < MARGIN + width; x++) row[x] = decoder.decode(contextAt(x));
}

function* differentialRows(entity: Entity, plane: number, layer: number): Generator<Uint8Array> {
  const { width } = layerSize(entity, layer);
  const lower = layerRows(entity, plane, layer - 1);
  const blank = blankRow(layerSize(entity, layer - 1).width);
  const nextLow = (): Uint8Array => lower.next().value?.slice() ?? blank;
  const predictions = predictionsOf(entity);
  let upcoming = nextLow();
  let low: LowRows = [blank, blank, blank];
  let isTypical = false;
  for (const { decoder, history, move, y, isTop, rowsLeft } of stepsOf(entity, plane, layer)) {
    const isOdd = y % 2 === 1;
    if (!isOdd) {
      const parents = upcoming;
      upcoming = nextLow();
      // A stripe never looks into the next, and repeats its last low row instead.
      low = [isTop ? blank : low[1], parents, rowsLeft > 2 ? upcoming : parents];
      isTypical = (entity.options & OPTION.typicalDifferential) !== 0 && decoder.decode(TYPICAL_PAIR_CONTEXT) === 0;
    }
    decodeDifferentialRow(decoder, { history, low, move, isOdd, isTypical }, width, predictions);
    yield history.above(0);
  }
}

/** Lends each row of one plane of a resolution layer, with its margins. */
export function layerRows(entity: Entity, plane: number, layer: number): Generator<Uint8Array> {
  return layer === 0 ? lowestRows(entity, plane) : differentialRows(entity, plane, layer);
}
