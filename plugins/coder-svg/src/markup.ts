// Just enough of XML to adjust a drawing's tags. resvg parses the result, and decides whether it is well formed.
import { corrupt, PixelwrightError, truncated } from "@pixelwright/core";

export interface Piece {
  readonly text: string;
  /** The element's name without its prefix, if this piece opens one. */
  readonly element?: string | undefined;
}

export const NAMESPACE = "http://www.w3.org/2000/svg";

const ENDS = { "<!--": "-->", "<![CDATA[": "]]>", "<?": "?>" };
const ATTRIBUTE = /(?<=\s)([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;
/** resvg descends by recursion, on a small stack. */
const DEEPEST_NESTING = 256;

function after(text: string, end: string, from: number): number {
  const at = text.indexOf(end, from);
  if (at < 0) throw truncated(`the drawing is cut short: expected ${end} after character ${from}`);
  return at + end.length;
}

/** A document type ends at its `[`, so that its declarations are pieces of their own. */
function endOfPiece(text: string, start: number): number {
  if (text[start] !== "<") return text.includes("<", start) ? text.indexOf("<", start) : text.length;
  const special = Object.entries(ENDS).find(([opening]) => text.startsWith(opening, start));
  if (special) return after(text, special[1], start + special[0].length);
  const delimiter = /["'>[]/g;
  delimiter.lastIndex = start;
  for (let found = delimiter.exec(text); found; found = delimiter.exec(text)) {
    if (found[0] === ">" || found[0] === "[") return delimiter.lastIndex;
    delimiter.lastIndex = after(text, found[0], delimiter.lastIndex);
  }
  throw truncated(`the drawing is cut short: expected > after character ${start}`);
}

/** The tags, comments and text of a drawing, which joined give it back. */
export function splitMarkup(drawing: string): Piece[] {
  const pieces: Piece[] = [];
  let depth = 0;
  for (let at = 0; at < drawing.length; ) {
    const text = drawing.slice(at, endOfPiece(drawing, at));
    const element = /^<(?:[\w.-]+:)?([\p{L}_][^\s/>]*)/u.exec(text)?.[1];
    if (element && !text.endsWith("/>")) depth++;
    if (text.startsWith("</")) depth--;
    if (depth > DEEPEST_NESTING) {
      throw new PixelwrightError("limit", `elements are nested more than ${DEEPEST_NESTING} deep`);
    }
    if (/^<!ENTITY\s+(?:%\s+)?\S+\s+(?:SYSTEM|PUBLIC)/.test(text)) {
      throw new PixelwrightError("denied", "the drawing declares an external entity, and those are never read");
    }
    pieces.push({ text, element });
    at += text.length;
  }
  const root = pieces.find((piece) => piece.element)?.element;
  if (root !== "svg") throw corrupt(`expected the element svg, found ${root ?? "none"}`);
  return pieces;
}

export function unescapeXml(value: string): string {
  return value.replace(/&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g, (_, code, name) =>
    name ? ENTITIES[name] : String.fromCodePoint(Math.min(LAST_CODE_POINT, Number(`0${code}`))),
  );
}

/** A tag's attributes by name, with their values as written. */
export function attributesOf(tag: string): Map<string, string> {
  return new Map(Array.from(tag.matchAll(ATTRIBUTE), ([, name, double, single]) => [name, double ?? single]));
}

/** The tag with a new value, as it is to be written, for each attribute to which `change` gives one. */
export function changeAttributes(tag: string, change: (name: string, value: string) => string | undefined): string {
  return tag.replace(ATTRIBUTE, (whole, name, double, single) => {
    const value = change(name, double ?? single);
    return value === undefined ? whole : `${name}="${value.replaceAll('"', "&quot;")}"`;
  });
}

/** The tag with each of these attributes that it lacks. */
export function withDefaults(tag: string, defaults: Readonly<Record<string, string>>): string {
  const declared = attributesOf(tag);
  const missing = Object.entries(defaults).filter(([name]) => !declared.has(name));
  return tag.replace(/^<[^\s/>]+/, `$&${missing.map(([name, value]) => ` ${name}="${value}"`).join("")}`);
}
