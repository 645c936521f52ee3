import { ByteSource, type Context, corrupt, encodeLatin1, type Image, PixelwrightError } from "@pixelwright/core";
import { MOST_DOCUMENT_NESTING, overLimit } from "../limits.js";

/** Carries the count of drawings that are being read, one within another, through whichever coder comes between. */
const NESTING_KEY = "mvg:nesting";
const DATA_URI = /^data:[^,]*;base64,/i;

export function checkDocumentMayOpen(name: string, context: Context): void {
  if (context.policy.documentFiles) return;
  throw new PixelwrightError("denied", `a drawing may not open ${name}; allow it with policy.documentFiles`);
}

/** The name is a file's and nothing more, with no prefix or list in it, or else a `data:` URI. */
export async function openPicture(name: string, context: Context): Promise<Image> {
  const nesting = Number(context.settings[NESTING_KEY] ?? 0) + 1;
  if (!(nesting <= MOST_DOCUMENT_NESTING)) throw overLimit("levels of drawings as images", MOST_DOCUMENT_NESTING);
  const source = await sourceOf(name, context);
  const [image] = await context.with({ [NESTING_KEY]: nesting, size: undefined }).decode(source, { frames: [0] });
  return image;
}

async function sourceOf(name: string, context: Context): Promise<ByteSource> {
  if (!DATA_URI.test(name)) {
    checkDocumentMayOpen(name, context);
    return context.openFile(name);
  }
  try {
    return ByteSource.of("the inline image", encodeLatin1(atob(name.replace(DATA_URI, ""))));
  } catch {
    throw corrupt("expected base64 in the inline image, found other characters");
  }
}
