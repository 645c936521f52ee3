import type { ColorModel } from "@pixelwright/core";

/** What the samples of a raw format are. */
export interface Kind {
  readonly holds: string;
  readonly model: Exclude<ColorModel, "palette">;
  readonly alpha: boolean;
  /** The one channel that is stored, which reads back as grey. */
  readonly channel?: number;
  /** The suffix of each channel's file, for the `Partition` interlace. */
  readonly partitions?: string;
}

export const KINDS: Readonly<Record<string, Kind>> = {
  RGB: { holds: "red, green and blue", model: "rgb", alpha: false, partitions: "RGB" },
  RGBA: { holds: "red, green, blue and alpha", model: "rgb", alpha: true, partitions: "RGBA" },
  GRAY: { holds: "grey", model: "gray", alpha: false },
  GRAYA: { holds: "grey and alpha", model: "gray", alpha: true, partitions: "YA" },
  CMYK: { holds: "cyan, magenta, yellow and black", model: "cmyk", alpha: false, partitions: "CMYK" },
  CMYKA: { holds: "cyan, magenta, yellow, black and alpha", model: "cmyk", alpha: true, partitions: "CMYKA" },
  R: { holds: "red", model: "rgb", alpha: false, channel: 0 },
  G: { holds: "green", model: "rgb", alpha: false, channel: 1 },
  B: { holds: "blue", model: "rgb", alpha: false, channel: 2 },
  C: { holds: "cyan", model: "cmyk", alpha: false, channel: 0 },
  M: { holds: "magenta", model: "cmyk", alpha: false, channel: 1 },
  Y: { holds: "yellow", model: "cmyk", alpha: false, channel: 2 },
  K: { holds: "black", model: "cmyk", alpha: false, channel: 3 },
  O: { holds: "alpha", model: "rgb", alpha: true, channel: 3 },
};
