// The library's thumbnail again, from the photo as other cameras and programs would have saved it.
import { made, photoOfSize } from "../inputs.js";
import type { Untyped } from "../peers.js";
import type { Race, Sources } from "../scenario.js";
import { thumbnails } from "../thumbnailers.js";

const CAMERA_MEGAPIXELS = 24;
const PHONE_MEGAPIXELS = 12;
const SCREEN_WIDTH = 1920;
const WEB_WIDTH = 1280;
const QUALITY = 90;

function race(name: string, title: string, input: (sources: Sources) => Promise<string>): Race {
  const format = name.endsWith("png") ? "png" : "jpeg";
  return {
    name: `photos/${name}`,
    title,
    goal: "1.0",
    baseline: "sharp",
    suffix: format,
    inputs: async (sources) => [await input(sources)],
    contenders: { Pixelwright: thumbnails("Pixelwright", format), sharp: thumbnails("sharp", format) },
  };
}

function savedAgain(name: string, title: string, save: (photo: Untyped) => Untyped): Race {
  return race(name, title, (sources) => made(sources, name, (file, sharp) => save(sharp(sources.photo)).toFile(file)));
}

export const PHOTOS: readonly Race[] = [
  savedAgain("progressive", "Progressive JPEG", (photo) => photo.jpeg({ quality: QUALITY, progressive: true })),
  savedAgain("full-chroma", "JPEG, 4:4:4", (photo) => photo.jpeg({ quality: QUALITY, chromaSubsampling: "4:4:4" })),
  savedAgain("grey", "Grey JPEG", (photo) => photo.toColourspace("b-w").jpeg({ quality: QUALITY })),
  race("camera", `JPEG of ${CAMERA_MEGAPIXELS} megapixels`, (sources) => photoOfSize(sources, CAMERA_MEGAPIXELS)),
  race("phone", `JPEG of ${PHONE_MEGAPIXELS} megapixels`, (sources) => photoOfSize(sources, PHONE_MEGAPIXELS)),
  savedAgain("screen", `JPEG, ${SCREEN_WIDTH} wide`, (photo) => photo.resize(SCREEN_WIDTH).jpeg({ quality: QUALITY })),
  savedAgain("web", `JPEG, ${WEB_WIDTH} wide`, (photo) => photo.resize(WEB_WIDTH).jpeg({ quality: QUALITY })),
  savedAgain("rgb-png", "PNG of the photo", (photo) => photo.png()),
  savedAgain("palette-png", "PNG with a palette", (photo) => photo.png({ palette: true })),
];
