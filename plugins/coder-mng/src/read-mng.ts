// The MNG-LC profile, with JNG images and loops.
import {
  ByteReader,
  type ByteSource,
  type Context,
  corrupt,
  type Image,
  type Metadata,
  PixelwrightError,
  SAMPLE_MAX,
  unsupported,
} from "@pixelwright/core";
import { type Chunk, chunksOf, decodePng, isCritical, ofType, untilImageEnd } from "./chunks.js";
import { addGreen, FILTER_METHOD, filterMethodOf, withFilterMethod } from "./intrapixel.js";
import { readJng } from "./jng.js";
import { Timeline } from "./timeline.js";

export const FOR_EVER = 0x7fffffff;
export const TERMINATION_REPEAT = 3;

const ITERATIONS_AT = 6;
/** At the top level, these are the defaults of the images that follow. */
const INHERITED = ["gAMA", "cHRM", "sRGB", "iCCP", "pHYs"];
const COLOR_SPACE = ["gAMA", "cHRM", "sRGB", "iCCP"];
/** They only help a player to seek, or to free memory. */
const HINTS = ["SAVE", "SEEK", "DISC"];

/** A loop's level is one byte. */
const DEEPEST_LOOP = 256;
/** Over all loops, beyond the first round of each. */
const MOST_REPLAYED_CHUNKS = 100_000;
/** Each image gets a copy of the global chunks that it inherits. */
const MOST_INHERITED_BYTES = 16 * 2 ** 20;

const tooMuch = (what: string): PixelwrightError => new PixelwrightError("limit", `an MNG file may ${what}`);
const lengthOf = (chunks: readonly Chunk[]): number => chunks.reduce((sum, { data }) => sum + data.length, 0);

type Action = () => void;

export async function readMng(source: ByteSource, context: Context): Promise<Image[]> {
  const stream = chunksOf(source, "MNG");
  const { value: first } = await stream.next();
  if (first.type !== "MHDR") throw corrupt(`expected an MHDR chunk first, found ${first.type}`);
  const header = new ByteReader(first.data);
  const player = new Player(new Timeline({ width: header.u32(), height: header.u32() }, header.u32(), context));
  const globals = new Map<string, Chunk>();
  let inherited = 0;
  let images = 0;
  for (let next = (await stream.next()).value; next.type !== "MEND"; next = (await stream.next()).value) {
    if (next.type === "IHDR" || next.type === "JHDR") {
      context.limits.check("frames", ++images);
      const own = [next, ...(await untilImageEnd(stream))];
      const chunks = withGlobals(own, globals);
      inherited += lengthOf(chunks) - lengthOf(own);
      if (inherited > MOST_INHERITED_BYTES + source.size) {
        throw tooMuch(`repeat ${MOST_INHERITED_BYTES} bytes of global chunks in its images, and this one has more`);
      }
      player.show(await (next.type === "IHDR" ? readPng : readJng)(chunks, source.name, context));
    } else if ([...INHERITED, "PLTE", "tRNS"].includes(next.type)) globals.set(next.type, next);
    else player.control(next);
    await context.pause();
  }
  return player.finish();
}

async function readPng(chunks: readonly Chunk[], name: string, context: Context): Promise<Image> {
  if (filterMethodOf(chunks) !== FILTER_METHOD.intrapixel) return decodePng(chunks, name, context);
  const differences = await decodePng(withFilterMethod(chunks, FILTER_METHOD.usual), name, context);
  if (differences.layout.model !== "rgb") throw corrupt("expected an RGB image with intrapixel differencing");
  if (ofType(chunks, "tRNS").length > 0) {
    throw unsupported("intrapixel differencing with a tRNS chunk is not supported");
  }
  return addGreen(differences, 1);
}

/** An empty palette stands for the global one, and an empty global chunk cancels the one before it. */
function withGlobals([header, ...own]: readonly Chunk[], globals: ReadonlyMap<string, Chunk>): Chunk[] {
  const has = (type: string): boolean => ofType(own, type).length > 0;
  const inherit = (type: string): Chunk[] => [globals.get(type) ?? []].flat().filter(({ data }) => data.length > 0);
  const defaults = INHERITED.filter((type) => !(COLOR_SPACE.includes(type) ? COLOR_SPACE.some(has) : has(type)));
  const palette = [...inherit("PLTE"), ...(has("tRNS") ? [] : inherit("tRNS"))];
  const body = own.flatMap((each) => (each.type === "PLTE" && each.data.length === 0 ? palette : each));
  return [header, ...defaults.flatMap(inherit), ...body];
}

/** Feeds a timeline, and plays again what lies within a loop. */
class Player {
  readonly #timeline: Timeline;
  readonly #loops: { readonly count: number; readonly start: number; readonly body: Action[] }[] = [];
  #metadata: Partial<Metadata> = {};
  #recorded = 0;
  #replayed = 0;

  constructor(timeline: Timeline) {
    this.#timeline = timeline;
  }

  show(image: Image): void {
    this.#play(() => this.#timeline.show(image));
  }

  control(chunk: Chunk): void {
    const { type, data } = chunk;
    const reader = new ByteReader(data);
    if (type === "FRAM") this.#play(() => this.#timeline.startGroup(data));
    else if (type === "DEFI") this.#play(() => this.#timeline.define(data));
    else if (type === "LOOP") this.#startLoop(reader.skip(1).u32());
    else if (type === "ENDL") this.#endLoop();
    else if (type === "TERM") {
      this.#setIterations(data[0] === TERMINATION_REPEAT ? reader.seek(ITERATIONS_AT).u32() : 1);
    } else if (type === "BACK") {
      const [red, green, blue] = [reader.u16(), reader.u16(), reader.u16()].map((level) => level / SAMPLE_MAX.u16);
      this.#metadata = { ...this.#metadata, background: { red, green, blue, alpha: 1 } };
    } else if (isCritical(chunk) && !HINTS.includes(type)) throw unsupported(`MNG's ${type} chunk is not supported`);
  }

  finish(): Image[] {
    if (this.#loops.length > 0) throw corrupt("a LOOP chunk has no ENDL");
    return this.#timeline.frames.map((frame) => frame.withMetadata(this.#metadata));
  }

  #setIterations(count: number): void {
    this.#metadata = { ...this.#metadata, iterations: count >= FOR_EVER ? 0 : count };
  }

  #play(action: Action): void {
    this.#recorded++;
    const loop = this.#loops.at(-1);
    if (loop) loop.body.push(action);
    else action();
  }

  #startLoop(count: number): void {
    if (this.#loops.push({ count, start: this.#recorded, body: [] }) > DEEPEST_LOOP) {
      throw corrupt(`expected at most ${DEEPEST_LOOP} loops within each other, found more`);
    }
  }

  #endLoop(): void {
    const loop = this.#loops.pop();
    if (!loop) throw corrupt("an ENDL chunk has no LOOP");
    if (loop.count >= FOR_EVER) this.#setIterations(loop.count);
    const rounds = loop.count >= FOR_EVER ? 1 : loop.count;
    const chunks = this.#recorded - loop.start;
    const { frames } = this.#timeline;
    this.#play(() => {
      // A round that adds no frame ends the loop, so the Frames limit bounds the work.
      for (let round = 0, before = -1; round < rounds && frames.length > before; round++) {
        before = frames.length;
        this.#replayed += round > 0 ? chunks : 0;
        if (this.#replayed > MOST_REPLAYED_CHUNKS) {
          throw tooMuch(`play ${MOST_REPLAYED_CHUNKS} chunks again in its loops, and this one has more`);
        }
        for (const action of loop.body) action();
      }
    });
  }
}
