import { defineOperation, param } from "@pixelwright/core";

/** GraphicsMagick's other names for profiles. It treats IPTC and Photoshop's resources, which hold it, as one. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  icc: ["icm", "color"],
  iptc: ["8bim"],
  "8bim": ["iptc"],
  exif: ["app1"],
  "xmp-extension": ["xmp"],
};

function matches(pattern: string, profile: string): boolean {
  const source = pattern
    .replace(/[^\w*?]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  return [profile, ...(ALIASES[profile] ?? [])].some((name) => new RegExp(`^${source}$`, "i").test(name));
}

export const removeProfiles = defineOperation({
  summary: "Remove profiles.",
  parameters: {
    names: param
      .text()
      .default("*")
      .describe("Names or patterns, parted by commas. One after ! is spared, as in !icc,*."),
  },
  primary: "names",
  option: "+profile <names>",
  apply(image, { names }) {
    // Programs that once went through a shell still put quotes round the list.
    const patterns = names.match(/[^\s,"']+/g) ?? [];
    const kept = [...image.metadata.profiles].filter(([name]) => {
      const first = patterns.find((pattern) => matches(pattern.replace(/^!/, ""), name));
      return first === undefined || first.startsWith("!");
    });
    return image.withMetadata({ profiles: new Map(kept) });
  },
});
