import { type Argument, type Command, usage } from "@pixelwright/core";
import { Stopwatch } from "../stopwatch.js";

const PERCENT = 100;
const DECIMALS = { cpu: 2, elapsed: 6 };

/** The command that follows the options of `time` or `benchmark`. */
export function nestedCommand(parsed: readonly Argument[], outer: string): string[] {
  const words = parsed.flatMap((argument) => (argument.kind === "file" ? argument.name : []));
  if (words.length === 0) throw usage(`${outer} needs a command to run`);
  return words;
}

const time: Command = {
  usage: "<command>...",
  verbatim: true,
  async run(parsed, { execute, printError }) {
    const words = nestedCommand(parsed, "time");
    const stopwatch = new Stopwatch();
    const status = await execute(words);
    const { user, system, elapsed } = stopwatch.read();
    const load = Math.round((PERCENT * (user + system)) / elapsed);
    const cpu = `${user.toFixed(DECIMALS.cpu)}s user ${system.toFixed(DECIMALS.cpu)}s system ${load}% cpu`;
    await printError(`${words.join(" ")}    ${cpu} ${elapsed.toFixed(DECIMALS.elapsed)} total\n`);
    return status;
  },
};

export default time;
