import { definePlugin, type Format } from "@pixelwright/core";

/** ASCII text as UTF-16, low byte first. */
const wide = (text: string): string => text.replace(/./g, "$&\0");

function profile(name: string, description: string, marks: readonly string[], more: Partial<Format> = {}): Format {
  return {
    name,
    description,
    read: true,
    write: true,
    magic: marks.map((bytes) => ({ bytes })),
    bySuffix: "fallback",
    ...more,
  };
}

export default definePlugin({
  name: "meta",
  summary: "Profiles as files. Reading one gives a single pixel that carries it.",
  formats: [
    profile("8BIM", "Photoshop image resources", ["8BIM"]),
    profile("8BIMTEXT", "Photoshop image resources as text", ["8BIM#", "\xef\xbb\xbf8BIM#"]),
    profile("8BIMWTEXT", "Photoshop image resources as UTF-16 text", [wide("8BIM#"), `\xff\xfe${wide("8BIM#")}`]),
    // Without its prefix, an EXIF profile starts like a TIFF file.
    profile("EXIF", "EXIF camera data", ["Exif\0\0"], { aliases: ["APP1"], bySuffix: "always" }),
    profile("ICC", "ICC colour profile", [], { aliases: ["ICM"], magic: [{ bytes: "acsp", offset: 36 }] }),
    profile("IPTC", "IPTC news photo records", ["\x1c\x02"]),
    profile("IPTCTEXT", "IPTC news photo records as text", ["2#0=", "\xef\xbb\xbf2#0="]),
    profile("IPTCWTEXT", "IPTC news photo records as UTF-16 text", [wide("2#0="), `\xff\xfe${wide("2#0=")}`]),
    profile("XMP", "XMP metadata", ["<?xpacket begin", "<x:xmpmeta"]),
  ],
  load: () => import("./coder.js"),
});
