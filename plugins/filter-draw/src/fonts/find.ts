import { type ByteSource, type Context, didYouMean, Files } from "@pixelwright/core";
import { checkDocumentMayOpen } from "../mvg/pictures.js";
import { isMissingFile } from "../text/template.js";
import type { Face } from "./face.js";
import { ConfiguredFonts, SystemFonts } from "./installed.js";
import { BUILT_IN, defaultFace, openFace } from "./open.js";
import { type FontRequest, type InstalledFont, plainName, REGULAR_WEIGHT, type Traits } from "./request.js";
import { splitName, standInsFor } from "./standard-names.js";

const LOOKS_LIKE_FILE = /^@|[\\/]|\.(ttf|ttc|otf|otc|woff2?|dfont|pf[ab]|t1)$/i;
/** Once these said which kind of font a name meant. */
const KIND_PREFIX = /^(ps|x):/i;
/** Any weight is nearer than the wrong slant, and that is nearer than the wrong width. */
const SLANT_DISTANCE = 1000;
const WIDTH_DISTANCE = 2000;

/** A drawing may set a thousand texts in one font, and must not open its file for each. */
const foundInStep = new WeakMap<Context, Map<string, Promise<Face>>>();

export function findFace(request: FontRequest, context: Context): Promise<Face> {
  const found = foundInStep.get(context) ?? new Map<string, Promise<Face>>();
  foundInStep.set(context, found);
  const key = JSON.stringify(request);
  const face = found.get(key) ?? resolve(request, context);
  found.set(key, face);
  return face;
}

async function resolve(request: FontRequest, context: Context): Promise<Face> {
  const { name, family, weight = REGULAR_WEIGHT, isSlanted = false, isCondensed = false } = request;
  if (typeof name === "object") return openFace(await context.openFile(name), 0, context);
  if (name && LOOKS_LIKE_FILE.test(name)) {
    if (request.isFromDocument) checkDocumentMayOpen(name, context);
    return openFace(await context.openFile(name.replace(/^@/, "")), 0, context);
  }
  if (name) return byName(name.replace(KIND_PREFIX, ""), request, context);
  if (!family && weight === REGULAR_WEIGHT && !isSlanted && !isCondensed) return defaultFace(context);
  const families = [...(family?.split(",") ?? []).flatMap((one) => [one, ...standInsFor(one)]), BUILT_IN.family];
  return (await byFamily(families, { weight, isSlanted, isCondensed }, context)) ?? defaultFace(context);
}

async function byName(name: string, { isFromDocument }: FontRequest, context: Context): Promise<Face> {
  const plain = plainName(name);
  const isNamed = (font: InstalledFont): boolean =>
    plainName(font.name) === plain || plainName(font.fullName) === plain;
  const configured = await openFirst((await context.use(ConfiguredFonts)).filter(isNamed), context);
  if (configured) return configured;
  if (plain === plainName(BUILT_IN.family)) return defaultFace(context);

  const system = await context.use(SystemFonts);
  const parts = splitName(name);
  const standIns = standInsFor(parts.family);
  const installed =
    (await openFirst(system.filter(isNamed), context)) ??
    (await byFamily([name], splitName(""), context)) ??
    (await byFamily([parts.family, ...standIns], parts, context));
  if (installed || standIns.length > 0) {
    const face = installed ?? (await defaultFace(context));
    const isPlain = parts.weight === REGULAR_WEIGHT && !parts.isSlanted;
    if (!installed || (face.name === BUILT_IN.fullName && !isPlain)) {
      context.warn(`no font like ${name} is installed, so the text is in ${BUILT_IN.fullName}`);
    }
    return face;
  }

  const file = isFromDocument && !context.policy.documentFiles ? undefined : await openIfThere(name, context);
  if (file) return openFace(file, 0, context);
  const wayOut =
    didYouMean(
      name,
      system.map((font) => font.name),
    ) || "; give a font's file, or see -list type";
  // Scripts name the fonts of the machine that they were written on, and GraphicsMagick goes on without them.
  context.warn(`no installed font is called ${JSON.stringify(name)}, so the text is in ${BUILT_IN.fullName}${wayOut}`);
  return defaultFace(context);
}

/** The font that is nearest to `traits` in the first of the families that has any. */
async function byFamily(families: readonly string[], traits: Traits, context: Context): Promise<Face | undefined> {
  const fonts = [BUILT_IN, ...(await context.use(ConfiguredFonts)), ...(await context.use(SystemFonts))];
  const distance = (font: Traits): number =>
    Math.abs(font.weight - traits.weight) +
    (font.isSlanted === traits.isSlanted ? 0 : SLANT_DISTANCE) +
    (font.isCondensed === traits.isCondensed ? 0 : WIDTH_DISTANCE);
  const candidates = families.flatMap((family) =>
    fonts.filter((font) => plainName(font.family) === plainName(family)).sort((a, b) => distance(a) - distance(b)),
  );
  return openFirst(candidates, context);
}

/** `type.mgk` often lists fonts that were never installed. */
async function openFirst(fonts: readonly InstalledFont[], context: Context): Promise<Face | undefined> {
  for (const font of fonts) {
    if (font === BUILT_IN) return defaultFace(context);
    const source = await openIfThere(font.file, context);
    if (source) return openFace(source, font.index, context);
  }
  return undefined;
}

async function openIfThere(file: string, context: Context): Promise<ByteSource | undefined> {
  try {
    return (await context.find(Files)) && (await context.openFile(file));
  } catch (error) {
    if (isMissingFile(error)) return undefined;
    throw error;
  }
}
