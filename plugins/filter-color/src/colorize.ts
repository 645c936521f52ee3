import { defineOperation, type Parameter, param, settings } from "@pixelwright/core";
import { adjust, type Curve } from "@pixelwright/pixels";
import { asRgb } from "./layouts.js";
import { splitValues } from "./value-list.js";

const WHOLE = 100;
const share = (channel: string): Parameter<number | undefined> =>
  param.number().optional().describe(`The percentage for ${channel}.`);

export const colorize = defineOperation({
  summary: "Blend the image with the fill colour.",
  parameters: {
    amount: param.number().describe("The percentage of fill: for red, and for the rest unless one of them is given."),
    green: share("green"),
    blue: share("blue"),
    alpha: share("alpha"),
    fill: settings.fill.parameter,
  },
  primary: "amount",
  option: {
    syntax: "-colorize <amount>,<green>,<blue>,<alpha>",
    parse([text]) {
      const [amount, green, blue, ...alpha] = splitValues(text).values;
      return { amount, green, blue, alpha: alpha.join(",") || undefined };
    },
  },
  apply(image, { amount, green, blue, alpha, fill }) {
    const isUniform = green === undefined && blue === undefined && alpha === undefined;
    const rest = isUniform ? amount : WHOLE;
    const toward =
      (goal: number, percent: number): Curve =>
      (value) =>
        value + ((goal - value) * percent) / WHOLE;
    const curves = [
      toward(fill.red, amount),
      toward(fill.green, green ?? rest),
      toward(fill.blue, blue ?? rest),
      // An opaque fill tints what is there, and does not make the transparent parts show.
      toward(fill.alpha, alpha ?? (isUniform && fill.alpha < 1 ? amount : 0)),
    ];
    return adjust(asRgb(image), { curves });
  },
});
