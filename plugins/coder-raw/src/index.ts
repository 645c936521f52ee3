import { type Coder, definePlugin, type Format } from "@pixelwright/core";
import { KINDS } from "./kinds.js";

const headerless = { read: true, write: true, bySuffix: "always" } as const;

const samples = Object.entries(KINDS).map(
  ([name, { holds, partitions }]): Format => ({
    name,
    description: `Raw ${holds} samples`,
    ...headerless,
    frames: "many",
    ...(partitions && { firstPartition: partitions[0] }),
  }),
);

const CODERS: Readonly<Record<string, (() => Promise<{ default: Coder }>) | undefined>> = {
  MONO: () => import("./mono.js"),
  MAP: () => import("./map.js"),
};

export default definePlugin({
  name: "raw",
  formats: [
    ...samples,
    { name: "MONO", description: "Raw bitmap, lowest bit first", ...headerless },
    { name: "MAP", description: "Raw colour map and indexes", ...headerless, bySuffix: "fallback" },
  ],
  load: (format) => CODERS[format]?.() ?? import("./samples.js"),
});
