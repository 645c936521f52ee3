import { definePlugin } from "@pixelwright/core";
import { direction } from "./settings.js";

export default definePlugin({
  name: "generated",
  summary: "Images that are computed and not read.",
  formats: [
    { name: "GRADIENT", description: "Passage from one colour to another", read: "name" },
    { name: "PLASMA", description: "Gradient under clouds of colour", read: "name" },
    { name: "FRACTAL", description: "Clouds of colour", read: "name" },
    { name: "IDENTITY", description: "Hald colour table that changes nothing", read: "name" },
    { name: "LOGO", description: "Pixelwright's logo", read: "name" },
    { name: "ROSE", description: "Small picture of a rose", read: "name" },
    { name: "GRANITE", description: "Granite texture", read: "name" },
    { name: "NETSCAPE", description: "The 216 web-safe colours", read: "name" },
    { name: "IMAGE", description: "Built-in picture or pattern, by name", aliases: ["PATTERN"], read: "name" },
  ],
  settings: [direction],
  load: () => import("./coder.js"),
});
