// The lossless process (T.81 annex H), which medical images and raw photographs use. Each sample is coded as its
// difference from a prediction.
import type { Context, Samples } from "@pixelwright/core";
import { bandsFromRows } from "@pixelwright/pixels";
import type { Row } from "../memory.js";
import { maxScanNumber } from "../settings.js";
import type { Header } from "../syntax/header.js";
import { CodedData } from "./coded-data.js";
import { rowMerger } from "./color.js";
import { differenceTable } from "./lookup-table.js";
import { CodeReader } from "./plain/code-reader.js";
import { plainStages } from "./plain/stages.js";
import { stretch } from "./precision.js";
import type { Request } from "./request.js";
import { ScanReader } from "./scan-reader.js";
import { findScans, type LocatedScan } from "./scans.js";
import type { EntropyDecoder } from "./stages.js";

type Predictor = (left: number, above: number, corner: number) => number;

/** By selection value (table H.1). */
const PREDICTORS: Readonly<Record<number, Predictor>> = {
  1: (left) => left,
  2: (_left, above) => above,
  3: (_left, _above, corner) => corner,
  4: (left, above, corner) => left + above - corner,
  5: (left, above, corner) => left + ((above - corner) >> 1),
  6: (left, above, corner) => above + ((left - corner) >> 1),
  7: (left, above) => (left + above) >> 1,
};
/** The one difference of 16 bits has no bits after its code. */
const LARGEST_DIFFERENCE = 0x8000;

interface Channel {
  readonly table: Int32Array;
  readonly target: Row;
  /** Before the point transform is undone. */
  readonly current: Uint16Array;
  readonly above: Uint16Array;
}

/** Its MCUs are the pixels of one row. */
class RowDecoder implements EntropyDecoder {
  readonly #scan: LocatedScan;
  readonly #data: CodedData;
  readonly #reader: CodeReader;
  readonly #channels: readonly Channel[];
  readonly #middle: number;
  /** Pixels since the start or the last restart, after which nothing lies above for one row. */
  #decoded = 0;

  constructor(scan: LocatedScan, data: CodedData, { frame }: Header, rows: readonly Row[]) {
    this.#scan = scan;
    this.#data = data;
    this.#reader = new CodeReader(data.window.view);
    this.#middle = 1 << (frame.precision - scan.shift - 1);
    this.#channels = scan.components.map(({ index, dcTable }) => ({
      table: differenceTable(scan, dcTable),
      target: rows[index],
      current: new Uint16Array(frame.width),
      above: new Uint16Array(frame.width),
    }));
  }

  decode(first: number, count: number): boolean {
    const reader = this.#reader;
    reader.position = this.#data.position;
    if (first === 0) for (const { above, current } of this.#channels) above.set(current);
    for (let x = first; x < first + count && reader.position <= this.#data.limit; x++, this.#decoded++) {
      for (const channel of this.#channels) {
        reader.readSymbol(channel.table);
        channel.current[x] = this.#predict(channel, x) + (reader.run > 0 ? LARGEST_DIFFERENCE : reader.readValue());
        channel.target.region.view[x] = channel.current[x] << this.#scan.shift;
      }
    }
    this.#data.position = reader.position;
    return reader.valid;
  }

  restart(): void {
    this.#decoded = 0;
  }

  #predict({ current, above }: Channel, x: number): number {
    if (this.#decoded === 0) return this.#middle;
    if (x === 0) return above[0];
    if (this.#decoded < current.length) return current[x - 1];
    return PREDICTORS[this.#scan.predictor](current[x - 1], above[x], above[x - 1]);
  }
}

export function losslessBands(request: Request, context: Context): AsyncIterable<Samples> | Iterable<Samples> {
  const { source, header, shape, warn } = request;
  const { frame, colorSpace } = header;
  return bandsFromRows(shape, async () => {
    const { scans } = await findScans(request, context.setting(maxScanNumber));
    const stages = plainStages(frame.precision);
    const rows = frame.components.map(() => ({ region: stages.allocateSamples(frame.width), start: 0 }));
    const pixels = { region: stages.allocateSamples(frame.width * rows.length), start: 0 };
    const merge = rowMerger(colorSpace, frame, frame.width, stages);
    const readers = scans.map((scan) => {
      const data = new CodedData(source, scan.offset, stages);
      return new ScanReader({ scan, data, decoder: new RowDecoder(scan, data, header, rows), warn, blocksInMcu: 1 });
    });
    return async (row, y) => {
      for (const reader of readers) await reader.read([{ first: 0, count: frame.width }], y === frame.height - 1);
      merge(rows, pixels, { width: frame.width, height: 1, stride: frame.width });
      row.set(stretch(pixels.region.view, frame.precision));
    };
  })();
}
