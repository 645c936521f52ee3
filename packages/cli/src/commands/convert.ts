import { type Command, usage } from "@pixelwright/core";

export const convert: Command = {
  usage: "[options] <input>... [options] <output>",
  async run(parsed, { context, inputSteps, outputSteps, describe }) {
    const output = parsed.at(-1);
    const inputs = parsed.slice(0, -1);
    if (output?.kind !== "file" || !inputs.some(({ kind }) => kind === "file")) {
      throw usage("convert needs an input, and an output as its last word");
    }
    const steps = [...(await inputSteps(inputs)), ...(await outputSteps(output.name))];
    await describe(await context.run(steps), steps, output.name);
    return 0;
  },
};
