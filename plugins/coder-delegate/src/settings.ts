import { defineSetting, param } from "@pixelwright/core";

const SECONDS_IN_DAY = 86_400;

export const timeLimit = defineSetting({
  name: "delegate:time-limit",
  summary: "The seconds after which an external program is stopped.",
  value: param.number({ min: 0, max: SECONDS_IN_DAY }).default(120),
});
