import { type Command, changesSettings, usage } from "@pixelwright/core";
import { namesOf, plainWords, schemesOf, withOptions } from "./schemes.js";

const USAGE = "[options] <input> <output>";

export const decompress: Command = {
  usage: USAGE,
  async run(parsed, { context, inputSteps, outputSteps }) {
    const [input, output, ...extra] = plainWords(parsed);
    if (output === undefined || extra.length > 0) throw usage(`decompress needs ${USAGE}`);
    const reads = await inputSteps(withOptions(input, parsed));
    const images = await context.run(reads);
    const found = images[0].metadata.origin?.format;
    const schemes = schemesOf(context);
    if (!schemes.some(({ name }) => name === found)) {
      throw usage(`${input}: expected a compressed file (${namesOf(schemes)}), found ${found}; use convert`);
    }
    const settings = reads.filter(changesSettings);
    await context.run([...settings, ...(await outputSteps(output))], images);
    return 0;
  },
};
