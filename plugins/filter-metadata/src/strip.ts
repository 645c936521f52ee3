import { defineOperation } from "@pixelwright/core";

export const strip = defineOperation({
  summary: "Remove all profiles and text attributes.",
  parameters: {},
  option: "-strip",
  apply: (image) => image.withMetadata({ profiles: new Map(), attributes: new Map() }),
});
