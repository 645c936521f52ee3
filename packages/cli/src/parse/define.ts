import type { Step } from "@pixelwright/core";

/** The steps for the text of a `-define`: `key=value`, a bare key, or a list of them parted by commas. */
export function defineSteps(text: string): Step[] {
  // A comma may also stand inside a value, as in a list of numbers, so only one before a key parts definitions.
  return text.split(/,(?=\s*[a-z][\w-]*:)/i).map((definition) => {
    const [key, ...value] = definition.split("=");
    return { step: "set", name: key.trim().toLowerCase(), value: value.join("=") };
  });
}
