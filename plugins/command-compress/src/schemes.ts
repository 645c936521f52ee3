import type { Argument, Context, Format } from "@pixelwright/core";

export const schemesOf = ({ registry }: Context): Format[] => registry.formats.filter(({ scheme }) => scheme);

export const namesOf = (schemes: readonly Format[]): string =>
  schemes.map(({ name }) => name).join(", ") || "none is installed";

/** The words that are not options. */
export const plainWords = (parsed: readonly Argument[]): string[] =>
  parsed.flatMap((argument) => (argument.kind === "file" ? argument.name : []));

/** The input after every option, so that they all apply to it. */
export const withOptions = (input: string, parsed: readonly Argument[]): Argument[] => [
  ...parsed.filter(({ kind }) => kind === "option"),
  { kind: "file", name: input },
];
