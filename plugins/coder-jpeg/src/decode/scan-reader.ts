import { corrupt, truncated } from "@pixelwright/core";
import type { Run } from "../strip.js";
import { Marker } from "../syntax/markers.js";
import { warnIfMetadata } from "../syntax/unread.js";
import { BYTE_BITS, type CodedData, MOST_READY_BYTES } from "./coded-data.js";
import type { LocatedScan } from "./scans.js";
import type { EntropyDecoder } from "./stages.js";

/** 64 coefficients, each with a code of 16 bits and a value of 15, and some to spare for looking ahead. */
const LONGEST_BLOCK_BYTES = 256;
const HEX_RADIX = 16;
const RESTART_CYCLE = Marker.lastRestart - Marker.firstRestart + 1;
/** Cameras leave a few bytes before a marker. More than this suggests that the decoder lost its place. */
const TOLERATED_SPARE_BYTES = 16;

interface Parts {
  readonly scan: LocatedScan;
  readonly blocksInMcu: number;
  readonly data: CodedData;
  readonly decoder: EntropyDecoder;
  warn(message: string): void;
}

/** Takes one scan through the file: it feeds the entropy decoder, follows restart markers and watches for damage. */
export class ScanReader {
  readonly #parts: Parts;
  readonly #mcuBytes: number;
  #untilRestart: number;
  #restarts = 0;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#mcuBytes = parts.blocksInMcu * LONGEST_BLOCK_BYTES;
    this.#untilRestart = parts.scan.restartInterval || Number.POSITIVE_INFINITY;
  }

  /** Decodes the next runs of MCUs, which may be the scan's last. */
  async read(runs: readonly Run[], areLast: boolean): Promise<void> {
    for (const run of runs) await this.#readRun(run, areLast && run === runs.at(-1));
  }

  async #readRun(run: Run, endsScan: boolean): Promise<void> {
    const { data, decoder } = this.#parts;
    const end = run.first + run.count;
    for (let first = run.first; first < end; ) {
      if (this.#untilRestart === 0) await this.#restart();
      const wanted = Math.min(end - first, this.#untilRestart);
      const fewest = Math.min(wanted, Math.floor(MOST_READY_BYTES / this.#mcuBytes));
      while (!data.ready(fewest * this.#mcuBytes)) await data.load();
      const count = Math.min(wanted, Math.max(fewest, Math.floor(data.bytesReady / this.#mcuBytes)));
      if (!decoder.decode(first, count)) throw this.#failure("it holds a code that its tables lack");
      first += count;
      this.#untilRestart -= count;
      if (data.position > data.limit) this.#ranOut(endsScan || this.#untilRestart <= end - first);
    }
    if (!endsScan) return;
    this.#checkSpare();
    if (data.end?.marker !== undefined) warnIfMetadata(data.end.marker, this.#parts.warn);
  }

  /** Some cameras drop the last bits before a marker. Losing more than the rest of a row is an error. */
  #ranOut(nearMarker: boolean): void {
    const { data, warn } = this.#parts;
    if (!nearMarker || data.end?.marker === undefined) throw this.#failure("its data ends before the picture does");
    warn("a scan's data ends early, so the end of a row is missing");
  }

  /** Whatever goes wrong in data that runs to the end of the file is put down to that. */
  #failure(damage: string): Error {
    const { end } = this.#parts.data;
    if (end && end.marker === undefined) return truncated("the file is cut short: it ends in the middle of a scan");
    return corrupt(`a scan is damaged: ${damage}`);
  }

  #checkSpare(): void {
    const { data, warn } = this.#parts;
    const spare = data.window.view.subarray(Math.ceil(data.position / BYTE_BITS), data.limit / BYTE_BITS);
    if (spare.length > TOLERATED_SPARE_BYTES && spare.some((byte) => byte !== 0)) {
      warn("a scan has more data than its blocks need, so the picture may be damaged");
    }
  }

  async #restart(): Promise<void> {
    const { scan, data, decoder } = this.#parts;
    this.#checkSpare();
    while (!data.end) {
      data.position = data.limit;
      if (!data.ready(1)) await data.load();
    }
    const number = this.#restarts++ % RESTART_CYCLE;

    if (data.end.marker !== Marker.firstRestart + number) {
      throw this.#failure(`expected restart marker ${number}, found ff ${data.end.marker?.toString(HEX_RADIX)}`);
    }
    data.resume();
    decoder.restart();
    this.#untilRestart = scan.restartInterval;
  }
}
