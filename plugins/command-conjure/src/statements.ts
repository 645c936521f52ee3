// The elements that are not one operation.
import {
  didYouMean,
  type Image,
  type JsonObject,
  param,
  type Step,
  settings,
  suffixOf,
  usage,
} from "@pixelwright/core";
import { commonLayout, convertLayout, repeatImage, scaleAlpha, withLayers } from "@pixelwright/pixels";
import type { Attributes } from "./parse.js";
import type { Scope } from "./scope.js";

type Statement = (attributes: Attributes, scope: Scope) => Promise<void>;

export function refuseOthers(element: string, attributes: Attributes, known: readonly string[]): void {
  const stray = Object.keys(attributes).find((name) => !known.includes(name));
  if (stray !== undefined) throw usage(`<${element}> has no attribute ${stray}${didYouMean(stray, known)}`);
}

function required(element: string, name: string, value: string | undefined): string {
  if (value === undefined) throw usage(`<${element}> needs the attribute ${name}`);
  return value;
}

async function operate(name: string, values: JsonObject, scope: Scope): Promise<void> {
  scope.images = await scope.run([{ step: "operate", name, arguments: values }], scope.current());
}

/** Further attributes of `<read>` and `<write>` are settings for that file alone, such as `quality`. */
const settingSteps = (attributes: Attributes): Step[] =>
  Object.entries(attributes).map(([name, value]) => ({ step: "set", name, value }));

const read: Statement = async ({ filename, ...others }, scope) => {
  await scope.context.run(settingSteps(others));
  const images = await scope.configured.with(others).open(required("read", "filename", filename));
  await scope.script.host.describe(images, scope.settings);
  scope.add(images);
};

const write: Statement = async ({ filename, ...others }, scope) => {
  const steps = await scope.script.host.outputSteps(required("write", "filename", filename));
  const context = scope.configured.with(others);
  const named = steps.find((step) => step.step === "write")?.format ?? suffixOf(filename);
  const holdsAll = context.registry.formatsNamed(named)[0]?.frames === "many" || !context.setting(settings.adjoin);
  // What a group has arrived at is its last image.
  const images = scope.isGroup && !holdsAll ? scope.current().slice(-1) : scope.current();
  await scope.run([...settingSteps(others), ...steps], images);
  await scope.script.host.describe(images, scope.settings, filename);
  scope.isWritten = true;
};

const get: Statement = async (attributes, scope) => {
  refuseOthers("get", attributes, ["width", "height"]);
  const images = scope.current();
  const { width, height } = images[scope.isGroup ? images.length - 1 : 0];
  for (const [side, variable] of Object.entries(attributes)) {
    scope.script.variables.set(variable, String(side === "width" ? width : height));
  }
};

const print: Statement = async (attributes, scope) => {
  refuseOthers("print", attributes, ["output"]);
  await scope.script.host.print(required("print", "output", attributes.output));
};

/** The attributes of `<set>` that are more than a setting. */
const PROPERTIES: Readonly<Record<string, (value: string, scope: Scope) => Promise<void>>> = {
  "clip-mask": async (id, scope) => scope.set("mask", await scope.reference(id)),
  colorspace: (space, scope) => operate("colorspace", { space }, scope),
  async density(resolution, scope) {
    await scope.set(settings.density.name, resolution);
    if (scope.images.length > 0) await operate("density", { resolution }, scope);
  },
  async magick(name, scope) {
    const [format] = scope.context.registry.formatsNamed(name);
    if (!format) throw usage(`magick: expected the name of a format, found ${JSON.stringify(name)}`);
    scope.images = scope.current().map((image, frame) => {
      const { origin = { name: "", bytes: 0, frame, width: image.width, height: image.height } } = image.metadata;
      return image.withMetadata({ origin: { ...origin, format: format.name } });
    });
  },
  async opacity(value, scope) {
    const alpha = Math.max(0, 1 - param.level().parse(value, "opacity"));
    // No opacity at all makes the image opaque; any other adds to the transparency that it has.
    const change = (image: Image): Image =>
      alpha === 1 ? convertLayout(image, { alpha: false }) : scaleAlpha(image, alpha);
    scope.images = scope.current().map(change);
  },
};

const set: Statement = async (attributes, scope) => {
  for (const [name, value] of Object.entries(attributes)) {
    await (Object.hasOwn(PROPERTIES, name) ? PROPERTIES[name](value, scope) : scope.set(name, value));
  }
};

const profile: Statement = async (attributes, scope) => {
  for (const [name, file] of Object.entries(attributes)) {
    if (file === "!") await operate("removeProfiles", { names: name }, scope);
    else if (["icc", "icm", "file"].includes(name)) await operate("profile", { file }, scope);
    else if (scope.context.registry.formatsNamed(name).length > 0) {
      await operate("profile", { file: `${name}:${file}` }, scope);
    } else {
      const bytes = await (await scope.context.openFile(file)).all();
      const attach = (image: Image): Image =>
        image.withMetadata({ profiles: new Map(image.metadata.profiles).set(name, bytes) });
      scope.images = scope.current().map(attach);
    }
  }
};

const texture: Statement = async (attributes, scope) => {
  refuseOthers("texture", attributes, ["image"]);
  const reference = await scope.reference(required("texture", "image", attributes.image));
  const { context } = scope;
  const [pattern] = await context.open(reference);
  scope.images = scope.current().map((image) => {
    const canvas = convertLayout(image, { ...commonLayout([image, pattern]), alpha: image.layout.alpha });
    return withLayers(canvas, [{ image: repeatImage(pattern, image, context), x: 0, y: 0 }], "Over", context);
  });
};

export const STATEMENTS: Readonly<Record<string, Statement>> = { get, print, profile, read, set, texture, write };
