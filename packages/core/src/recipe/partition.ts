import { suffixOf } from "../registry/sniff.js";
import { interlace } from "../vocabulary/settings.js";
import type { Context } from "./context.js";

/** The file that a coder gets for `path`. It is another only where each channel has a file of its own. */
export function partitionPath(path: string, format: string | undefined, context: Context): string {
  if (context.setting(interlace) !== "Partition") return path;
  const suffix = suffixOf(path);
  const first = context.registry.formatsNamed(format ?? suffix)[0]?.firstPartition;
  if (first === undefined) return path;
  return suffix ? path.slice(0, -suffix.length) + first : `${path}.${first}`;
}
