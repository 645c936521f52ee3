import { definePlugin, type Format } from "@pixelwright/core";
import { imageMask } from "./settings.js";

const POSTSCRIPT = "application/postscript";

const writes = (name: string, description: string, mime: string, frames: Format["frames"] = "one"): Format => ({
  name,
  description,
  mime,
  frames,
  write: true,
});

export default definePlugin({
  name: "document",
  stability: "primary",
  formats: [
    writes("PDF", "Portable Document Format", "application/pdf", "many"),
    writes("EPDF", "Encapsulated Portable Document Format", "application/pdf"),
    writes("PS", "Adobe PostScript", POSTSCRIPT, "many"),
    writes("PS2", "Adobe Level II PostScript", POSTSCRIPT, "many"),
    writes("PS3", "Adobe Level III PostScript", POSTSCRIPT, "many"),
    writes("EPS", "Adobe Encapsulated PostScript", POSTSCRIPT),
    writes("EPSF", "Adobe Encapsulated PostScript", POSTSCRIPT),
    writes("EPS2", "Adobe Level II Encapsulated PostScript", POSTSCRIPT),
    writes("EPS3", "Adobe Level III Encapsulated PostScript", POSTSCRIPT, "many"),
    writes("EPI", "Adobe Encapsulated PostScript Interchange format", POSTSCRIPT),
    writes("EPSI", "Adobe Encapsulated PostScript Interchange format", POSTSCRIPT),
    writes("EPT", "Adobe Encapsulated PostScript with TIFF preview", POSTSCRIPT),
    writes("EPT2", "Adobe Level II Encapsulated PostScript with TIFF preview", POSTSCRIPT),
    writes("EPT3", "Adobe Level III Encapsulated PostScript with TIFF preview", POSTSCRIPT),
    writes("PCL", "Printer Command Language", "application/vnd.hp-pcl", "many"),
    writes("SVG", "Scalable Vector Graphics", "image/svg+xml"),
  ],
  settings: [imageMask],
  load(format) {
    if (format.endsWith("PDF")) return import("./pdf/coder.js");
    if (format.startsWith("EPT")) return import("./postscript/ept.js");
    if (format === "PCL") return import("./pcl.js");
    return format === "SVG" ? import("./svg.js") : import("./postscript/coder.js");
  },
});
