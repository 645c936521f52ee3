// The entries of delegates.mgk, and the programs that are known without one.
import { Configuration, type Context } from "@pixelwright/core";
import { parseCommand } from "./command.js";

export interface Delegate {
  readonly file: string;
  /** The formats that the command reads and writes, in lower case. Either may be empty. */
  readonly decode: string;
  readonly encode: string;
  /** `encode` keeps an entry from being used to read. */
  readonly mode: string;
  readonly command: string;
  /** Left out of the list. */
  readonly stealth: boolean;
}

export interface BuiltIn {
  readonly title: string;
  readonly program: string;
  /** An entry that decodes this name says where the program is. */
  readonly entry: string;
}

export const GHOSTSCRIPT: BuiltIn = {
  title: "Ghostscript",
  program: process.platform === "win32" ? "gswin64c" : "gs",
  entry: "gs-color",
};
export const FFMPEG: BuiltIn = { title: "FFmpeg", program: "ffmpeg", entry: "ffmpeg" };

export async function readDelegates(configuration: Configuration): Promise<Delegate[]> {
  const entries = (await configuration("delegates.mgk")).filter(({ element }) => element === "delegate");
  return entries.map(({ file, attributes: { decode = "", encode = "", mode = "", command = "", stealth = "" } }) => ({
    file,
    decode: decode.toLowerCase(),
    encode: encode.toLowerCase(),
    mode: mode.toLowerCase(),
    command,
    stealth: stealth.toLowerCase() === "true",
  }));
}

export async function findDelegate(
  configuration: Configuration,
  suffix: string,
  direction: "read" | "write",
): Promise<Delegate | undefined> {
  if (!suffix) return undefined;
  const name = suffix.toLowerCase();
  return (await readDelegates(configuration)).find(({ decode, encode, mode }) =>
    direction === "read" ? decode === name && mode !== "encode" : encode === name && decode !== "" && mode !== "decode",
  );
}

/** Only the first word of an entry is taken, so that no configuration can switch safe mode off. */
export async function programOf({ program, entry }: BuiltIn, context: Context): Promise<string> {
  const delegate = await findDelegate(await context.use(Configuration), entry, "read");
  return delegate ? parseCommand(delegate).words[0] : program;
}
