import { definePlugin } from "@pixelwright/core";
import { clusters, maxIterations, targetPsnr } from "./settings.js";

export default definePlugin({
  name: "kmeans",
  formats: [
    {
      name: "KMNS",
      description: "Simple k-means compression",
      read: true,
      write: true,
      magic: [{ bytes: "KMNS" }],
      scheme: { arguments: [maxIterations.name, clusters.name] },
    },
    {
      name: "AKMN",
      description: "Advanced k-means compression",
      read: true,
      write: true,
      magic: [{ bytes: "AKMN" }],
      scheme: { arguments: [targetPsnr.name] },
    },
  ],
  settings: [maxIterations, clusters, targetPsnr],
  load: (format) => (format === "KMNS" ? import("./kmns.js") : import("./akmn/coder.js")),
});
