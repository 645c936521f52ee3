import { type Coder, Commands, definePlugin, provide } from "@pixelwright/core";
import { montage } from "./montage.js";
import { preview, previewType } from "./preview/preview.js";

const CODERS: Readonly<Record<string, () => Promise<{ default: Coder }>>> = {
  HTML: () => import("./formats/html.js"),
  SHTML: () => import("./formats/html.js"),
  PREVIEW: () => import("./formats/preview.js"),
  VID: () => import("./formats/vid.js"),
};

export default definePlugin({
  name: "montage",
  summary: "Sheets of thumbnails, their image maps, and previews of effects.",
  operations: { montage, preview },
  settings: [previewType],
  formats: [
    {
      name: "HTML",
      aliases: ["HTM"],
      description: "Web page with the image and a link for each tile",
      write: true,
      frames: "many",
      mime: "text/html",
    },
    { name: "SHTML", description: "Client-side image map of a montage", write: true, frames: "many" },
    { name: "PREVIEW", description: "Sheet that shows the -preview effect at eight strengths", write: true },
    {
      name: "VID",
      description: "Visual image directory: labelled thumbnails",
      read: "name",
      write: true,
      frames: "many",
      bySuffix: "never",
    },
  ],
  load: (format) => CODERS[format](),
  provides: [
    provide(Commands, async () => (await import("./command.js")).default, {
      name: "montage",
      summary: "Lay images out as tiles on a sheet.",
    }),
  ],
});
