import {
  type ByteSink,
  type Context,
  concatBytes,
  decodeLatin1,
  encodeLatin1,
  encodeUtf8,
  type Image,
  settings,
} from "@pixelwright/core";
import { clamp, conform, convertLayout, readAll } from "@pixelwright/pixels";
import encode from "jpeg-js/lib/encoder.js";
import { EXIF_SIGNATURE } from "./header.js";
import { definedKeys, refusal, warnOfIgnored } from "./limitations.js";

const USUAL_QUALITY = 75;
const BEST_QUALITY = 100;
const LONGEST_SIDE = 65_535;
const LONGEST_SEGMENT = 65_533;

/** The library writes one kind of file: baseline, in full colour, with no subsampling. */
function ignoredSettings(context: Context): string[] {
  const ignored = definedKeys(context);
  if ((context.setting(settings.interlace) ?? "None") !== "None") ignored.push("-interlace");
  if (!/^(1x1|4:4:4)?$/.test(context.setting(settings.samplingFactor) ?? "")) ignored.push("-sampling-factor");
  if ((context.setting(settings.type) ?? "TrueColor") !== "TrueColor") ignored.push("-type");
  if (context.setting(settings.compress) === "Lossless") ignored.push("-compress");
  return ignored;
}

export async function writeJpeg(original: Image, sink: ByteSink, context: Context): Promise<void> {
  const { width, height, layout, metadata } = original;
  if (layout.model === "cmyk") throw refusal("write CMYK");
  if (Math.max(width, height) > LONGEST_SIDE) throw refusal(`write more than ${LONGEST_SIDE} pixels on a side`);
  if (!("Buffer" in globalThis)) throw refusal("write without Node's Buffer");

  const ignored = ignoredSettings(context);
  if (metadata.resolution || context.has(settings.density)) ignored.push("the resolution");
  for (const name of metadata.profiles.keys()) if (name !== "exif") ignored.push(`the ${name} profile`);
  const fitting = (name: string, signature: string, bytes: Uint8Array | undefined): Uint8Array | undefined => {
    if (!bytes?.length) return undefined;
    if (signature.length + bytes.length <= LONGEST_SEGMENT) return concatBytes([encodeLatin1(signature), bytes]);
    ignored.push(`${name} of ${bytes.length} bytes`);
    return undefined;
  };
  const exifBuffer = fitting("an exif profile", EXIF_SIGNATURE, metadata.profiles.get("exif"));
  const comment = fitting("a comment", "", encodeUtf8(metadata.attributes.get("comment") ?? ""));
  warnOfIgnored(sink.name, ignored, context);

  const opaque = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: false }, context);
  const data = await readAll(convertLayout(opaque, { alpha: true }), context);
  const quality = clamp(context.setting(settings.quality) ?? USUAL_QUALITY, 1, BEST_QUALITY);
  // The library writes each character of a comment as one byte.
  const comments = comment ? [decodeLatin1(comment)] : [];
  await sink.write(encode({ width, height, data, comments, exifBuffer }, quality).data);
}
