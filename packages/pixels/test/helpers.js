import { allocateSamples, channelCount, Engine, Files, Image, provide } from "@pixelwright/core";
import fc from "fast-check";

/** Temporary files kept in memory, which count how many are open. */
export function mockFiles(capacity = 2 ** 24) {
  const files = {
    opened: 0,
    temporary() {
      const bytes = new Uint8Array(capacity);
      files.opened++;
      return {
        read: (target, offset) => target.set(bytes.subarray(offset, offset + target.length)),
        write: (source, offset) => bytes.set(source, offset),
        close: () => files.opened--,
      };
    },
  };
  return files;
}

export function inJob(work, { limits, files = mockFiles(), signal, services = [] } = {}) {
  return new Engine([], { limits, services: [provide(Files, () => files), ...services] }).job(work, { signal });
}

export const layouts = fc.record({
  model: fc.constantFrom("gray", "rgb", "cmyk"),
  sample: fc.constantFrom("u8", "u16", "f32"),
  alpha: fc.boolean(),
});

/** A sample that depends on its place, so that a misplaced one shows. */
export const sampleAt = (x, y, channel) => (x * 7 + y * 13 + channel * 29 + ((x * y) % 11)) % 251;

export function patterned({ width, height, layout, rowsInBand = 3 }) {
  const channels = channelCount(layout);
  function* bands() {
    for (let top = 0; top < height; top += rowsInBand) {
      const band = allocateSamples(layout.sample, Math.min(rowsInBand, height - top) * width * channels);
      yield band.map((_, at) => {
        const pixel = Math.floor(at / channels);
        return sampleAt(pixel % width, top + Math.floor(pixel / width), at % channels);
      });
    }
  }
  return new Image({ width, height, layout, bands });
}
