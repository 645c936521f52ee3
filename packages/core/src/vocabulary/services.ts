// What a host or the command line offers to plugins. The kernel itself asks for none of these.
import type { Image } from "../image/image.js";
import type { Context } from "../recipe/context.js";
import { defineToken } from "../services/token.js";

/** Replaces the `%` escapes in a text with facts about `images[index]`. */
export type Escapes = (text: string, images: readonly Image[], index: number, context: Context) => Promise<string>;
export const Escapes = defineToken<Escapes>("escapes");

/** One element of a configuration file, such as `<color name="sky" ... />`. */
export interface ConfigurationEntry {
  /** The file that holds it, against which its relative paths are resolved. */
  readonly file: string;
  readonly element: string;
  readonly attributes: Readonly<Record<string, string>>;
}

/** The elements of every configuration file called `name`, such as `type.mgk`, and of their includes. The first wins. */
export type Configuration = (name: string) => Promise<readonly ConfigurationEntry[]>;
export const Configuration = defineToken<Configuration>("configuration", () => async () => []);

/** The paths of the TrueType and OpenType files that are installed on the machine. */
export const FontFiles = defineToken<readonly string[]>("font-files", () => []);
