// The Partition interlace: each channel is a file of grey samples, named by the channel's letter.
import {
  type ByteSink,
  type ByteSource,
  type Context,
  Files,
  Image,
  type Layout,
  type NewFile,
  usage,
} from "@pixelwright/core";
import { bandsFromRows, mapBands, RowCursor } from "@pixelwright/pixels";

function otherNames(first: string, letters: string): string[] {
  if (!first.endsWith(`.${letters[0]}`))
    throw usage("-interlace Partition needs the name of a file, since it uses one for each channel");
  return [...letters.slice(1)].map((letter) => first.slice(0, -1) + letter);
}

export async function openPartitions(first: ByteSource, letters: string, context: Context): Promise<ByteSource[]> {
  const sources = [first];
  for (const name of otherNames(first.name, letters)) sources.push(await context.openFile(name));
  return sources;
}

/** The other files appear only if `write` succeeds. */
export async function withPartitions(
  first: ByteSink,
  letters: string,
  context: Context,
  write: (sinks: ByteSink[]) => Promise<void>,
): Promise<void> {
  const names = otherNames(first.name, letters);
  const files = await context.use(Files);
  const pending: NewFile[] = [];
  try {
    for (const name of names) pending.push(await files.create(name));
    await write([first, ...pending]);
    for (const file of pending) await file.commit();
  } catch (error) {
    for (const file of pending) file.discard();
    throw error;
  }
}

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
