import { fileURLToPath } from "node:url";

/** The path of the `gm` script, for programs that are told where their GraphicsMagick is. */
export const gmPath: string = fileURLToPath(new URL("../bin/gm.js", import.meta.url));
