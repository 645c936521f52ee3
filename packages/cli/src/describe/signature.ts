import { colorChannelCount, type Image, SAMPLE_BITS, SAMPLE_MAX } from "@pixelwright/core";
import { convertLayout } from "@pixelwright/pixels";
import { Sha256 } from "./sha256.js";

const HASHED_SAMPLE_BYTES = 4;
const BYTE_VALUES = 256;

/**
 * GraphicsMagick miscounts the message's length, and people have stored the signatures that result. It counts each
 * row's bytes modulo 256, and carries into the high word at each row that has fewer bytes than the count so far.
 */
function countedBits(rowBytes: number, rows: number): { high: number; low: number } {
  let [high, low] = [0, 0];
  for (let row = 0; row < rows; row++) {
    if (rowBytes < low) high++;
    low = (low + (rowBytes % BYTE_VALUES) * SAMPLE_BITS.u8) >>> 0;
  }
  return { high, low };
}

/** GraphicsMagick's variant of SHA-256 over each pixel's colours and opacity, as 32-bit samples. */
export async function signatureOf(image: Image): Promise<string> {
  const model = image.layout.model === "cmyk" ? "cmyk" : "rgb";
  const direct = convertLayout(image, { model, sample: "u16", alpha: true });
  const { channels, rowLength, height } = direct;
  const alpha = colorChannelCount(direct.layout);
  const hash = new Sha256();
  for await (const band of direct.bands()) {
    for (let at = 0; at < band.length; at += channels) {
      for (let channel = 0; channel < channels; channel++) {
        const sample = channel === alpha ? SAMPLE_MAX.u16 - band[at + channel] : band[at + channel];
        hash.add((sample << SAMPLE_BITS.u16) | sample);
      }
    }
  }
  const { high, low } = countedBits(rowLength * HASHED_SAMPLE_BYTES, height);
  return hash.finish(high, low);
}
