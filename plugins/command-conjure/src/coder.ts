import { type Coder, PixelwrightError, usage } from "@pixelwright/core";
import { runScript } from "./interpreter.js";
import type { Host } from "./scope.js";

/** Marks the work of a script that is read as an image, since such a script could name itself. */
const INSIDE = "msl:inside";

const coder: Coder = {
  async *read(source, context) {
    if (context.settings[INSIDE]) throw usage("a script that is read as an image cannot read another");
    const host: Host = {
      variables: new Map(),
      settings: [],
      print: async (text) => context.warn(`${source.name}: ${text.trimEnd()}`),
      // Whoever reads the script describes the images that come of it.
      describe: async () => {},
      outputSteps() {
        throw new PixelwrightError("denied", "a script that is read as an image writes no files; run it with conjure");
      },
    };
    yield* await runScript(source, host, context.with({ [INSIDE]: true }));
  },
};

export default coder;
