import {
  type Argument,
  argumentsOf,
  type Command,
  changesSettings,
  defineSetting,
  type Image,
  type JsonObject,
  ownSetting,
  param,
  type Recipe,
  type Setting,
  type Step,
  toRecipe,
  usage,
} from "@pixelwright/core";
import { displacementScale } from "./displace.js";
import { PERCENT, percentage } from "./percent.js";
import { steganoOffset } from "./stegano.js";

const USAGE = "[options] <overlay> [options] <base> [[options] <mask>] <output>";
const INPUTS = { plain: 2, withMask: 3 };

const geometry = defineSetting({
  name: "geometry",
  summary: "The overlay's offset, such as +10+20, and any size to resize it to.",
  value: param.geometry().optional(),
});
const tile = defineSetting({
  name: "tile",
  summary: "Repeat the overlay all over the base.",
  value: param.boolean().default(false),
});
const dissolve = defineSetting({
  name: "dissolve",
  summary: "How much of its opacity the overlay keeps, in percent.",
  value: percentage(PERCENT).optional(),
});
const displace = defineSetting({
  name: "displace",
  summary: "Shift the base's pixels by up to <across>x<down>, with the overlay as a map.",
  value: displacementScale.optional(),
});
const watermark = defineSetting({
  name: "watermark",
  summary: "Lighten and darken the base by the overlay: <brightness>x<saturation>, in percent.",
  value: param.text().optional(),
});
const stegano = defineSetting({
  name: "stegano",
  summary: "Hide the overlay in the base, from this pixel on.",
  value: steganoOffset.optional(),
});
const stereo = defineSetting({
  name: "stereo",
  summary: "Make an anaglyph of the two images.",
  value: param.boolean().default(false),
});

/** Files that stand side by side share their options, unless this is between them. */
const SEPARATOR: Argument = { kind: "option", flag: "", steps: [] };

const inSlot = (slot: string): Recipe => toRecipe([{ step: "read", from: { slot } }]);
const operate = (name: string, values: JsonObject): Step => ({
  step: "operate",
  name,
  arguments: { overlay: inSlot("overlay"), ...values },
});

const isAnimation = (frames: readonly Image[]): boolean =>
  frames.length > 1 && frames.some(({ metadata }) => metadata.dispose !== undefined);

export const command: Command = {
  usage: USAGE,
  settings: [geometry, tile, dissolve, displace, watermark, stegano, stereo],
  async run(parsed, { context, inputSteps, outputSteps, describe }) {
    const output = parsed.at(-1);
    const inputs = parsed.slice(0, -1);
    const files = inputs.filter(({ kind }) => kind === "file").length;
    if (output?.kind !== "file" || files < INPUTS.plain || files > INPUTS.withMask)
      throw usage(`composite needs ${USAGE}`);
    const hasMask = files === INPUTS.withMask;
    const combining = combiningStep(parsed, hasMask);

    const steps = await inputSteps(
      inputs.flatMap<Argument>((word) => (word.kind === "file" ? [word, SEPARATOR] : [word])),
    );
    const [readOverlay, readBase, readMask] = steps;
    const slots: Record<string, Image[]> = { overlay: await context.run([readOverlay]) };
    if (hasMask) slots.mask = await context.run([readMask]);
    // As in GraphicsMagick, operations after the last input change the base before the overlay is laid on it.
    const trailing = steps.slice(files);
    const base = await context.run([readBase, ...trailing]);
    // An animation's frame may be a small patch, on which the overlay would land in the wrong place.
    const whole = isAnimation(base) ? await context.operate("coalesce", base) : base;
    const recipe = [...trailing.filter(changesSettings), combining, ...(await outputSteps(output.name))];
    await describe(await context.job((job) => job.run(recipe, whole), { inputs: slots }), recipe, output.name);
    return 0;
  },
};

function combiningStep(parsed: readonly Argument[], hasMask: boolean): Step {
  const isGiven = (setting: Setting): boolean => (ownSetting(parsed, setting) ?? false) !== false;
  const [mode, rival] = [displace, watermark, stegano, stereo, dissolve].filter(isGiven);
  if (rival) throw usage(`composite: expected one of -${mode.name} and -${rival.name}, found both`);
  if (mode === stereo || mode === stegano) {
    if (hasMask || isGiven(geometry) || isGiven(tile)) throw usage(`-${mode.name} takes no mask, -geometry or -tile`);
    return operate(mode.name, mode === stegano ? { offset: ownSetting(parsed, stegano) } : {});
  }
  const placement = {
    geometry: ownSetting(parsed, geometry) as JsonObject | undefined,
    tile: ownSetting(parsed, tile),
    mask: hasMask ? inSlot("mask") : undefined,
  };
  if (mode === displace) return operate("displace", { ...placement, scale: { ...ownSetting(parsed, displace) } });
  const mark = ownSetting(parsed, watermark);
  if (mark === undefined) return operate("composite", { ...placement, dissolve: ownSetting(parsed, dissolve) });
  const strengths = argumentsOf({ syntax: "-watermark <brightness>x<saturation>" }, [mark]);
  return operate("watermark", { ...placement, ...strengths });
}
