// XV's fixed palette: three bits of red, three of green and two of blue.
import { type Palette, SAMPLE_MAX, type Samples } from "@pixelwright/core";
import { unpackPalette } from "@pixelwright/pixels";

const FIELDS = [
  { shift: 5, max: 7 },
  { shift: 2, max: 7 },
  { shift: 0, max: 3 },
];

export function thumbnailPalette(): Palette {
  const colors = Array.from({ length: SAMPLE_MAX.u8 + 1 }, (_, index) =>
    FIELDS.map(({ shift, max }) => Math.round((((index >> shift) & max) * SAMPLE_MAX.u8) / max)),
  );
  return unpackPalette(Uint8Array.from(colors.flat()), "rgb");
}

/** The nearest entry for each 8-bit RGB pixel. */
export function thumbnailIndexes(rgb: Samples): Uint8Array {
  const indexes = new Uint8Array(rgb.length / FIELDS.length);
  for (const [channel, { shift, max }] of FIELDS.entries()) {
    for (let pixel = 0; pixel < indexes.length; pixel++) {
      indexes[pixel] |= Math.round((rgb[pixel * FIELDS.length + channel] * max) / SAMPLE_MAX.u8) << shift;
    }
  }
  return indexes;
}
