import { type ByteSource, type Context, type Image, PixelwrightError, settings, usage } from "@pixelwright/core";
import { expand } from "./expand.js";
import { applyElement } from "./operations.js";
import { type Attributes, type Element, located, parseScript } from "./parse.js";
import { type Host, Scope, type Script } from "./scope.js";
import { refuseOthers, STATEMENTS } from "./statements.js";

const CONTAINERS = ["image", "group", "msl"];

/** Runs a script, and gives the images that its outermost element ends with. */
export async function runScript(source: ByteSource, host: Host, context: Context): Promise<readonly Image[]> {
  if (!context.policy.documentFiles) {
    const reason = "a script can name any file, so it runs only where the policy allows documentFiles";
    throw new PixelwrightError("denied", reason, { file: source.name });
  }
  const root = parseScript(await source.text(), source.name);
  const script: Script = { host, variables: new Map(host.variables), named: new Map(), slotsUsed: 0 };
  const outermost = new Scope(script, { context, settings: host.settings }, true);
  await runElement(root, outermost, source.name);
  return outermost.images;
}

async function runElement(element: Element, scope: Scope, file: string): Promise<void> {
  const { name, line, children } = element;
  const atLine = async <Result>(work: () => Promise<Result>): Promise<Result> => {
    try {
      return await work();
    } catch (error) {
      throw error instanceof PixelwrightError && error.code === "aborted" ? error : located(error, file, line);
    }
  };
  await scope.context.pause();
  const attributes = await atLine(() => attributesOf(element, scope));
  if (!CONTAINERS.includes(name)) {
    return atLine(async () => {
      const before = scope.images[0]?.bands;
      await runLeaf(element, attributes, scope);
      if (scope.images[0]?.bands !== before) await scope.countStep();
    });
  }
  const inner = await atLine(() => enter(name, attributes, scope));
  for (const child of children) await runElement(child, inner, file);
  await atLine(async () => leave(inner, attributes, scope));
}

async function attributesOf({ name: element, attributes }: Element, scope: Scope): Promise<Attributes> {
  const expanded: [string, string][] = [];
  for (const [name, value] of Object.entries(attributes)) {
    const isFileName = element === "profile" || ["filename", "file", "font"].includes(name);
    expanded.push([name, await expand(value, isFileName ? "file name" : "text", scope)]);
  }
  return Object.fromEntries(expanded);
}

async function runLeaf({ name, children, text }: Element, attributes: Attributes, scope: Scope): Promise<void> {
  if (children.length > 0) throw usage(`expected no element inside <${name}>, found <${children[0].name}>; close it`);
  const content = text.trim() === "" ? undefined : await expand(text.trim(), "text", scope);
  if (!Object.hasOwn(STATEMENTS, name)) return applyElement(name, attributes, content, scope);
  if (content !== undefined) throw usage(`expected no text inside <${name}>, found ${JSON.stringify(content)}`);
  return STATEMENTS[name](attributes, scope);
}

async function enter(name: string, attributes: Attributes, outer: Scope): Promise<Scope> {
  const scope = new Scope(outer.script, outer, name !== "image");
  refuseOthers(name, attributes, scope.isGroup ? [] : ["background", "color", "height", "id", "size", "width"]);
  const { background, color, id, width, height = width } = attributes;
  const side = (given: string): string => scope.script.variables.get(given) ?? given;
  const size = attributes.size ?? (height && `${side(width ?? height)}x${side(height)}`);
  if (size !== undefined) await scope.set(settings.size.name, size);
  if (background !== undefined) await scope.set(settings.background.name, background);
  if (color !== undefined) scope.add(await scope.run([{ step: "read", from: { text: color }, format: "XC" }], []));
  if (id !== undefined) scope.script.named.set(id, scope);
  return scope;
}

/**
 * A group keeps its images, except that one with an id is a part for others to use, and stays only if it is the last.
 * An image inside an image becomes a further page of it, unless it has served its purpose by having an id or a file.
 */
function leave(inner: Scope, { id, size, width, height }: Attributes, outer: Scope): void {
  const images = (size ?? width ?? height) === undefined ? inner.images : inner.current();
  if (outer.isGroup) outer.add(images, id !== undefined);
  else if (id === undefined && !inner.isWritten) outer.add(images);
}
