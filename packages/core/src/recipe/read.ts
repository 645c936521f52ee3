import { blame, corrupt, truncated, unsupported, usage } from "../errors.js";
import { exifOrientation } from "../image/exif-orientation.js";
import type { Image } from "../image/image.js";
import type { Origin } from "../image/metadata.js";
import { encodeUtf8 } from "../io/bytes.js";
import { ByteSource } from "../io/source.js";
import { SNIFFED_BYTES, sniff, suffixOf } from "../registry/sniff.js";
import { StandIn } from "../services/host.js";
import { chooseFormat, loadCoder } from "./choose-coder.js";
import type { Context } from "./context.js";
import type { Job } from "./job.js";
import { partitionPath } from "./partition.js";
import type { ReadStep } from "./recipe.js";
import { supervise } from "./supervise.js";

type ReadOptions = Pick<ReadStep, "format" | "frames">;

const BYTES_QUOTED = 8;
const HEX_RADIX = 16;

export async function read(step: ReadStep, context: Context, job: Job): Promise<readonly Image[]> {
  const { from } = step;
  if ("text" in from) {
    const name = from.text || `${step.format}:`;
    return decode(ByteSource.of(name, encodeUtf8(from.text)), step, context);
  }
  if ("path" in from) {
    const path = partitionPath(from.path, step.format, context);
    const format = step.format ?? (path === from.path ? undefined : suffixOf(from.path));
    return decode(await context.openFile(path), { ...step, format }, context);
  }
  const content = await job.input(from.slot);
  return "size" in content ? decode(content, step, context) : select(content, step.frames);
}

export async function decode(source: ByteSource, options: ReadOptions, context: Context): Promise<Image[]> {
  try {
    return await readHeaders(source, options, context);
  } catch (error) {
    throw blame(source.name, error, "corrupt");
  }
}

async function readHeaders(source: ByteSource, options: ReadOptions, context: Context): Promise<Image[]> {
  const format = await chooseFormat(options.format ?? (await detectFormat(source, context)), "read", context);
  if (source.size === 0 && format.read !== "name") throw truncated("the file is empty");
  context.limits.check("read", source.size);
  const coder = await loadCoder(format, "read");
  context.debug("coder", `reading ${source.name} as ${format.name} with ${format.plugin.manifest.name}`);
  const wanted = format.selectsFrames ? undefined : options.frames;
  const lastWanted = wanted?.reduce((a, b) => Math.max(a, b), 0) ?? Number.POSITIVE_INFINITY;
  const images: Image[] = [];
  for await (const image of coder.read(source, context, format.name, options.frames)) {
    context.limits.check("frames", images.length + 1);
    const described = withOrigin(image, {
      name: source.name,
      format: format.name,
      bytes: source.size,
      frame: images.length,
    });
    images.push(supervise(described, { task: `read ${source.name}`, file: source.name }, context));
    if (images.length > lastWanted) break;
    await context.pause();
  }
  if (images.length === 0) throw corrupt(`the ${format.name} file holds no image`);
  return select(images, wanted);
}

/** Fills in what no coder has to: where the frame came from, its scene and its orientation. */
function withOrigin(image: Image, place: Omit<Origin, "width" | "height">): Image {
  const { width, height, metadata } = image;
  return image.withMetadata({
    origin: { ...place, width, height },
    orientation: metadata.orientation ?? exifOrientation(metadata),
    scene: metadata.scene ?? place.frame,
    changed: false,
  });
}

async function detectFormat(source: ByteSource, context: Context): Promise<string> {
  if (source.size === 0) throw truncated("the file is empty");
  const head = await source.peek(0, SNIFFED_BYTES);
  const format = sniff(context.registry, head, source.name);
  if (format) return format.name;
  const standIn = await (await context.use(StandIn))(suffixOf(source.name), "read");
  if (standIn) return standIn;
  const wayOut = await context.installHint((catalogue) => sniff(catalogue, head, source.name));
  const start = Array.from(head.subarray(0, BYTES_QUOTED), (byte) => byte.toString(HEX_RADIX).padStart(2, "0"));
  throw unsupported(`not an image in any installed format (it starts with ${start.join(" ")})${wayOut}`);
}

/** Frames past the end are left out, so that a generous range works, but asking only for those is an error. */
function select(images: readonly Image[], frames: readonly number[] | undefined): Image[] {
  if (!frames) return [...images];
  const chosen = frames.flatMap((frame) => images[frame] ?? []);
  if (chosen.length === 0) throw usage(`expected a frame from 0 to ${images.length - 1}, found ${frames[0] ?? "none"}`);
  return chosen;
}
