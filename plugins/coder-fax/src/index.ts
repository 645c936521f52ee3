import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "fax",
  stability: "primary",
  formats: [
    {
      name: "FAX",
      aliases: ["G3"],
      description: "Group 3 fax",
      read: true,
      write: true,
      frames: "many",
      mime: "image/g3fax",
    },
  ],
  load: () => import("./coder.js"),
});
