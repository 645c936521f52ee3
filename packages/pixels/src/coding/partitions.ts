// The Partition interlace: each channel is a file, whose suffix is the channel's letter.
import { type ByteSink, type ByteSource, type Context, Files, type NewFile, usage } from "@pixelwright/core";

function otherNames(first: string, letters: string): string[] {
  if (!first.endsWith(`.${letters[0]}`)) {
    throw usage("-interlace Partition needs the name of a file, since it uses one for each channel");
  }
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
