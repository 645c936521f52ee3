// For coders whose library decodes a whole picture at once.
import { Image, type ImageParts, SAMPLE_BITS, SAMPLE_MAX, type Samples, sampleTypeOf } from "@pixelwright/core";
import { bandsOfSamples } from "../rows.js";

/** An image whose samples `decode` makes afresh for each pass. */
export function fromDecoder(parts: Omit<ImageParts, "bands">, decode: () => Promise<Samples>): Image {
  return new Image({
    ...parts,
    async *bands() {
      yield* bandsOfSamples(parts, await decode());
    },
  });
}

/** Stretches integers of `bits` bits over the whole range of their type, in place. */
export function stretchSamples(samples: Samples, bits: number): void {
  const type = sampleTypeOf(samples);
  if (bits === SAMPLE_BITS[type]) return;
  const largest = 2 ** bits - 1;
  const scale = SAMPLE_MAX[type] / largest;
  for (let at = 0; at < samples.length; at++) samples[at] = Math.round(Math.min(samples[at], largest) * scale);
}
