import { type Coder, type Context, type Image, usage } from "@pixelwright/core";
import { setAttribute } from "@pixelwright/pixels";
import { writeSheet } from "./sheet.js";

/** Marks the reading of a directory's files, since a list of names could name itself. */
const INSIDE = "vid:inside";
const KIBI = 1024;

function labelled(image: Image): Image {
  const { origin } = image.metadata;
  const size = `${image.width}x${image.height}`;
  const lines = origin ? [origin.name.replace(/^.*[/\\]/s, ""), size, `${Math.ceil(origin.bytes / KIBI)} KiB`] : [size];
  return setAttribute(image, "label", lines.join("\n"));
}

const pagesFor = (images: readonly Image[], context: Context): Promise<Image[]> =>
  context.operate("montage", images.map(labelled));

const coder: Coder = {
  async *read(source, context) {
    const names = await source.text();
    if (names === "") throw usage("expected a name or a pattern after VID:, such as vid:*.jpg");
    if (context.settings[INSIDE]) throw usage("a visual directory cannot hold another");
    yield* await pagesFor(await context.with({ [INSIDE]: true }).open(names), context);
  },
  write: async (images, sink, context, format) => writeSheet(await pagesFor(images, context), sink, format, context),
};

export default coder;
