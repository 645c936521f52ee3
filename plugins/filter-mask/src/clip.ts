import { type Context, defineSetting, type Image, param, usage } from "@pixelwright/core";
import { type Apply, confine, type Weights } from "./confine.js";

interface Use {
  /** A path's name, or `#1` for the first. */
  readonly name: string;
  readonly inside: boolean;
  /** Whether pixels on the outline are changed in part. */
  readonly soft?: boolean;
  /** Whether an image without the path is only worth a warning. */
  readonly optional?: boolean;
}

export const clip = defineSetting({
  name: "clip",
  summary: "Apply operations only inside the image's first Photoshop path.",
  value: param.boolean().default(false),
  wrap: (image, _, apply, context) => withinPath(image, { name: "#1", inside: true, optional: true }, apply, context),
});

export const clipPath = defineSetting({
  name: "clip-path",
  summary: "Apply operations only inside the Photoshop path of this name, or #number.",
  value: param.text().optional(),
  option: "-clippath <value>",
  wrap: (image, name, apply, context) => withinPath(image, { name, inside: true }, apply, context),
});

export const clipPathOutside = defineSetting({
  name: "clip-path-outside",
  summary: "Apply operations only outside the Photoshop path of this name, or #number.",
  value: param.text().optional(),
  option: "+clippath <value>",
  wrap: (image, name, apply, context) => withinPath(image, { name, inside: false }, apply, context),
});

export const compositePath = defineSetting({
  name: "composite-path",
  summary: "Apply operations inside the Photoshop path of this name, or #number, with a smooth edge.",
  value: param.text().optional(),
  option: [],
  wrap: (image, name, apply, context) => withinPath(image, { name, inside: true, soft: true }, apply, context),
});

function withinPath(image: Image, use: Use, apply: Apply, context: Context): Promise<Image[]> {
  return confine(image, apply, () => stencilOf(image, use, context), context);
}

async function stencilOf(image: Image, use: Use, context: Context): Promise<(() => Weights) | undefined> {
  const { coverageOf, readPaths } = await import("./path/index.js");
  const paths = readPaths(image.metadata.profiles.get("8bim") ?? new Uint8Array());
  const path = paths.find(({ name }, index) => name === use.name || `#${index + 1}` === use.name);
  if (!path) {
    const found = paths.map(({ name }) => `"${name}"`).join(", ") || "none";
    if (!use.optional) throw usage(`expected a clipping path called "${use.name}" in the image, found ${found}`);
    context.warn("-clip has no effect, since the image has no clipping path");
    return undefined;
  }
  return () => {
    const coverageIn = coverageOf(path, image);
    return (y) =>
      coverageIn(y).map((covered) => {
        const weight = use.soft ? covered : Math.round(covered);
        return use.inside ? weight : 1 - weight;
      });
  };
}
