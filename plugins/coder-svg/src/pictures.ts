// resvg can reach no file and no network, so the pictures that a drawing names are put into it here.
import path from "node:path";
import {
  ByteSource,
  type Context,
  hasSignature,
  MemorySink,
  PixelwrightError,
  suffixOf,
  unsupported,
} from "@pixelwright/core";
import { attributesOf, changeAttributes, type Piece, unescapeXml } from "./markup.js";

const ELEMENTS = ["image", "feImage"];
const SIGNATURES = { png: "\x89PNG", jpeg: "\xff\xd8\xff", gif: "GIF8" };
/** One letter before a colon is a drive, and two slashes start the name of another machine. */
const URL_START = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;

const WEBP = { signature: "WEBP", offset: 8 };
const BASE64_HEAD = /^data:[^,]*;base64,/i;
/** Enough characters of base64 for any of the signatures. */
const SIGNATURE_CHARACTERS = 64;

const isLink = (attribute: string): boolean => /^(?:.*:)?href$/.test(attribute);

function withoutPercentEscapes(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

const toDataUrl = (type: string, bytes: Uint8Array): string =>
  `data:image/${type};base64,${Buffer.from(bytes).toString("base64")}`;

const isWebp = (bytes: Uint8Array): boolean => hasSignature(bytes, WEBP.signature, WEBP.offset);
const rasterTypeOf = (bytes: Uint8Array): string | undefined =>
  Object.entries(SIGNATURES).find(([, signature]) => hasSignature(bytes, signature))?.[0];

/** resvg has no decoder for WebP. */
async function webpAsPng(source: ByteSource, context: Context): Promise<string> {
  const sink = new MemorySink();
  await context.encode(await context.decode(source, { format: "WEBP", frames: [0] }), sink, "PNG");
  return toDataUrl("png", sink.take());
}

/** Browsers go by a picture's content. resvg goes by its label, and leaves out in silence what it cannot decode. */
async function readableDataUrl(url: string, drawingName: string, context: Context): Promise<string> {
  const [head] = BASE64_HEAD.exec(url) ?? [];
  if (!head || /svg|text\/plain/i.test(head)) return url;
  // Only the digits are kept, since the result goes back into markup.
  const data = url
    .slice(head.length)
    .replace(/%[\da-f]{2}/gi, withoutPercentEscapes)
    .replace(/[^\w+/=]/g, "");
  const start = Buffer.from(data.slice(0, SIGNATURE_CHARACTERS), "base64");
  if (isWebp(start)) return webpAsPng(ByteSource.of(drawingName, Buffer.from(data, "base64")), context);
  const type = rasterTypeOf(start);
  if (type) return `data:image/${type};base64,${data}`;
  context.warn(`${drawingName}: an embedded picture is left out, since it is not PNG, JPEG, GIF, WebP or SVG`);
  return url;
}

async function dataUrlOf(link: string, drawingName: string, context: Context): Promise<string> {
  const name = withoutPercentEscapes(link.replace(/^file:\/\/(?=\/)/i, ""));
  if (URL_START.test(name)) {
    throw new PixelwrightError("denied", `the drawing names the URL ${link}, and those are never read`);
  }
  if (!context.policy.documentFiles) {
    throw new PixelwrightError("denied", `the drawing names the file ${name}; allow that with policy.documentFiles`);
  }
  const source = await context.openFile(path.resolve(path.dirname(drawingName), name));
  context.limits.check("memory", source.size);
  const bytes = await source.all();
  if (isWebp(bytes)) return webpAsPng(source, context);
  const type = rasterTypeOf(bytes) ?? (/^svgz?$/i.test(suffixOf(name)) ? "svg+xml" : undefined);
  if (!type) throw unsupported(`the drawing names ${name}, which is not a PNG, JPEG, GIF, WebP or SVG file`);
  return toDataUrl(type, bytes);
}

export async function embedPictures(pieces: readonly Piece[], drawingName: string, context: Context): Promise<Piece[]> {
  const embedded = [...pieces];
  let addedBytes = 0;
  for (const [index, { text, element = "" }] of pieces.entries()) {
    if (!ELEMENTS.includes(element)) continue;
    const link = unescapeXml([...attributesOf(text)].find(([name]) => isLink(name))?.[1] ?? "").trim();
    if (/^(?:$|#)/.test(link)) continue;
    const url = await (/^data:/i.test(link) ? readableDataUrl : dataUrlOf)(link, drawingName, context);
    if (url === link) continue;
    addedBytes += url.length;
    context.limits.check("memory", addedBytes);
    embedded[index] = { element, text: changeAttributes(text, (name) => (isLink(name) ? url : undefined)) };
  }
  return embedded;
}
