import { type Command, settings, usage } from "@pixelwright/core";
import { describeInLines } from "../describe/line.js";
import { contextAfter } from "../settings.js";
import { Stopwatch } from "../stopwatch.js";

export const convert: Command = {
  usage: "[options] <input>... [options] <output>",
  async run(parsed, { context, inputSteps, outputSteps, printError }) {
    const output = parsed.at(-1);
    const inputs = parsed.slice(0, -1);
    if (output?.kind !== "file" || !inputs.some(({ kind }) => kind === "file")) {
      throw usage("convert needs an input, and an output as its last word");
    }
    const stopwatch = new Stopwatch();
    const steps = [...(await inputSteps(inputs)), ...(await outputSteps(output.name))];
    const images = await context.run(steps);
    if (contextAfter(steps, context).setting(settings.verbose)) {
      await printError(describeInLines(images, { times: stopwatch.read(), decoded: true, output: output.name }));
    }
    return 0;
  },
};
