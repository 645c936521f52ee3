import { fs } from "./builtins.js";

/** The release whose behaviour this one follows. */
const REFERENCE = "GraphicsMagick 1.3.40";

/** The first line of `version`. Programs that call `gm` look for its name and release at the very start. */
export function banner(program: string): string {
  const { version } = JSON.parse(fs.readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  if (program === "gm") return `${REFERENCE} compatible Q16 (Pixelwright ${version})`;
  return `Pixelwright ${version} (compatible with ${REFERENCE} Q16)`;
}
