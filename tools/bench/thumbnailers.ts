// The same thumbnail, as each library's own manual would make it.
import { readFileSync } from "node:fs";
import { made } from "./inputs.js";
import { loadPeer, loadPixelwright, loadSharp } from "./peers.js";
import type { Library, Sources } from "./scenario.js";

export type Format = "jpeg" | "png";
type Thumbnailer = (bytes: Buffer, format: Format) => Promise<Uint8Array>;

/** A thumbnail fits a square of this side. */
export const SIDE = 720;
export const QUALITY = 80;

export const THUMBNAILERS = {
  async Pixelwright() {
    const { read } = await loadPixelwright();
    return (bytes, format) =>
      read(bytes)
        .resize(`${SIDE}x${SIDE}`)
        .toBuffer(format, format === "jpeg" ? { quality: QUALITY } : {});
  },
  async sharp() {
    const sharp = loadSharp();
    return (bytes, format) =>
      sharp(bytes)
        .resize(SIDE, SIDE, { fit: "inside" })
        .toFormat(format, format === "jpeg" ? { quality: QUALITY } : {})
        .toBuffer();
  },
  async "wasm-vips"() {
    const vips = await loadPeer("wasm-vips")();
    vips.Cache.max(0);
    return async (bytes, format) => {
      const image = vips.Image.thumbnailBuffer(bytes, SIDE, { height: SIDE });
      const written = image.writeToBuffer(`.${format}`, format === "jpeg" ? { Q: QUALITY } : {});
      image.delete();
      return written;
    };
  },
  async jimp() {
    const { Jimp } = loadPeer("jimp");
    return async (bytes, format) => {
      const image = (await Jimp.fromBuffer(bytes)).scaleToFit({ w: SIDE, h: SIDE });
      return image.getBuffer(`image/${format}`, format === "jpeg" ? { quality: QUALITY } : {});
    };
  },
} satisfies Record<string, () => Promise<Thumbnailer>>;

/** A job of `count` thumbnails at once, from bytes in memory to bytes in memory. */
export function thumbnails(name: keyof typeof THUMBNAILERS, format: Format, count = 1): { library: Library } {
  return {
    async library([input]) {
      const thumbnail: Thumbnailer = await THUMBNAILERS[name]();
      const bytes = readFileSync(input);
      return async () => (await Promise.all(Array.from({ length: count }, () => thumbnail(bytes, format))))[0];
    },
  };
}

/** A Lanczos reduction of the whole picture, with no shortcut in decoding and no loss in encoding. */
export function idealThumbnail(sources: Sources, picture: "photo" | "alpha"): Promise<string> {
  return made(sources, `ideal-${picture}.png`, async (file, sharp) => {
    const { data, info } = await sharp(sources[picture]).raw().toBuffer({ resolveWithObject: true });
    const raw = { width: info.width, height: info.height, channels: info.channels };
    await sharp(data, { raw }).resize(SIDE, SIDE, { fit: "inside" }).toFile(file);
  });
}
