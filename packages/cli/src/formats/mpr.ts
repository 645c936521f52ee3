import { type Coder, defineToken, didYouMean, type Image, usage } from "@pixelwright/core";
import { fromSamples, readAll } from "@pixelwright/pixels";

interface Kept {
  readonly images: readonly Image[];
  readonly releases: readonly (() => void)[];
}

/** It belongs to the instance and holds whole pixels, so that an image outlives its command in a batch. */
const Store = defineToken<Map<string, Kept>>("cli-kept-images", () => new Map());

const coder: Coder = {
  async *read(source, context) {
    const store = await context.use(Store);
    const name = await source.text();
    const kept = store.get(name);
    if (!kept) throw usage(`nothing has been written to mpr:${name}${didYouMean(name, store.keys())}`);
    yield* kept.images;
  },

  async write(originals, { name }, context) {
    const store = await context.use(Store);
    const images: Image[] = [];
    const releases: (() => void)[] = [];
    try {
      for (const image of originals) {
        const samples = await readAll(image, context);
        const release = context.limits.reserve("memory", samples.byteLength);
        if (!release) throw context.limits.exceeded("memory", samples.byteLength);
        releases.push(release);
        images.push(fromSamples({ ...image, reduce: undefined }, samples));
      }
    } catch (error) {
      for (const release of releases) release();
      throw error;
    }
    for (const release of store.get(name)?.releases ?? []) release();
    store.set(name, { images, releases });
  },
};

export default coder;
