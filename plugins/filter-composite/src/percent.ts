import { Parameter, param } from "@pixelwright/core";

export const PERCENT = 100;

/** A number that may have a percent sign after it. */
export function percentage(max?: number): Parameter<number> {
  const { info, convert } = param.number({ min: 0, max });
  return new Parameter(info, (input) => convert(typeof input === "string" ? input.replace(/%\s*$/, "") : input));
}
