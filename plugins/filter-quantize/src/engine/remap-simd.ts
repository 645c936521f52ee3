import type { Image, Samples } from "@pixelwright/core";
import type { Kernel } from "@pixelwright/pixels";
import type { KernelFunctions } from "../generated/kernels.js";
import { CHANNELS } from "./points.js";

const LANES = 4;
const PAIR = 2;
const MEMO_WORDS = 1 << 18;

/** Maps rows as the plain mappers do. `entries` is a premultiplied palette of at most 256 colours. */
export function simdMapper(
  kernel: Kernel<KernelFunctions>,
  { width, channels, rowLength }: Image,
  entries: Int32Array,
  reach: number,
): (source: Samples, target: Samples, y: number) => void {
  const count = entries.length / CHANNELS;
  const padded = Math.ceil(count / LANES) * LANES;
  const blockBytes = padded * CHANNELS * Int16Array.BYTES_PER_ELEMENT;
  const [input, output, blocksAt, entriesAt] = [rowLength, width, blockBytes, entries.byteLength].map((bytes) =>
    kernel.allocate(bytes),
  );
  const [memo, errors] = [MEMO_WORDS, (width + 2) * LANES].map((words) =>
    kernel.allocate(words * Int32Array.BYTES_PER_ELEMENT),
  );
  kernel.i32(entriesAt, entries.length).set(entries);
  const blocks = kernel.i16(blocksAt, padded * CHANNELS);
  for (let index = 0; index < padded; index++) {
    // Copies of the last entry fill the last block, and lose every tie to it.
    const entry = Math.min(index, count - 1) * CHANNELS;
    const lane = index % LANES;
    const at = (index - lane) * CHANNELS + lane * PAIR;
    blocks.set(entries.subarray(entry, entry + PAIR), at);
    blocks.set(entries.subarray(entry + PAIR, entry + CHANNELS), at + LANES * PAIR);
  }
  const common = [input, output, width, channels, blocksAt, blocksAt + blockBytes, memo] as const;
  return (source, target, y) => {
    kernel.u8(input, rowLength).set(source);
    if (reach > 0) kernel.functions.ditherRow(...common, entriesAt, errors, y % 2 === 0 ? 1 : -1, reach);
    else kernel.functions.mapRow(...common);
    target.set(kernel.u8(output, width));
  };
}
