import { LeastStability, type Provider, param, provide, STABILITIES } from "@pixelwright/core";

export function stabilityProvider({ MAGICK_CODER_STABILITY }: NodeJS.ProcessEnv): Provider {
  // GraphicsMagick has one level more, below all that Pixelwright ships.
  const level = param.choice(STABILITIES, { broken: "unstable" });
  return provide(LeastStability, () => level.parse(MAGICK_CODER_STABILITY || "unstable", "MAGICK_CODER_STABILITY"));
}
