import { Deflate } from "@pixelwright/compress";
import { type ByteSource, blame, type Context, defineToken, hasSignature } from "@pixelwright/core";
import type { Face } from "./face.js";
import { type InstalledFont, REGULAR_WEIGHT } from "./request.js";

interface Opened {
  readonly bytes: Uint8Array;
  readonly index: number;
  readonly face: Face;
}

const FACES_KEPT = 8;
const TYPE_1_SIGNATURES = ["\x80\x01", "%!"];

/** Parsing a font's tables costs far more than reading its file, so each instance keeps the last few, by content. */
const RecentFaces = defineToken<Opened[]>("draw-recent-faces", () => []);

const DefaultFace = defineToken<Face>("draw-default-face", async (services) => {
  const { default: compressed } = await import("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
  const deflate = await services.use(Deflate);
  return parseFace(await deflate.inflate(compressed, { limit: Number.POSITIVE_INFINITY }), 0);
});

/** The default face, which has no file. */
export const BUILT_IN: InstalledFont = {
  name: "DejaVuSans",
  fullName: "DejaVu Sans",
  family: "DejaVu Sans",
  file: "",
  index: 0,
  weight: REGULAR_WEIGHT,
  isSlanted: false,
  isCondensed: false,
};

export const defaultFace = (context: Context): Promise<Face> => context.use(DefaultFace);

async function parseFace(bytes: Uint8Array, index: number): Promise<Face> {
  if (TYPE_1_SIGNATURES.some((signature) => hasSignature(bytes, signature))) {
    return (await import("./type1/face.js")).openType1(bytes);
  }
  return (await import("./opentype.js")).openOpenType(bytes, index);
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** `index` chooses among the fonts of a collection. */
export async function openFace(source: ByteSource, index: number, context: Context): Promise<Face> {
  try {
    context.limits.check("memory", source.size);
    const bytes = await source.all();
    const recent = await context.use(RecentFaces);
    const known = recent.find((opened) => opened.index === index && areEqual(opened.bytes, bytes));
    if (known) return known.face;
    // The caller's bytes may change after the job, and the face reads from them for as long as it is kept.
    const copy = bytes.slice();
    const face = await parseFace(copy, index);
    if (recent.unshift({ bytes: copy, index, face }) > FACES_KEPT) recent.pop();
    return face;
  } catch (error) {
    throw blame(source.name, error, "corrupt");
  }
}
