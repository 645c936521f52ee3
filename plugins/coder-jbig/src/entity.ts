// The structure of a bi-level image entity: a header, and stripes among floating markers (T.82, 6.2).
import { type ByteReader, corrupt, type Limits, type Size, truncated, unsupported } from "@pixelwright/core";

export const ESCAPE = 0xff;
export const MARKER = { stuff: 0, normalEnd: 2, resettingEnd: 3, abort: 4, newLength: 5, move: 6, comment: 7 };
export const OPTION = {
  twoLines: 0x40,
  variableLength: 0x20,
  typicalDifferential: 0x10,
  typicalLowest: 0x08,
  deterministic: 0x04,
  privateTable: 0x02,
  lastTable: 0x01,
};

const HIGH_TO_LOW = 0x08;
const PRIVATE_TABLE_BYTES = 1728;
const MOST_PLANES = 16;
const MOST_LAYERS = 31;

type Axis = "stripe" | "layer" | "plane";

/** Table 11: the loops over the stripes, from the outermost, by the header's SEQ, ILEAVE and SMID bits. */
const NESTINGS: Record<number, readonly Axis[] | undefined> = {
  0: ["plane", "layer", "stripe"],
  2: ["layer", "plane", "stripe"],
  3: ["layer", "stripe", "plane"],
  4: ["stripe", "plane", "layer"],
  5: ["plane", "stripe", "layer"],
  6: ["stripe", "layer", "plane"],
};

/** From this row of its stripe on, the adaptive pixel lies so far left and up. With 0 and 0 it is in its usual place. */
export interface Move {
  readonly row: number;
  readonly left: number;
  readonly up: number;
}

export interface Stripe {
  /** With its escapes still in it. */
  readonly data: Uint8Array;
  readonly moves: readonly Move[];
  /** Whether the next stripe of its layer is coded as if it were the top of a picture. */
  readonly resets: boolean;
}

interface Header extends Size {
  readonly lastLayer: number;
  readonly planes: number;
  /** In the lowest layer. Each further one has twice as many. */
  readonly stripeRows: number;
  readonly order: number;
  readonly options: number;
  readonly privateTable: Uint8Array | undefined;
}

export interface Entity extends Header {
  stripeAt(place: Readonly<Record<Axis, number>>): Stripe;
}

export function layerSize({ width, height, lastLayer }: Header, layer: number): Size {
  const factor = 2 ** (lastLayer - layer);
  return { width: Math.ceil(width / factor), height: Math.ceil(height / factor) };
}

const stripesDown = (header: Header): number => Math.ceil(layerSize(header, 0).height / header.stripeRows);

function readHeader(reader: ByteReader): Header {
  const [firstLayer, lastLayer, planes, zero] = reader.bytes(4);
  const [width, height, stripeRows] = [reader.u32(), reader.u32(), reader.u32()];
  // The two bytes that bound the adaptive pixel's moves are of no use to a decoder in software.
  const [order, options] = reader.skip(2).bytes(2);
  const isValid = zero === 0 && planes * width * height * stripeRows > 0 && NESTINGS[order & ~HIGH_TO_LOW];
  if (!isValid || lastLayer > MOST_LAYERS || firstLayer > lastLayer) throw corrupt("expected a JBIG header");
  if (firstLayer > 0 || (options & OPTION.privateTable && options & OPTION.lastTable)) {
    throw unsupported("JBIG data that continues another file is not supported");
  }
  if (planes > MOST_PLANES) throw unsupported(`expected at most ${MOST_PLANES} bit planes, found ${planes}`);
  const hasTable = options & OPTION.deterministic && options & OPTION.privateTable;
  const privateTable = hasTable ? reader.bytes(PRIVATE_TABLE_BYTES) : undefined;
  return { width, height, lastLayer, planes, stripeRows, order, options, privateTable };
}

function readStripe(reader: ByteReader, moves: readonly Move[]): Stripe {
  const { data, position } = reader;
  let end = data.indexOf(ESCAPE, position);
  while (end >= 0 && data[end + 1] === MARKER.stuff) end = data.indexOf(ESCAPE, end + 2);
  if (end < 0) throw truncated("the file ends inside a stripe");
  const marker = reader.seek(end + 1).u8();
  if (marker === MARKER.abort) throw truncated("the picture's sender abandoned it");
  if (marker !== MARKER.normalEnd && marker !== MARKER.resettingEnd) {
    throw corrupt(`expected the end of a stripe at byte ${end}, found marker ${marker}`);
  }
  return { data: data.subarray(position, end), moves, resets: marker === MARKER.resettingEnd };
}

/** Reads the markers between two stripes. A fax machine learns a page's length only on reaching its end. */
function readFloatingMarkers(reader: ByteReader, header: Header): { header: Header; moves: Move[] } {
  const moves: Move[] = [];
  let { height } = header;
  while (reader.data[reader.position] === ESCAPE) {
    const marker = reader.data[reader.position + 1];
    if (marker === MARKER.move) moves.push({ row: reader.skip(2).u32(), left: reader.i8(), up: reader.u8() });
    else if (marker === MARKER.comment) reader.skip(reader.skip(2).u32());
    else if (marker === MARKER.newLength) height = reader.skip(2).u32();
    else break;
  }
  if (height > header.height) throw corrupt(`expected a new height of at most ${header.height}, found ${height}`);
  return { header: { ...header, height }, moves };
}

export function readEntity(reader: ByteReader, limits: Limits): Entity {
  let { header, moves } = readFloatingMarkers(reader, readHeader(reader));
  const stripes: Stripe[] = [];
  while (stripes.length < stripesDown(header) * (header.lastLayer + 1) * header.planes) {
    stripes.push(readStripe(reader, moves));
    ({ header, moves } = readFloatingMarkers(reader, header));
  }
  // A new length that comes after the last stripe is followed by an empty one (T.85).
  if (header.options & OPTION.variableLength && reader.data[reader.position] === ESCAPE) readStripe(reader, []);
  limits.checkSize(header.width, header.height);
  const { order, lastLayer, planes } = header;
  const counts = { stripe: stripesDown(header), layer: lastLayer + 1, plane: planes };
  const nesting = NESTINGS[order & ~HIGH_TO_LOW] ?? [];
  if (stripes.length > counts.stripe * counts.layer * planes && nesting[0] !== "stripe" && counts.layer * planes > 1) {
    throw unsupported("a change of height after the first layer or plane has begun is not supported");
  }
  const stripeAt: Entity["stripeAt"] = (place) => {
    const stored = { ...place, layer: order & HIGH_TO_LOW ? lastLayer - place.layer : place.layer };
    return stripes[nesting.reduce((index, axis) => index * counts[axis] + stored[axis], 0)];
  };
  return { ...header, stripeAt };
}
