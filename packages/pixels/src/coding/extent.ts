import { usage } from "@pixelwright/core";

/**
 * The file of the best whole-numbered quality that takes at most `mostBytes`, for a format's `extent` key. It calls
 * `encode` several times, so give that a cached image.
 */
export async function fitExtent(
  mostBytes: number,
  qualities: { readonly lowest: number; readonly highest: number },
  encode: (quality: number) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  let { lowest, highest } = qualities;
  let best: Uint8Array | undefined;
  let smallest = Number.POSITIVE_INFINITY;
  while (lowest <= highest) {
    const quality = Math.ceil((lowest + highest) / 2);
    const file = await encode(quality);
    smallest = Math.min(smallest, file.length);
    if (file.length <= mostBytes) {
      best = file;
      lowest = quality + 1;
    } else {
      highest = quality - 1;
    }
  }
  if (best) return best;
  const wayOut = "allow more, make the image smaller or strip its profiles";
  throw usage(`the image does not fit in ${mostBytes} bytes: at the lowest quality it takes ${smallest}; ${wayOut}`);
}
