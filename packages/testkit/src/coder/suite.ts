import assert from "node:assert/strict";
import type { Plugin } from "@pixelwright/core";
import { checkFormats } from "../declarations.js";
import { declareCheck, type TestFunction } from "../runner.js";
import { checkCuts, checkMutations } from "./damage.js";
import { checkIsolation } from "./isolation.js";
import { checkLies } from "./lies.js";
import type { CoderOptions } from "./options.js";
import { checkHeaders, checkLimits, checkSniffing } from "./reading.js";
import { Subject } from "./subject.js";
import { checkFrames, checkLayouts, checkSizes } from "./writing.js";

const MUTATIONS_FOR_PLUGIN = 200;

/** Declares the tests that every coder must pass, for each of the plugin's formats. */
export function testCoder(test: TestFunction, plugin: Plugin, options: CoderOptions = {}): void {
  const { with: companions = [], formats: byFormat = {}, ...shared } = options;
  const declared = plugin.formats ?? [];
  const stray = Object.keys(byFormat).find((key) => !declared.some(({ name }) => name === key));
  assert(stray === undefined, `there are options for ${stray}, which is not a format of ${plugin.name}`);
  declareCheck(test, `${plugin.name}: the formats' declarations agree with the code`, () => checkFormats(plugin));

  const tested = declared.filter(({ name }) => byFormat[name] !== false);
  const mutations = Math.ceil(MUTATIONS_FOR_PLUGIN / tested.length);
  for (const format of tested) {
    const subject = new Subject([...companions, plugin], format, { ...shared, ...byFormat[format.name] });
    const count = subject.options.mutations ?? mutations;
    const check = (title: string, body: (subject: Subject) => Promise<void>): void =>
      declareCheck(test, `${format.name} (${plugin.name}): ${title}`, () => body(subject));
    if (format.write === true) {
      check("writes every layout", checkLayouts);
      check("writes odd sizes", checkSizes);
      if (format.frames === "many") check("writes several frames", checkFrames);
    }
    if (format.read) {
      check("the header agrees with every decode", checkHeaders);
      check("keeps to the limits", checkLimits);
      check("survives mutated files", () => checkMutations(subject, count));
    }
    if (format.read === true) {
      check("notices files that are cut short", checkCuts);
      check("soon answers headers that are mutated to lie", () => checkLies(subject, count));
      check("keeps jobs apart when files are mutated", () => checkIsolation(subject, count));
      const isFindable = format.magic?.length || format.bySuffix !== "never";
      if (isFindable) check("is recognised without being named", () => checkSniffing(subject, plugin));
    }
  }
}
