import { type Coder, type Context, decodeLatin1, encodeUtf8, type Image, MemorySink } from "@pixelwright/core";
import { directoryOf } from "../directory.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
/** A multiple of three, so that the pieces of Base64 join without padding. */
const BASE64_PIECE = 3 * 2 ** 14;

const escapeText = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]);

/** A link that can only be a path: its colons are encoded, so it names no scheme, and it never starts with `//`. */
function linkTo(path: string): string {
  const wellFormed = new TextDecoder().decode(encodeUtf8(path));
  return escapeText(
    wellFormed
      .split(/[/\\]+/)
      .map(encodeURIComponent)
      .join("/"),
  );
}

function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/s, "").replace(/\.[^.]*$/, "");
}

function mapOf(image: Image, name: string): string {
  const areas = directoryOf(image).map(({ name: file, area: { x, y, width, height } }) => {
    const corners = [x, y, x + width - 1, y + height - 1].join(",");
    return `  <area href="${linkTo(file)}" shape="rect" coords="${corners}" alt="${escapeText(file)}">\n`;
  });
  return `<map name="${escapeText(name)}">\n${areas.join("")}</map>\n`;
}

/** The picture goes inside the page, so that no file is written but the one that was named. */
async function* pictureOf(image: Image, mapName: string, context: Context): AsyncGenerator<string> {
  const png = new MemorySink();
  await context.encode([image], png, "PNG");
  const bytes = png.take();
  const alternative = escapeText(image.metadata.attributes.get("label") ?? "");
  yield `<img usemap="#${escapeText(mapName)}" alt="${alternative}" src="data:image/png;base64,`;
  for (let at = 0; at < bytes.length; at += BASE64_PIECE) {
    yield btoa(decodeLatin1(bytes.subarray(at, at + BASE64_PIECE)));
  }
  yield '">\n';
}

const coder: Coder = {
  async write(images, sink, context, format) {
    const write = (text: string): Promise<void> => sink.write(encodeUtf8(text));
    const isPage = format === "HTML";
    const stem = stemOf(sink.name) || "image";
    if (isPage) {
      const title = escapeText(images[0].metadata.attributes.get("label") ?? stem);
      await write(`<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>${title}</title>\n</head>\n`);
      await write(`<body>\n<h1>${title}</h1>\n`);
    }
    for (const [index, image] of images.entries()) {
      const name = stem.replace(/\s/g, "_") + (images.length > 1 ? `-${index}` : "");
      if (isPage) for await (const piece of pictureOf(image, name, context)) await write(piece);
      await write(mapOf(image, name));
    }
    if (isPage) await write("</body>\n</html>\n");
  },
};

export default coder;
