import { once } from "node:events";
import type { ChildJobOptions, Context, Image } from "@pixelwright/core";
import type { PictureState } from "../page/protocol.js";
import { Frame } from "./frame.js";

/** The frames at one point of a history. They live in a job of their own, which lasts until they are released. */
export class Revision {
  readonly id: number;
  readonly frames: Promise<readonly Frame[]>;
  readonly #stop = new AbortController();
  readonly #job: Promise<void>;

  constructor(id: number, make: (context: Context) => Promise<Image[]>, outer: Context, options: ChildJobOptions) {
    this.id = id;
    const { signal } = this.#stop;
    const released = once(signal, "abort");
    let deliver = (_frames: Frame[]): void => {};
    const delivered = new Promise<Frame[]>((resolve) => {
      deliver = resolve;
    });
    const work = async (context: Context): Promise<void> => {
      deliver((await make(context)).map((image) => new Frame(image, context)));
      await released;
    };
    this.#job = outer.job(work, { ...options, signal });
    this.frames = Promise.race([delivered, this.#job.then(() => delivered)]);
  }

  /** Stops any work under way, and gives back the caches and files. */
  async release(): Promise<void> {
    this.#stop.abort();
    // A failure has already reached whoever waited for the frames.
    await this.#job.catch(() => {});
  }
}

/** A revision whose frames have arrived. */
export interface Picture {
  readonly revision: Revision;
  readonly frames: readonly Frame[];
}

/** Computes the frame that is about to be shown. A revision that fails is released. */
export async function develop(revision: Revision, shown: number): Promise<Picture> {
  try {
    const frames = await revision.frames;
    await (frames[shown] ?? frames[0]).compute();
    return { revision, frames };
  } catch (error) {
    await revision.release();
    throw error;
  }
}

export const imagesOf = ({ frames }: Picture): Image[] => frames.map(({ image }) => image);

export function describePicture(picture: Picture): PictureState {
  const images = imagesOf(picture);
  return {
    revision: picture.revision.id,
    frames: images.map(({ width, height, metadata }) => ({ width, height, delay: metadata.delay ?? 0 })),
    iterations: images[0].metadata.iterations ?? 0,
  };
}
