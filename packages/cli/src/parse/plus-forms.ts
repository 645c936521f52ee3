// GraphicsMagick accepts most of its options with a plus sign, though its manual gives only some of them such a form.

/** These take no words, and do the same with either sign. */
const EITHER_SIGN = new Set([
  ...["auto-orient", "despeckle", "enhance", "equalize", "flip", "flop", "magnify", "minify", "monochrome"],
  ...["noop", "normalize", "ping", "strip", "write"],
]);

/** With a plus sign these take no words and do nothing. Scripts write them to "reset" an operation that is over. */
const IDLE = new Set([
  ...["asc-cdl", "average", "black-threshold", "blue-primary", "channel", "chop", "coalesce", "colors", "crop"],
  ...["deconstruct", "extent", "flatten", "geometry", "green-primary", "implode", "limit", "linewidth", "log"],
  ...["modulate", "morph", "mosaic", "operator", "red-primary", "resize", "roll", "sample", "scale", "swirl"],
  ...["threshold", "thumbnail", "transform", "trim", "view", "white-point"],
]);

/** The flags that stand for an undeclared `+flag`: its minus form, or none at all. Undefined if it is no option. */
export function meaningOfPlus(flag: string): string[] | undefined {
  const name = flag.slice(1);
  if (!flag.startsWith("+")) return undefined;
  if (EITHER_SIGN.has(name)) return [`-${name}`];
  return IDLE.has(name) ? [] : undefined;
}
