import { definePlugin } from "@pixelwright/core";

const both = { read: true, write: true, frames: "many", mime: "image/vnd.adobe.photoshop" } as const;

export default definePlugin({
  name: "psd",
  formats: [
    { ...both, name: "PSD", description: "Adobe Photoshop bitmap", magic: [{ bytes: "8BPS\0\x01" }] },
    { ...both, name: "PSB", description: "Adobe Photoshop large document", magic: [{ bytes: "8BPS\0\x02" }] },
  ],
  load: () => import("./coder.js"),
});
