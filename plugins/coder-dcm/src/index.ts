import { definePlugin } from "@pixelwright/core";

export default definePlugin({
  name: "dcm",
  formats: [
    {
      name: "DCM",
      description: "Digital Imaging and Communications in Medicine image",
      aliases: ["DICOM"],
      read: true,
      frames: "many",
      // The preamble may pass for another format, as TIFF does on purpose, so the first element's group counts too.
      magic: [
        { bytes: "DICM", offset: 128 },
        { bytes: "DICM\x02\0", offset: 128 },
      ],
      // A bare data set has no preamble.
      bySuffix: "fallback",
      mime: "application/dicom",
    },
  ],
  load: () => import("./coder.js"),
});
