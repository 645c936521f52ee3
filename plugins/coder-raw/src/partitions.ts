// For the Partition interlace: an image as one grey image for each channel.
import { type Context, Image, type Layout } from "@pixelwright/core";
import { bandsFromRows, mapBands, RowCursor } from "@pixelwright/pixels";

export function channelOf(image: Image, channel: number): Image {
  const layout: Layout = { model: "gray", sample: image.layout.sample, alpha: false };
  const bands = mapBands(image, { ...image, layout }, (source, target) => {
    for (let at = 0; at < target.length; at++) target[at] = source[at * image.channels + channel];
  });
  return image.rearrange({ layout, bands });
}

export function joinChannels(planes: readonly Image[], layout: Layout, context: Context): Image {
  const shape = { width: planes[0].width, height: planes[0].height, layout };
  const bands = bandsFromRows(shape, () => {
    const cursors = planes.map((plane) => new RowCursor(plane, context));
    return async (row, y) => {
      for (const [channel, cursor] of cursors.entries()) {
        const samples = await cursor.row(y);
        for (let x = 0; x < samples.length; x++) row[x * cursors.length + channel] = samples[x];
      }
    };
  });
  return new Image({ ...shape, bands });
}
