import { blame, unsupported, usage } from "../errors.js";
import { profilesWithOrientation } from "../image/exif-orientation.js";
import type { Image } from "../image/image.js";
import type { ByteSink } from "../io/sink.js";
import { suffixOf } from "../registry/sniff.js";
import { Files, StandIn } from "../services/host.js";
import { adjoin } from "../vocabulary/settings.js";
import { chooseFormat, loadCoder } from "./choose-coder.js";
import type { Context } from "./context.js";
import type { Job } from "./job.js";
import { partitionPath } from "./partition.js";
import type { WriteStep } from "./recipe.js";

const FRAME_NUMBER = /%(0?)(\d{0,2})d/;

export async function write(step: WriteStep, images: readonly Image[], context: Context, job: Job): Promise<void> {
  if (images.length === 0) throw usage("there is no image to write");
  const { to } = step;
  const format = step.format ?? (await impliedFormat("path" in to ? to.path : "", images[0], context));
  const apart = !context.setting(adjoin);
  const parts = apart ? images.map((image) => [image]) : [images];
  for (const [index, part] of parts.entries()) {
    if ("path" in to) {
      const path = apart ? framePath(step, to.path, index, images.length) : to.path;
      await writeFile(path, part, format, context);
    } else {
      const sink = "slot" in to ? job.output(to.slot) : { name: to.text, write: async () => {} };
      await encode(part, sink, format, context);
    }
  }
}

export async function encode(images: readonly Image[], sink: ByteSink, name: string, context: Context): Promise<void> {
  try {
    const format = await chooseFormat(name, "write", context);
    const coder = await loadCoder(format, "write");
    const kept = format.frames === "many" ? images : images.slice(0, 1);
    if (kept.length < images.length) {
      const loss = `${format.name} holds one frame, so only the first of ${images.length} is written`;
      context.warn(`${sink.name}: ${loss}; +adjoin writes a file for each`);
    }
    context.debug("coder", `writing ${sink.name} as ${format.name} with ${format.plugin.manifest.name}`);
    const prepared = kept.map((image) => image.withMetadata({ profiles: profilesWithOrientation(image.metadata) }));
    await coder.write(prepared, sink, context, format.name);
  } catch (error) {
    throw blame(sink.name, error, "io");
  }
}

async function writeFile(path: string, images: readonly Image[], format: string, context: Context): Promise<void> {
  const file = await (await context.use(Files)).create(partitionPath(path, format, context));
  try {
    await encode(images, file, format, context);
    await context.pause();
    await file.commit();
  } catch (error) {
    file.discard();
    throw error;
  }
}

async function impliedFormat(path: string, { metadata }: Image, context: Context): Promise<string> {
  const suffix = suffixOf(path);
  if (context.registry.formatsNamed(suffix).some((format) => format.write !== "name")) return suffix;
  const standIn = await (await context.use(StandIn))(suffix, "write");
  if (standIn) return standIn;
  if (suffix && (await context.installHint((catalogue) => catalogue.formatsNamed(suffix)[0]))) return suffix;
  const own = metadata.origin?.format;
  if (own === undefined || !context.registry.formatsNamed(own).some((format) => format.write === true)) {
    throw unsupported(`${path || "the output"}: cannot tell which format to write; name one, or use its suffix`);
  }
  if (suffix) context.warn(`${path}: no format has the suffix .${suffix}, so it is written as ${own}`);
  return own;
}

/** As in GraphicsMagick, files are numbered from 0 whatever the frames' scene numbers. */
function framePath({ numbered }: WriteStep, path: string, frame: number, count: number): string {
  if (!numbered || !FRAME_NUMBER.test(path)) return count > 1 ? `${path}.${frame}` : path;
  return path.replace(FRAME_NUMBER, (_, zero, width) => String(frame).padStart(Number(width), zero || " "));
}
