// The parts of a name such as `tiff:scan.dat[2,4-6]`. The name of a file that exists has no parts: it is literal.
import {
  type Context,
  type Format,
  type Geometry,
  parseGeometry,
  type Registry,
  suffixOf,
  usage,
} from "@pixelwright/core";
import { fs } from "../builtins.js";

export interface Prefixed {
  readonly format?: string | undefined;
  readonly rest: string;
}

export interface Bracketed {
  readonly base: string;
  readonly frames?: number[];
  readonly geometry?: Geometry;
}

export const STANDARD_STREAM = "-";
export const URL_SCHEME = /^(https?|ftp|file):\/\//i;
export const COMPRESSED_SUFFIX = /\.(gz|bz2|Z)$/i;

const PREFIX = /^(\w[\w-]*):(.*)$/s;
const FRAME_LIST = /^\d+(-\d+)?(,\d+(-\d+)?)*$/;
const MOST_LISTED_FRAMES = 1_000_000;

export const exists = (name: string): boolean => name !== STANDARD_STREAM && fs.existsSync(name);

/** On Windows, `r:red.dat` has a prefix unless there is a drive R. */
function isDrive(prefix: string): boolean {
  return process.platform === "win32" && prefix.length === 1 && fs.existsSync(`${prefix}:\\`);
}

/** A format that is not installed counts as a prefix too, so that the error can name its package. */
export async function splitPrefix(name: string, context: Context): Promise<Prefixed> {
  const [, format, rest] = PREFIX.exec(name) ?? [];
  if (format === undefined || URL_SCHEME.test(name) || isDrive(format) || exists(name)) return { rest: name };
  const offered = (registry: Registry) => registry.formatsNamed(format).at(0);
  return offered(context.registry) || (await context.installHint(offered)) ? { format, rest } : { rest: name };
}

export function splitBrackets(name: string, { limits }: Context): Bracketed {
  const [, base, spaced] = /^(.*)\[([^[\]]+)\]$/s.exec(name) ?? [];
  if (spaced === undefined || exists(name)) return { base: name };
  const inside = spaced.replaceAll(" ", "");
  if (FRAME_LIST.test(inside)) {
    return { base, frames: framesIn(inside, limits.values.frames) };
  }
  const geometry = /^\d+x\d+/i.test(inside) ? parseGeometry(inside) : undefined;
  return geometry ? { base, geometry } : { base: name };
}

/** As in GraphicsMagick, a range runs upwards whichever end comes first. */
function framesIn(list: string, mostInFile: number): number[] {
  const frames: number[] = [];
  for (const range of list.split(",")) {
    const ends = range.split("-").map(Number);
    const first = Math.min(...ends);
    const count = Math.min(Math.max(...ends) - first, mostInFile) + 1;
    if (!(frames.length + count <= MOST_LISTED_FRAMES)) {
      throw usage(`expected a list of at most ${MOST_LISTED_FRAMES} frames in a name's brackets`);
    }
    for (let index = 0; index < count; index++) frames.push(first + index);
  }
  return frames;
}

/** The format of the suffix under a compressor's, such as PPM for `a.ppm.gz`. */
export function formatUnderCompression(name: string, { registry }: Context): Format | undefined {
  if (!COMPRESSED_SUFFIX.test(name)) return undefined;
  return registry.formatsNamed(suffixOf(name.replace(COMPRESSED_SUFFIX, "")))[0];
}
