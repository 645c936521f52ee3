// resvg can reach no file and no network, so the pictures that a drawing names are put into it here.
import path from "node:path";
import { type Context, hasSignature, PixelwrightError, suffixOf, unsupported } from "@pixelwright/core";
import { attributesOf, changeAttributes, type Piece, unescapeXml } from "./markup.js";

const ELEMENTS = ["image", "feImage"];
const SIGNATURES = { png: "\x89PNG", jpeg: "\xff\xd8\xff", gif: "GIF8" };
/** One letter before a colon is a drive, and two slashes start the name of another machine. */
const URL_START = /^(?:[a-z][a-z\d+.-]+:|[/\\]{2})/i;

const isLink = (attribute: string): boolean => /^(?:.*:)?href$/.test(attribute);

function withoutPercentEscapes(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

async function dataUrlOf(link: string, drawingName: string, context: Context): Promise<string> {
  const name = withoutPercentEscapes(link.replace(/^file:\/\/(?=\/)/i, ""));
  if (URL_START.test(name))
    throw new PixelwrightError("denied", `the drawing names the URL ${link}, and those are never read`);
  if (!context.policy.documentFiles) {
    throw new PixelwrightError("denied", `the drawing names the file ${name}; allow that with policy.documentFiles`);
  }
  const source = await context.openFile(path.resolve(path.dirname(drawingName), name));
  context.limits.check("memory", source.size);
  const bytes = await source.all();
  const raster = Object.entries(SIGNATURES).find(([, signature]) => hasSignature(bytes, signature))?.[0];
  const type = raster ?? (/^svgz?$/i.test(suffixOf(name)) ? "svg+xml" : undefined);
  if (!type) throw unsupported(`the drawing names ${name}, which is not a PNG, JPEG, GIF or SVG file`);
  return `data:image/${type};base64,${Buffer.from(bytes).toString("base64")}`;
}

export async function embedPictures(pieces: readonly Piece[], drawingName: string, context: Context): Promise<Piece[]> {
  const embedded = [...pieces];
  let addedBytes = 0;
  for (const [index, { text, element = "" }] of pieces.entries()) {
    if (!ELEMENTS.includes(element)) continue;
    const link = unescapeXml([...attributesOf(text)].find(([name]) => isLink(name))?.[1] ?? "").trim();
    if (/^(?:$|#|data:)/i.test(link)) continue;
    const url = await dataUrlOf(link, drawingName, context);
    addedBytes += url.length;
    context.limits.check("memory", addedBytes);
    embedded[index] = { element, text: changeAttributes(text, (name) => (isLink(name) ? url : undefined)) };
  }
  return embedded;
}
