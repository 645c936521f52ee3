import {
  ByteReader,
  type Coder,
  type Context,
  channelCount,
  corrupt,
  hasSignature,
  Image,
  type Layout,
} from "@pixelwright/core";
import { bandsFromRows, Expansion, fillWithPixel, mapBands, upsideDown } from "@pixelwright/pixels";
import { type Header, parseHeader, SIGNATURE } from "./header.js";
import { Scanlines } from "./scanlines.js";

const layoutOf = (colors: number, alpha: boolean): Layout => ({
  model: colors === 1 ? "gray" : "rgb",
  sample: "u8",
  alpha,
});

function frameOf(instructions: Uint8Array, header: Header, context: Context): Image {
  const { width, height, colors, alpha, background, comment } = header;
  const shape = { width, height, layout: layoutOf(colors, alpha) };
  const blank = alpha ? Uint8Array.of(...background, 0) : background;
  const bands = bandsFromRows(shape, () => {
    const scanlines = new Scanlines(new ByteReader(instructions, "little"), header);
    let next = 0;
    return (row, y) => {
      fillWithPixel(row, blank);
      if (y === next) next += scanlines.paint(row as Uint8Array);
    };
  });
  const metadata = { attributes: new Map(comment ? [["comment", comment]] : []), compression: "RLE" };
  return upsideDown(withMapsApplied(new Image({ ...shape, bands, metadata }), header), context);
}

/** One channel may go through three maps, and three channels through one map or a map each. */
function withMapsApplied(image: Image, { maps, colors, alpha }: Header): Image {
  if (maps.length === 0) return image;
  const shown = Math.max(colors, maps.length);
  const layout = layoutOf(shown, alpha);
  const { channels } = image;
  const shownChannels = channelCount(layout);
  const bands = mapBands(image, { ...image, layout }, (source, target) => {
    for (let channel = 0; channel < shown; channel++) {
      const map = maps[channel % maps.length];
      for (let at = channel % colors, out = channel; at < source.length; at += channels, out += shownChannels) {
        const index = source[at];
        if (index >= map.length) throw corrupt(`expected a colour index below ${map.length}, found ${index}`);
        target[out] = map[index];
      }
    }
    if (!alpha) return;
    for (let at = colors, out = shown; at < source.length; at += channels, out += shownChannels) {
      target[out] = source[at];
    }
  });
  return image.rearrange({ layout, bands });
}

/** Moves the reader past a frame's instructions, whose length nothing states. */
function skipFrame(reader: ByteReader, header: Header): void {
  const scanlines = new Scanlines(reader, header);
  const nowhere = new Uint8Array();
  while (Number.isFinite(scanlines.paint(nowhere)));
}

const coder: Coder = {
  async *read(source, context) {
    context.limits.check("memory", source.size);
    const reader = new ByteReader(await source.all(), "little");
    const expansion = new Expansion(source, context);
    do {
      const header = parseHeader(reader);
      context.limits.checkSize(header.width, header.height);
      expansion.add(header);
      yield frameOf(reader.data.subarray(reader.position), header, context);
      skipFrame(reader, header);
    } while (hasSignature(reader.data, SIGNATURE, reader.position));
  },
};

export default coder;
