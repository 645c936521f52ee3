// An edit comes from the page, which may reach fewer files than the command line that started it.
import fs from "node:fs";
import {
  type ChildJobOptions,
  type Json,
  type ParameterInfo,
  PixelwrightError,
  type Registry,
  type Step,
  toRecipe,
  usage,
} from "@pixelwright/core";
import { CLIPBOARD, type Edit } from "../page/protocol.js";
import type { Folders } from "./folders.js";

export const DENIED_TO_PAGE: ChildJobOptions["deny"] = ["documentFiles", "pipes", "urls"];

const PLAIN_NAME = /^[\w -]+$/;

/** What the page's names stand for. */
interface Reach {
  readonly folders: Folders;
  readonly clipboardSlot: string;
}

/** The edit with each file's whole path. It throws if a step reads, writes, or names a file that is out of reach. */
export function vetEdit({ label, steps }: Edit, registry: Registry, reach: Reach): Edit {
  const vet = (step: Step): Step => {
    if (step.step === "set") {
      return { ...step, value: vetValue(step.value, registry.setting(step.name)?.value, reach) };
    }
    if (step.step !== "operate") throw usage(`expected a setting or an operation, found ${step.step}`);
    const parameters = registry.operation(step.name)?.parameters ?? {};
    const given = Object.entries(step.arguments ?? {});
    const values = given.map(([name, value]) => [name, vetValue(value, parameters[name], reach)]);
    return { ...step, arguments: Object.fromEntries(values) };
  };
  return { label: String(label), steps: steps.map(vet) };
}

function vetValue(
  value: Json | undefined,
  parameter: ParameterInfo | undefined,
  { folders, clipboardSlot }: Reach,
): Json {
  if (typeof value !== "string") throw usage(`expected text, found ${JSON.stringify(value)}`);
  if (value.trimStart().startsWith("@")) {
    throw new PixelwrightError("denied", "a text that starts with @ names a file, which the viewer does not read");
  }
  if (parameter?.kind === "image" && value === CLIPBOARD) {
    return toRecipe([{ step: "read", from: { slot: clipboardSlot } }]);
  }
  if (parameter?.kind === "image") return existing(folders.resolve(value));
  if (parameter?.kind !== "file") return value;
  const isFontName = PLAIN_NAME.test(value) && !fs.existsSync(value);
  return isFontName ? value : existing(folders.resolve(value));
}

/** The name of a file that does not exist would be read for prefixes and patterns. */
export function existing(file: string): string {
  if (!fs.existsSync(file)) throw new PixelwrightError("io", "there is no such file", { file });
  return file;
}
