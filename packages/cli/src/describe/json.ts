import { describeImage, type Image } from "@pixelwright/core";
import { exifFields } from "./exif.js";
import { iptcRecords } from "./iptc.js";

/** The library's `info()`, with profiles as their sizes and their contents as text. Only `thorough` reads pixels. */
export async function describeAsData(image: Image, thorough: boolean): Promise<object> {
  const { origin, changed: _changed, ...header } = describeImage(image);
  const survey = thorough ? await import("./survey.js") : undefined;
  return {
    name: origin?.name,
    bytes: origin?.bytes,
    ...header,
    profiles: Object.fromEntries([...image.metadata.profiles].map(([name, { length }]) => [name, length])),
    exif: Object.fromEntries(exifFields(image).map(({ name, text }) => [name, text])),
    iptc: iptcRecords(image),
    type: await survey?.typeOf(image),
    statistics: await survey?.statisticsOf(image),
    signature: await survey?.signatureOf(image),
  };
}
