import { type ByteSink, type Context, type Image, suffixOf } from "@pixelwright/core";

/** Writes pages in the format that the name's suffix asks for, as in `preview:gamma.png`, and otherwise as MIFF. */
export function writeSheet(pages: readonly Image[], sink: ByteSink, own: string, context: Context): Promise<void> {
  const named = context.registry
    .formatsNamed(suffixOf(sink.name))
    .find(({ name, write }) => write === true && name !== own);
  return context.encode(pages, sink, named?.name ?? "MIFF");
}
