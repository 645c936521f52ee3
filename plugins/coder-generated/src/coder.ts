import { type Coder, type Context, didYouMean, type Image, type Size, settings, usage } from "@pixelwright/core";
import { gradient } from "./gradient.js";
import { identity } from "./identity.js";
import { granite } from "./pictures/granite.js";
import { logo } from "./pictures/logo.js";
import { netscape } from "./pictures/netscape.js";
import { PATTERNS, patternImage } from "./pictures/patterns.js";
import { rose } from "./pictures/rose.js";
import { plasma } from "./plasma.js";

const PICTURES = new Map(Object.entries({ logo, rose, granite, netscape }));

function givenSize(context: Context): Size | undefined {
  const { width = 0, height = width } = context.setting(settings.size) ?? {};
  if (width < 1 || height < 1) return undefined;
  const size = { width: Math.round(width), height: Math.round(height) };
  context.limits.checkSize(size.width, size.height);
  return size;
}

function builtIn(name: string, context: Context): Image {
  const picture = PICTURES.get(name);
  if (picture) return picture();
  const pattern = PATTERNS.get(name);
  if (pattern) return patternImage(pattern, givenSize(context));
  throw usage(
    `there is no built-in picture or pattern of that name${didYouMean(name, [...PICTURES.keys(), ...PATTERNS.keys()])}`,
  );
}

function generate(format: string, text: string, context: Context): Image {
  if (format === "IDENTITY") return identity(text);
  if (format === "IMAGE") return builtIn(text.toLowerCase(), context);
  if (PICTURES.has(format.toLowerCase())) return builtIn(format.toLowerCase(), context);
  const size = givenSize(context);
  if (!size) throw usage(`${format} has no size of its own; give one with -size, such as 640x480`);
  if (format === "GRADIENT") return gradient(size, text, context);
  return plasma(size, text || (format === "FRACTAL" ? "fractal" : ""), context);
}

const coder: Coder = {
  async *read(source, context, format) {
    yield generate(format, (await source.text()).trim(), context);
  },
};

export default coder;
