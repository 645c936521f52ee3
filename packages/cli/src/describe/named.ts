import type { Image } from "@pixelwright/core";
import { type ExifField, exifFields } from "./exif.js";
import { attributeOf } from "./facts.js";
import { iptcRecords } from "./iptc.js";

const HEX_RADIX = 16;
const TAG_DIGITS = 4;

/** The value of `%[key]`: an EXIF tag, an IPTC record, an attribute, or with a final `*` all attributes that match. */
export function namedValue(image: Image, key: string): string {
  const attribute = attributeOf(image, key);
  if (attribute !== undefined) return attribute;
  const [, family = "", rest] = /^(exif|iptc):(.*)$/is.exec(key) ?? [];
  if (family.toLowerCase() === "exif") return exifValue(exifFields(image), rest.toLowerCase());
  if (family) return iptcRecords(image).find(({ id }) => id === rest)?.text ?? "";
  if (!key.endsWith("*")) return "";
  const start = key.slice(0, -1).toLowerCase();
  const matching = [...image.metadata.attributes].filter(([name]) => name.toLowerCase().startsWith(start));
  return matching.map(([name, value]) => `${name}=${value}`).join("\n");
}

function exifValue(fields: readonly ExifField[], wanted: string): string {
  const numbered = ({ tag }: ExifField): string => `#${tag.toString(HEX_RADIX).padStart(TAG_DIGITS, "0")}`;
  if (wanted === "*") return fields.map(({ name, text }) => `${name}=${text}`).join("\n");
  if (wanted === "!") return fields.map((field) => `${numbered(field)}=${field.text}`).join("\n");
  return fields.find((field) => field.name.toLowerCase() === wanted || numbered(field) === wanted)?.text ?? "";
}
