// A stream is compressed in blocks that a host with threads works on side by side. Each block may refer back into
// the one before it, so the cut costs a few bytes; and the blocks have a fixed size, so the output is repeatable.
import { ChunkReader, type Chunks } from "../chunk-reader.js";
import type { DeflateBlock, DeflateEngine, DeflateOptions } from "./service.js";
import { headerOf, Trailer } from "./wrappers.js";

const BLOCK_BYTES = 256 * 1024;
const WINDOW_BYTES = 32 * 1024;
const MOST_BLOCKS_UNDER_WAY = 6;
const DEFAULT_LEVEL = 6;
const SAMPLE_BYTES = 8 * 1024;
/** A sample that shrinks to less than this is blank, and says nothing about the rest of its block. */
const LEAST_TELLING_BYTES = 128;
/** How much larger runs may come out and still be preferred. */
const RUNS_ALLOWANCE = 1.06;

export async function* deflateInBlocks(
  engine: DeflateEngine,
  chunks: Chunks,
  { wrapper = "zlib", level = DEFAULT_LEVEL, strategy = "default" }: DeflateOptions,
): AsyncGenerator<Uint8Array> {
  const reader = new ChunkReader(chunks);
  const trailer = new Trailer(wrapper, engine);
  const underWay: Promise<Uint8Array>[] = [];
  try {
    if (wrapper !== "raw") yield headerOf(wrapper);
    let history = new Uint8Array();
    for (let last = false; !last; ) {
      const block = new Uint8Array(BLOCK_BYTES);
      const bytes = block.subarray(0, await reader.fill(block));
      last = await reader.ended();
      const compressed =
        strategy === "auto"
          ? deflateBySample(engine, { bytes, history, last, level, strategy: "default" })
          : engine.deflateBlock({ bytes, history, last, level, strategy });
      // A failure is reported when the block's turn comes, and must not count as unhandled until then.
      compressed.catch(() => {});
      underWay.push(compressed);
      trailer.add(bytes);
      history = bytes.subarray(-WINDOW_BYTES);
      const due = last ? underWay.length : underWay.length - MOST_BLOCKS_UNDER_WAY;
      for (const finished of underWay.splice(0, due)) yield await finished;
    }
    if (wrapper !== "raw") yield trailer.toBytes();
  } finally {
    await reader.close();
  }
}

/** Searching for distant matches takes most of the time, and finds next to nothing in a photograph. */
async function deflateBySample(engine: DeflateEngine, block: DeflateBlock): Promise<Uint8Array> {
  const middle = Math.floor(block.bytes.length / 2);
  if (middle < WINDOW_BYTES) return engine.deflateBlock(block);
  const sample = { ...block, bytes: block.bytes.subarray(middle, middle + SAMPLE_BYTES) };
  const searched = await engine.deflateBlock({
    ...sample,
    history: block.bytes.subarray(middle - WINDOW_BYTES, middle),
  });
  if (searched.length < LEAST_TELLING_BYTES) return engine.deflateBlock(block);
  const runs = await engine.deflateBlock({ ...sample, history: new Uint8Array(), strategy: "rle" });
  return engine.deflateBlock(runs.length <= searched.length * RUNS_ALLOWANCE ? { ...block, strategy: "rle" } : block);
}
