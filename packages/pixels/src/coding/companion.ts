import { type ByteSource, type Context, Files, PixelwrightError, suffixOf } from "@pixelwright/core";

/** The file beside `source` that differs from it only by its suffix, such as its palette, if there is one. */
export async function openCompanion(
  source: ByteSource,
  suffix: string,
  context: Context,
): Promise<ByteSource | undefined> {
  const own = suffixOf(source.name);
  // Bytes from memory or from a pipe have no suffix, and no neighbours. Nor has anything on a host with no files.
  if (!own || !(await context.use(Files).catch(() => undefined))) return undefined;
  for (const spelling of [suffix.toUpperCase(), suffix.toLowerCase()]) {
    try {
      return await context.openFile(source.name.slice(0, -own.length) + spelling);
    } catch (error) {
      if (!isMissingFile(error)) throw error;
    }
  }
  return undefined;
}

function isMissingFile(error: unknown): boolean {
  return error instanceof PixelwrightError && (error.cause as { code?: unknown } | undefined)?.code === "ENOENT";
}
