import {
  type ByteSource,
  blame,
  type Context,
  decodeLatin1,
  defineOperation,
  type FileReference,
  hasSignature,
  type Image,
  param,
  usage,
} from "@pixelwright/core";
import { IccTransform } from "@pixelwright/pixels";

/** From the header of an ICC profile (ICC.1, section 7.2). */
const ICC = { signature: "acsp", signatureAt: 36, spaceAt: 16, spaceEnd: 20 };
const SPACES_BY_MODEL = {
  gray: ["GRAY", "RGB "],
  rgb: ["RGB ", "GRAY", "Lab ", "YCbr"],
  palette: ["RGB ", "GRAY"],
  cmyk: ["CMYK"],
};

const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

/** A name may start with its format, as in `iptctext:notes.txt`. */
async function openProfile(file: FileReference, context: Context): Promise<{ source: ByteSource; format?: string }> {
  try {
    return { source: await context.openFile(file) };
  } catch (error) {
    const [, format = "", path] = (typeof file === "string" && /^(\w+):(.+)$/s.exec(file)) || [];
    if (context.registry.formatsNamed(format).length === 0) throw error;
    return { source: await context.openFile(path), format };
  }
}

/** An ICC profile is taken as it is. Any other file is read as an image, whose profiles are those wanted. */
async function profilesIn(file: FileReference, context: Context): Promise<ReadonlyMap<string, Uint8Array>> {
  const { source, format } = await openProfile(file, context);
  const head = await source.peek(ICC.signatureAt, ICC.signature.length);
  if (hasSignature(head, ICC.signature)) return new Map([["icc", await source.all()]]);
  const [{ metadata }] = await context.decode(source, { format, frames: [0] });
  if (metadata.profiles.size === 0) throw blame(source.name, usage("-profile: the file holds no profile"), "usage");
  return metadata.profiles;
}

async function toIccProfile(image: Image, target: Uint8Array, context: Context): Promise<Image> {
  const current = image.metadata.profiles.get("icc");
  if (current)
    return sameBytes(current, target)
      ? image
      : (await context.use(IccTransform)).convert(image, current, target, context);
  const space = decodeLatin1(target.subarray(ICC.spaceAt, ICC.spaceEnd));
  if (!SPACES_BY_MODEL[image.layout.model].includes(space)) {
    context.warn(
      `-profile: a ${space.trim()} profile does not describe ${image.layout.model} pixels; to convert them, first give the profile that they are in`,
    );
  }
  return image;
}

export const profile = defineOperation({
  summary: "Attach a profile. An image that has an ICC profile and gets another is converted to it.",
  parameters: { file: param.file().describe("An ICC, EXIF, IPTC, 8BIM or XMP profile, or an image that has some.") },
  primary: "file",
  option: "-profile <file>",
  async applyToAll(images, { file }, context) {
    const added = await profilesIn(file, context);
    const icc = added.get("icc");
    const results: Image[] = [];
    for (const original of images) {
      const image = icc ? await toIccProfile(original, icc, context) : original;
      // An old orientation would be written into the new EXIF profile.
      const orientation = added.has("exif") ? undefined : image.metadata.orientation;
      results.push(image.withMetadata({ profiles: new Map([...image.metadata.profiles, ...added]), orientation }));
    }
    return results;
  },
});
