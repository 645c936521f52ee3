import { definePlugin } from "@pixelwright/core";
import { delay, dispose, loop, scene } from "./animation.js";
import { attribute, comment, label } from "./attributes.js";
import { chromaticity, intent, recordGamma } from "./colorimetry.js";
import { orient } from "./orient.js";
import { page } from "./page.js";
import { profile } from "./profile.js";
import { removeProfiles } from "./remove-profiles.js";
import { density, units } from "./resolution.js";
import { strip } from "./strip.js";

export default definePlugin({
  name: "metadata",
  summary: "Change what is recorded about an image.",
  stability: "primary",
  operations: {
    attribute,
    chromaticity,
    comment,
    delay,
    density,
    dispose,
    intent,
    label,
    loop,
    orient,
    page,
    profile,
    recordGamma,
    removeProfiles,
    scene,
    strip,
    units,
  },
});
