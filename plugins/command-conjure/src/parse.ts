import { corrupt, messageOf, PixelwrightError, unsupported } from "@pixelwright/core";
import { SaxesParser } from "saxes";

export type Attributes = Readonly<Record<string, string>>;

export interface Element {
  /** In lower case. */
  readonly name: string;
  /** By their names in lower case. */
  readonly attributes: Attributes;
  readonly children: Element[];
  readonly line: number;
  text: string;
}

const DEEPEST_NESTING = 64;
const MOST_ELEMENTS = 100_000;

/** The error with the script's name and a line of it in front. */
export function located(error: unknown, script: string, line: number): PixelwrightError {
  const code = error instanceof PixelwrightError ? error.code : "corrupt";
  return new PixelwrightError(code, `line ${line}: ${messageOf(error)}`, { file: script, cause: error });
}

/** The root of a script. The parser knows XML's five entities and no others, and never opens a file. */
export function parseScript(text: string, script: string): Element {
  // XML allows nothing before its declaration, but people leave blank lines there.
  const body = text.trimStart();
  const skippedLines = text.slice(0, text.length - body.length).split("\n").length - 1;
  const parser = new SaxesParser();
  const open: Element[] = [{ name: "", attributes: {}, children: [], line: 0, text: "" }];
  let count = 0;
  let line = 0;
  const addText = (more: string): void => {
    open[open.length - 1].text += more;
  };
  parser.on("error", ({ message }) => {
    throw corrupt(`not well-formed XML: ${message.replace(/^\d+:\d+: /, "").replace(/\.$/, "")}`);
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) throw unsupported("a script cannot declare entities; use %[name] for a variable");
  });
  parser.on("opentagstart", () => {
    // The character that ended the name has been read, and may have been the end of the line.
    line = skippedLines + parser.line - (parser.column === 0 ? 1 : 0);
    if (open.length > DEEPEST_NESTING) throw tooMany("levels of nesting", DEEPEST_NESTING);
    if (++count > MOST_ELEMENTS) throw tooMany("elements", MOST_ELEMENTS);
  });
  parser.on("opentag", (tag) => {
    const given = Object.entries(tag.attributes).filter(([name]) => !/^xml/i.test(name));
    const attributes = Object.fromEntries(given.map(([name, value]) => [name.toLowerCase(), value]));
    const element = { name: tag.name.toLowerCase(), attributes, children: [], line, text: "" };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  try {
    parser.write(body).close();
  } catch (error) {
    throw located(error, script, skippedLines + parser.line);
  }
  return open[0].children[0];
}

function tooMany(what: string, most: number): PixelwrightError {
  return new PixelwrightError("limit", `expected at most ${most} ${what} in a script, found more`);
}
