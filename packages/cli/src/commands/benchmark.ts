import { type Command, defineSetting, ownSetting, param } from "@pixelwright/core";
import { describeLimits } from "@pixelwright/node";
import { Stopwatch, type Times } from "../stopwatch.js";
import { nestedCommand } from "./time.js";

const concurrent = defineSetting({
  name: "concurrent",
  summary: "Keep as many commands under way as there are threads.",
  value: param.boolean().default(false),
});
const duration = defineSetting({
  name: "duration",
  summary: "Repeat the command for this many seconds.",
  value: param.number({ min: 0 }).optional(),
});
const iterations = defineSetting({
  name: "iterations",
  summary: "Repeat the command this many times.",
  value: param.integer({ min: 1 }).default(1),
});
const rawCsv = defineSetting({
  name: "rawcsv",
  summary: "Print threads, iterations, user time and elapsed time as CSV.",
  value: param.boolean().default(false),
});
const stepThreads = defineSetting({
  name: "stepthreads",
  summary: "Measure with one thread, and then with this many more each time.",
  value: param.integer({ min: 1 }).optional(),
});

const DECIMALS = { cpu: 2, rate: 3, elapsed: 6 };

interface Result extends Times {
  readonly threads: number;
  readonly count: number;
}

function threadCounts(most: number, step: number | undefined): number[] {
  if (step === undefined) return [most];
  const multiples = Array.from({ length: Math.floor(most / step) }, (_, index) => (index + 1) * step);
  return [...new Set([1, ...multiples])];
}

function asCsv({ threads, count, user, elapsed }: Result): string {
  return `"${threads}","${count}","${user.toFixed(DECIMALS.cpu)}","${elapsed.toFixed(DECIMALS.elapsed)}"\n`;
}

function asLine({ threads, count, user, system, elapsed }: Result): string {
  const times = `${user.toFixed(DECIMALS.cpu)}s user ${elapsed.toFixed(DECIMALS.elapsed)}s total`;
  const rates = `${(count / elapsed).toFixed(DECIMALS.rate)} iter/s ${(count / (user + system)).toFixed(DECIMALS.rate)} iter/cpu`;
  return `Results: ${threads} threads ${count} iter ${times} ${rates}\n`;
}

const benchmark: Command = {
  usage: "[options] <command>...",
  settings: [concurrent, duration, iterations, rawCsv, stepThreads],
  verbatim: true,
  async run(parsed, { context: { limits }, execute, printError }) {
    const words = nestedCommand(parsed, "benchmark");
    const seconds = ownSetting(parsed, duration);
    const csv = ownSetting(parsed, rawCsv);
    let status = 0;
    const measure = async (threads: number): Promise<Result> => {
      const stopwatch = new Stopwatch();
      let count = 0;
      const unfinished = (): boolean =>
        seconds === undefined
          ? count < ownSetting(parsed, iterations)
          : count === 0 || stopwatch.read().elapsed < seconds;
      const repeat = async (): Promise<void> => {
        while (status === 0 && unfinished()) {
          count++;
          status = (await execute(words)) || status;
        }
      };
      await Promise.all(Array.from({ length: ownSetting(parsed, concurrent) ? threads : 1 }, repeat));
      return { ...stopwatch.read(), threads, count };
    };

    const before = limits.values.threads;
    const most = describeLimits(limits.values).find(({ name }) => name === "threads")?.value ?? 1;
    if (csv) await printError('"Threads","Iterations","User Time","Elapsed Time"\n');
    for (const threads of threadCounts(most, ownSetting(parsed, stepThreads))) {
      limits.set({ threads });
      const result = await measure(threads);
      if (status !== 0) break;
      await printError(csv ? asCsv(result) : asLine(result));
    }
    limits.set({ threads: before });
    return status;
  },
};

export default benchmark;
