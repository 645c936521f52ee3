// Text is set in the DejaVu faces that come with this package, so a drawing looks the same on every machine.
import { readFile } from "node:fs/promises";
import { changeAttributes, type Piece } from "./markup.js";

export const DEFAULT_FAMILY = "DejaVu Sans";
const FAMILIES = [
  { name: DEFAULT_FAMILY, slant: "Oblique" },
  { name: "DejaVu Serif", slant: "Italic" },
  { name: "DejaVu Sans Mono", slant: "Oblique" },
];
const DECLARATION = /(font-family\s*:)((?:&\w+;|[^;}<!\]])*)/g;

/** resvg's WebAssembly build sets every family that it lacks in the default one, even `serif` and `monospace`. */
function nearestFamily(families: string): string {
  if (/mono|courier|consolas|menlo/i.test(families)) return "DejaVu Sans Mono";
  return /serif|times|georgia|garamond/i.test(families) && !/sans/i.test(families) ? "DejaVu Serif" : DEFAULT_FAMILY;
}

const restyle = (style: string): string =>
  style.replace(DECLARATION, (_, property, families) => `${property}${nearestFamily(families)} `);

function changeFamily(attribute: string, value: string): string | undefined {
  if (attribute === "style") return restyle(value);
  return attribute === "font-family" && value !== "inherit" ? nearestFamily(value) : undefined;
}

export function substituteFamilies(pieces: readonly Piece[]): Piece[] {
  let isStyleSheet = false;
  return pieces.map(({ text, element }) => {
    if (element || text.startsWith("</")) isStyleSheet = element === "style" && !text.endsWith("/>");
    if (!text.includes("font-family")) return { text, element };
    if (element) return { element, text: changeAttributes(text, changeFamily) };
    return { text: isStyleSheet ? restyle(text) : text };
  });
}

/** The files of the faces that a drawing may use. */
export function fontsFor(drawing: string): Promise<Uint8Array[]> {
  if (!/<(?:\w+:)?text\b/.test(drawing)) return Promise.resolve([]);
  const weights = drawing.includes("font-weight") ? ["", "Bold"] : [""];
  const isSlanted = drawing.includes("font-style");
  const families = FAMILIES.filter(({ name }) => name === DEFAULT_FAMILY || drawing.includes(name));
  const files = families.flatMap(({ name, slant }) => {
    const styles = weights.flatMap((weight) => (isSlanted ? [weight, weight + slant] : [weight]));
    return styles.map((style) => `${name.replaceAll(" ", "")}${style && `-${style}`}.ttf`);
  });
  return Promise.all(files.map((file) => readFile(new URL(import.meta.resolve(`dejavu-fonts-ttf/ttf/${file}`)))));
}
