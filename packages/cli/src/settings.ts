import { defineSetting, Parameter, param } from "@pixelwright/core";

export const format = defineSetting({
  name: "format",
  summary: "The text that identify and info: print for each image, with its % escapes replaced.",
  value: param.text().optional(),
});

export const display = defineSetting({
  name: "display",
  summary: "The X server, for plugins that use one. No font is ever taken from it.",
  value: param.text().optional(),
});

function parseRange(input: unknown): readonly [first: number, last: number] | undefined {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(String(input)) ?? [];
  return Number(first) <= Number(last) ? [Number(first), Number(last)] : undefined;
}

export const scenes = defineSetting({
  name: "scenes",
  summary: "Read a file for each number in a range: the number replaces %d, %o or %x in the name, or follows a dot.",
  value: new Parameter({ kind: "text", expected: "a range such as 0-12" }, parseRange).optional(),
});
