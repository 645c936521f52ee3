import type { Race } from "../scenario.js";
import { type Format, idealThumbnail, thumbnails } from "../thumbnailers.js";

const AT_ONCE = 16;

function thumbnailRace(format: Format, picture: "photo" | "alpha"): Omit<Race, "name" | "title"> {
  const libraries = ["Pixelwright", "sharp", "wasm-vips", "jimp"] as const;
  return {
    goal: "1.0",
    baseline: "sharp",
    suffix: format,
    inputs: async (sources) => [sources[picture]],
    reference: (sources) => idealThumbnail(sources, picture),
    contenders: Object.fromEntries(libraries.map((name) => [name, thumbnails(name, format)])),
  };
}

export const LIBRARY: readonly Race[] = [
  { name: "library/jpeg", title: "JPEG thumbnail", ...thumbnailRace("jpeg", "photo") },
  { name: "library/png", title: "PNG thumbnail", ...thumbnailRace("png", "alpha") },
  {
    name: "library/sixteen",
    title: `${AT_ONCE} JPEG thumbnails at once`,
    ...thumbnailRace("jpeg", "photo"),
    contenders: {
      Pixelwright: thumbnails("Pixelwright", "jpeg", AT_ONCE),
      sharp: thumbnails("sharp", "jpeg", AT_ONCE),
    },
  },
];
