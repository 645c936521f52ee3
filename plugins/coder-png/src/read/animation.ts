// The chunks of an animation (section 11.3.6): acTL, and for each frame an fcTL and then its data.
import { ByteReader, type ByteSource, type Context, corrupt, type Size, truncated } from "@pixelwright/core";
import { type FrameControl, parseFrameControl } from "../frame-control.js";
import { type Chunk, FIELD_BYTES, readChunk } from "./chunks.js";

export interface Animation {
  readonly iterations: number;
  /** Whether the still image is the first frame, and not a stand-in for readers that know nothing of animation. */
  readonly includesStill: boolean;
  readonly frames: readonly Frame[];
}

interface Frame extends FrameControl {
  readonly data: Chunk[];
}

/** Undefined for a still image. An acTL chunk counts only before the image data. */
export async function readAnimation(
  source: ByteSource,
  chunks: readonly Chunk[],
  canvas: Size,
  context: Context,
): Promise<Animation | undefined> {
  const first = chunks.find(({ type }) => type === "acTL" || type === "IDAT");
  if (first?.type !== "acTL") return undefined;
  const control = new ByteReader(await readChunk(source, first));
  const [count, iterations] = [control.u32(), control.u32()];
  context.limits.check("frames", count);
  const frames = await listFrames(source, chunks);
  const complete = frames.filter(({ data }) => data.length > 0).length;
  if (complete < count) throw truncated(`the animation is cut short: expected ${count} frames, found ${complete}`);
  if (frames.length !== count || count === 0)
    throw corrupt(`expected ${count || "some"} frames, found ${frames.length}`);
  for (const frame of frames) checkPlace(frame, canvas);
  return { iterations, frames, includesStill: frames[0].data[0].type === "IDAT" };
}

async function listFrames(source: ByteSource, chunks: readonly Chunk[]): Promise<Frame[]> {
  const frames: Frame[] = [];
  let sequence = 0;
  for (const chunk of chunks) {
    if (chunk.type === "IDAT" || chunk.type === "fdAT") frames.at(-1)?.data.push(chunk);
    if (chunk.type !== "fcTL" && chunk.type !== "fdAT") continue;
    const number = new ByteReader(await source.read(chunk.offset, Math.min(chunk.length, FIELD_BYTES))).u32();
    if (number !== sequence) throw corrupt(`expected chunk ${sequence} of the animation, found ${number}`);
    sequence++;
    if (chunk.type === "fdAT") continue;
    frames.push({ ...parseFrameControl(new ByteReader(await readChunk(source, chunk)).skip(FIELD_BYTES)), data: [] });
  }
  return frames;
}

function checkPlace({ x, y, width, height, data }: Frame, canvas: Size): void {
  const inside = x + width <= canvas.width && y + height <= canvas.height;
  const mustFill = data[0].type === "IDAT";
  if (inside && (!mustFill || (width === canvas.width && height === canvas.height))) return;
  throw corrupt(`a frame of ${width}x${height}+${x}+${y} does not fit the ${canvas.width}x${canvas.height} canvas`);
}
