// A picture as an image XObject, with its soft mask and its colour profile (ISO 32000-1, 8.9).
import { Deflate } from "@pixelwright/compress";
import { type Context, colorChannelCount, type Image } from "@pixelwright/core";
import { channelOf, convertLayout, directLayout, iccProfileFor, remember } from "@pixelwright/pixels";
import { type Compression, colorSpaceOf, prepare, type Raster, toRaster } from "../raster.js";
import { type PdfFile, reference } from "./file.js";

export async function addPicture(
  file: PdfFile,
  original: Image,
  compression: Compression,
  context: Context,
): Promise<number> {
  const prepared = await prepare(original, compression, true, context);
  const space = colorSpaceOf(prepared, await addProfile(file, prepared, context));
  if (!prepared.layout.alpha) return addRaster(file, await toRaster(prepared, compression, context), space);
  const image = remember(prepared, context);
  const alpha = await toRaster(
    channelOf(image, image.channels - 1),
    compression === "JPEG" ? "Zip" : compression,
    context,
  );
  const mask = await addRaster(file, alpha, "/DeviceGray");
  const colors = await toRaster(convertLayout(image, { alpha: false }), compression, context);
  return addRaster(file, colors, space, `/SMask ${reference(mask)}`);
}

function addRaster(file: PdfFile, raster: Raster, space: string, more = ""): Promise<number> {
  const { image, bits, filter, parameters, decode, data } = raster;
  const entries = [
    `/Type /XObject /Subtype /Image /Width ${image.width} /Height ${image.height}`,
    `/ColorSpace ${space} /BitsPerComponent ${bits} /Decode ${decode}`,
    filter && `/Filter ${filter}`,
    parameters && `/DecodeParms ${parameters}`,
    more,
  ];
  return file.addStream(entries.filter(Boolean).join("\n"), data);
}

/** The colour space of the image's profile, if it has one that still describes its samples. */
async function addProfile(file: PdfFile, image: Image, context: Context): Promise<string | undefined> {
  const profile = iccProfileFor(image.layout.model, image.metadata);
  if (!profile) return undefined;
  const data = (await context.use(Deflate)).deflateStream([profile]);
  const object = await file.addStream(`/N ${colorChannelCount(directLayout(image))} /Filter /FlateDecode`, data);
  return `[/ICCBased ${reference(object)}]`;
}
