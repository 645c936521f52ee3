import { type Command, usage } from "@pixelwright/core";

export const convert: Command = {
  usage: "[options] <input>... [options] <output>",
  async run(parsed, { context, inputSteps, outputSteps }) {
    const output = parsed.at(-1);
    const inputs = parsed.slice(0, -1);
    if (output?.kind !== "file" || !inputs.some(({ kind }) => kind === "file")) {
      throw usage("convert needs an input, and an output as its last word");
    }
    await context.run([...(await inputSteps(inputs)), ...(await outputSteps(output.name))]);
    return 0;
  },
};
