// A drawing that holds the picture as an embedded PNG or JPEG file.
import { type Coder, decodeLatin1, encodeUtf8, type Image } from "@pixelwright/core";
import { toRequestedType } from "@pixelwright/pixels";
import { chooseCompression, embedded } from "./raster.js";

/** A multiple of three, so that pieces of base64 join with no padding between them. */
const BYTES_IN_PIECE = 48 * 1024;
const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
/** XML 1.0 has no way to write other characters. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function textElement(element: string, { metadata }: Image, attribute: string): string {
  const text = metadata.attributes.get(attribute);
  if (!text) return "";
  const escaped = text.replace(NOT_XML, "\ufffd").replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<${element}>${escaped}</${element}>\n`;
}

const coder: Coder = {
  async write([image], sink, context) {
    const format =
      chooseCompression(image, ["Zip", "JPEG"], "SVG", context) === "JPEG" && !image.layout.alpha ? "JPEG" : "PNG";
    const file = await embedded(await toRequestedType(image, context), format, context.with({ compress: undefined }));
    const size = `width="${image.width}" height="${image.height}"`;
    const opening = [
      '<?xml version="1.0" encoding="UTF-8"?>\n',
      `<svg ${NAMESPACES} ${size} viewBox="0 0 ${image.width} ${image.height}">\n`,
      textElement("title", image, "label"),
      textElement("desc", image, "comment"),
      `<image ${size} xlink:href="data:image/${format.toLowerCase()};base64,`,
    ];
    await sink.write(encodeUtf8(opening.join("")));
    for (let at = 0; at < file.length; at += BYTES_IN_PIECE) {
      await sink.write(encodeUtf8(btoa(decodeLatin1(file.subarray(at, at + BYTES_IN_PIECE)))));
    }
    await sink.write(encodeUtf8('"/>\n</svg>\n'));
  },
};

export default coder;
