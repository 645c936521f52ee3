import {
  type Argument,
  type Command,
  changesSettings,
  defineSetting,
  ownSetting,
  PixelwrightError,
  param,
  usage,
} from "@pixelwright/core";
import { colorParameter, highlight, styleParameter } from "./highlight.js";
import { type Metric, measure, metricParameter } from "./metrics.js";
import { report } from "./report.js";

const USAGE = "[options] <reference> [options] <image> [options]";
const SIGNIFICANT_DIGITS = 6;

const metric = defineSetting({
  name: "metric",
  summary: "Print this measure of the difference.",
  value: metricParameter.optional(),
});
const maximumError = defineSetting({
  name: "maximum-error",
  summary: "Fail when the total is above this or, for PSNR, below it.",
  value: param.number({ min: 0 }).optional(),
});
const file = defineSetting({
  name: "file",
  summary: "Write the image, with its differences marked, to this file.",
  value: param.text().optional(),
});
const highlightStyle = defineSetting({
  name: "highlight-style",
  summary: "How -file marks a difference.",
  value: styleParameter,
  option: [
    "-highlight-style <value>",
    "-hilight-style <value>",
    { syntax: "-algorithm <value>", parse: ([word]) => ({ value: /^annotate$/i.test(word) ? undefined : word }) },
  ],
});
const highlightColor = defineSetting({
  name: "highlight-color",
  summary: "The colour with which -file marks a difference.",
  value: colorParameter,
  option: [
    // The npm package gm wraps the colour in quotes, though it starts no shell to remove them.
    { syntax: "-highlight-color <value>", parse: ([word]) => ({ value: word.replace(/^"(.*)"$/, "$1") }) },
    "-hilight-color <value>",
  ],
});

export const command: Command = {
  usage: USAGE,
  settings: [metric, maximumError, file, highlightStyle, highlightColor],
  async run(words, { context, inputSteps, outputSteps, print, describe }) {
    const parsed = withoutNullOutput(words);
    const files = parsed.filter(({ kind }) => kind === "file");
    if (files.length !== 2) throw usage(`compare needs ${USAGE}`);
    const chosen = ownSetting(parsed, metric);
    const limit = ownSetting(parsed, maximumError);
    const output = ownSetting(parsed, file);
    if (limit !== undefined && !chosen) throw usage("-maximum-error needs a -metric");
    if (!chosen && output === undefined) context.warn("compare has nothing to report without -metric or -file");

    // Options before and after the files apply to both images, and those between them to the second alone.
    const [first, second] = files.map((name) => parsed.indexOf(name));
    const [reference] = await context.run(await inputSteps(parsed.toSpliced(first + 1, second - first)));
    const [image] = await context.run(await inputSteps(parsed.toSpliced(first, 1)));
    const settings = parsed.flatMap((word) => (word.kind === "option" ? word.steps : [])).filter(changesSettings);
    await describe([reference, image], settings);
    if (output !== undefined) {
      const marks = { style: ownSetting(parsed, highlightStyle), color: ownSetting(parsed, highlightColor) };
      const marked = await highlight(reference, image, marks, context);
      await context.run([...settings, ...(await outputSteps(output))], [marked]);
    }
    if (chosen) {
      const difference = await measure(reference, image, chosen, context);
      await print(report(chosen, difference));
      if (limit !== undefined) checkLimit(chosen, difference.total, limit);
    }
    return 0;
  },
};

/** ImageMagick's `compare` takes an output as a third name, so scripts for both programs end with `null:`. */
function withoutNullOutput(words: readonly Argument[]): readonly Argument[] {
  const [, , third] = words.filter((word) => word.kind === "file");
  return third?.name.toLowerCase() === "null:" ? words.filter((word) => word !== third) : words;
}

function checkLimit(chosen: Metric, total: number, limit: number): void {
  const [exceeds, sign] = chosen === "PSNR" ? [total < limit, "<"] : [total > limit, ">"];
  if (!exceeds) return;
  const shown = Number(total.toPrecision(SIGNIFICANT_DIGITS));
  throw new PixelwrightError("limit", `image difference exceeds limit (${shown} ${sign} ${limit})`);
}
