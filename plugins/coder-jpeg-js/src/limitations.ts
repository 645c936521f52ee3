import { type Context, type PixelwrightError, unsupported } from "@pixelwright/core";

const WAY_OUT = "use the provider jpeg, from @pixelwright/coder-jpeg";

export const refusal = (what: string): PixelwrightError => unsupported(`jpeg-js cannot ${what}; ${WAY_OUT}`);

/** Warns once of everything that is left out of a file, or left undone. */
export function warnOfIgnored(file: string, ignored: Iterable<string>, context: Context): void {
  const list = [...new Set(ignored)].join(", ");
  if (list) context.warn(`${file}: jpeg-js ignores ${list}; ${WAY_OUT}`);
}

/** The `jpeg:` keys that are set. The library has nothing to match any of them. */
export function definedKeys({ settings }: Context): string[] {
  const keys = Object.keys(settings).filter((name) => name.startsWith("jpeg:") && name !== "jpeg:provider");
  return keys.map((key) => `-define ${key}`);
}
