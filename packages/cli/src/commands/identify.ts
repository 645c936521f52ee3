import {
  type Command,
  type Context,
  defineSetting,
  type Image,
  ownSetting,
  param,
  settings,
  throwIfAborted,
  usage,
} from "@pixelwright/core";
import { describeInLines, readThrough } from "../describe/line.js";
import { groupSteps, scopesOf, singleFiles, stepsOfOptions } from "../parse/scope.js";
import { sessionOf } from "../session.js";
import { format } from "../settings.js";
import { Stopwatch } from "../stopwatch.js";

const ping = defineSetting({
  name: "ping",
  summary: "Read headers only, which is the default. +ping also decodes the pixels, and so finds damage.",
  value: param.boolean().default(true),
});

const json = defineSetting({
  name: "json",
  summary: "Print a JSON array with an object for each image. -verbose adds type, statistics and signature.",
  value: param.boolean().default(false),
});

/** One of the forms of output. */
interface Report {
  describe(images: readonly Image[], context: Context, stopwatch: Stopwatch): Promise<string>;
  /** What follows the last file. */
  end?(): string;
}

async function eachImage(images: readonly Image[], describe: (index: number) => Promise<string>): Promise<string> {
  let text = "";
  for (const index of images.keys()) text += await describe(index);
  return text;
}

async function formatReport(given: string, outer: Context): Promise<Report> {
  const { expandEscapes, templateOf } = await import("../describe/escapes.js");
  const template = await templateOf(given, outer);
  let ending = "";
  return {
    async describe(images, context) {
      const text = await eachImage(images, (index) => expandEscapes(template, images, index, context));
      ending = "\n";
      return text;
    },
    end: () => ending,
  };
}

async function verboseReport(): Promise<Report> {
  const { describeVerbosely } = await import("../describe/verbose.js");
  return { describe: (images, context) => eachImage(images, (index) => describeVerbosely(images, index, context)) };
}

async function jsonReport(thorough: boolean): Promise<Report> {
  const { describeAsData } = await import("../describe/json.js");
  const described: object[] = [];
  return {
    async describe(images) {
      for (const image of images) described.push(await describeAsData(image, thorough));
      return "";
    },
    end: () => `${JSON.stringify(described, undefined, 2)}\n`,
  };
}

export const identify: Command = {
  usage: "[options] <input>...",
  settings: [format, json, ping, settings.verbose],
  async run(parsed, { context, print }) {
    const { groups, trailing } = scopesOf(parsed, context);
    if (groups.length === 0) throw usage("identify needs an input");
    const decoded = !ownSetting(parsed, ping);
    const verbose = ownSetting(parsed, settings.verbose);
    const template = ownSetting(parsed, format);
    let report: Report = {
      describe: async (images, _, stopwatch) => describeInLines(images, { times: stopwatch.read(), decoded }),
    };
    if (ownSetting(parsed, json) && template !== undefined) throw usage("identify takes -json or -format, not both");
    if (ownSetting(parsed, json)) report = await jsonReport(verbose);
    else if (template !== undefined) report = await formatReport(template, context);
    else if (verbose) report = await verboseReport();

    let status = 0;
    const { files } = await singleFiles(groups, context);
    for await (const file of files) {
      try {
        await context.job(async (job) => {
          const stopwatch = new Stopwatch();
          const images = await job.run([...(await groupSteps(file, job)), ...stepsOfOptions(trailing)]);
          if (decoded) await readThrough(images);
          await print(await report.describe(images, job, stopwatch));
        });
      } catch (error) {
        throwIfAborted(context.signal);
        sessionOf(context).reporter.fail(error);
        status = 1;
      }
    }
    await print(report.end?.() ?? "");
    return status;
  },
};
