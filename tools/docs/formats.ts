import type { Format } from "@pixelwright/core";
import { type BuiltPlugin, code, markdownTable } from "./pages.js";

function packageOf({ package: name = "", included }: BuiltPlugin): string {
  return code(name.replace("@pixelwright/", "")) + (included ? "" : " (separate)");
}

function directionsOf({ read, write, frames }: Format): string {
  return [read && "read", write && "write", frames === "many" && "frames"].filter(Boolean).join(", ");
}

export function formatSections(plugins: readonly BuiltPlugin[]): string[] {
  const coders = plugins.filter(({ formats }) => formats.length > 0);
  const formats = coders
    .flatMap((plugin) => plugin.formats.map((format) => ({ format, plugin })))
    .sort((a, b) => a.format.name.localeCompare(b.format.name) || b.plugin.priority - a.plugin.priority)
    .map(({ format, plugin }) => [
      [format.name, ...(format.aliases ?? [])].join(", "),
      format.description,
      directionsOf(format),
      plugin.stability,
      packageOf(plugin),
    ]);
  const keys = coders.flatMap((plugin) =>
    plugin.settings
      .filter(({ name }) => name.includes(":"))
      .map(({ name, summary, value }) => [
        code(name),
        summary,
        value.expected + (value.default === undefined ? "" : `; ${JSON.stringify(value.default)} by default`),
      ]),
  );
  return [
    markdownTable(["Format", "Description", "Directions", "Stability", "Package"], formats),
    "## Keys for `-define`",
    markdownTable(["Key", "Meaning", "Value"], [...new Map(keys.map((row) => [row[0], row])).values()]),
  ];
}
