import { type Command, type Step, usage } from "@pixelwright/core";
import { runScript } from "./interpreter.js";

const command: Command = {
  usage: "[-<variable> <value>]... <script>...",
  reserved: ["-debug", "+debug", "-define", "+define", "-log", "-verbose", "+verbose", "-version"],
  async run(parsed, { context, outputSteps, print, describe }) {
    if (parsed.at(-1)?.kind !== "file") throw usage("conjure needs a script, after any options");
    const variables = new Map<string, string>();
    const settings: Step[] = [];
    for (const argument of parsed) {
      if (argument.kind === "own") variables.set(argument.name, String(argument.value));
      else if (argument.kind === "option") settings.push(...argument.steps);
      else {
        await context.job(async (job) => {
          const source = await job.openFile(argument.name === "-" ? { slot: "stdin" } : argument.name);
          await runScript(source, { variables, settings, outputSteps, print, describe }, job);
        });
      }
    }
    return 0;
  },
};

export default command;
