import { Configuration, definePlugin, type Format, Lists, provide, StandIn } from "@pixelwright/core";
import { timeLimit } from "./settings.js";

const EPS_MAGIC = ["2.0", "3.0", "3.1"].map((version) => ({ bytes: `%!PS-Adobe-${version} EPSF` }));
const AVI_MAGIC = [{ bytes: "RIFF", and: { bytes: "AVI ", offset: 8 } }];

const postscript = (name: string, description: string, magic?: Format["magic"]): Format => ({
  name,
  description,
  magic,
  read: true,
  frames: "many",
  bySuffix: "fallback",
  mime: "application/postscript",
});

const video = (name: string, description: string, mime: string, magic?: Format["magic"]): Format => ({
  name,
  description,
  magic,
  mime,
  read: true,
  write: true,
  frames: "many",
});

const VIDEO = [
  video("MPEG", "MPEG-1 Video Stream", "video/mpeg", [{ bytes: "\0\0\x01\xba" }]),
  video("MPG", "MPEG-1 Video Stream", "video/mpeg"),
  video("M2V", "MPEG-2 Video Stream", "video/mpeg", [{ bytes: "\0\0\x01\xb3" }]),
  video("AVI", "Microsoft Audio/Visual Interleaved", "video/x-msvideo", AVI_MAGIC),
];

const CONFIGURED: Format = {
  name: "DELEGATE",
  description: "Whatever delegates.mgk names for the file's suffix",
  read: true,
  write: true,
  frames: "many",
  bySuffix: "never",
};

export default definePlugin({
  name: "delegate",
  formats: [
    // A file saved from a print queue starts with the end-of-job character.
    postscript("PS", "Adobe PostScript", [{ bytes: "%!" }, { bytes: "\x04%!" }]),
    postscript("PS2", "Adobe Level II PostScript"),
    postscript("PS3", "Adobe Level III PostScript"),
    postscript("DPS", "Display PostScript"),
    postscript("EPS", "Adobe Encapsulated PostScript", EPS_MAGIC),
    postscript("EPSF", "Adobe Encapsulated PostScript"),
    postscript("EPS2", "Adobe Level II Encapsulated PostScript"),
    postscript("EPS3", "Adobe Level III Encapsulated PostScript"),
    postscript("EPI", "Adobe Encapsulated PostScript Interchange format"),
    postscript("EPSI", "Adobe Encapsulated PostScript Interchange format"),
    postscript("EPT", "Adobe Encapsulated PostScript with TIFF preview", [{ bytes: "\xc5\xd0\xd3\xc6" }]),
    postscript("EPT2", "Adobe Level II Encapsulated PostScript with TIFF preview"),
    postscript("EPT3", "Adobe Level III Encapsulated PostScript with TIFF preview"),
    ...VIDEO,
    CONFIGURED,
  ],
  settings: [timeLimit],
  provides: [
    provide(Lists, async () => (await import("./list.js")).listDelegates, {
      name: "delegate",
      summary: "External programs, and the formats that they convert.",
    }),
    provide(StandIn, async (services) => {
      const { findDelegate } = await import("./table.js");
      const configuration = await services.use(Configuration);
      return async (suffix, direction) => (await findDelegate(configuration, suffix, direction)) && CONFIGURED.name;
    }),
  ],
  load(format) {
    if (format === CONFIGURED.name) return import("./configured.js");
    return VIDEO.some(({ name }) => name === format) ? import("./ffmpeg.js") : import("./ghostscript.js");
  },
});
