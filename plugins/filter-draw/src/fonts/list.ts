import type { Context } from "@pixelwright/core";
import { ConfiguredFonts, SystemFonts } from "./installed.js";
import { BUILT_IN } from "./open.js";
import type { InstalledFont } from "./request.js";

const HEADINGS = ["Name", "Family", "Style", "Stretch", "Weight"];
const COLUMN_WIDTHS = [32, 23, 7, 8, 0];
const RULE_WIDTH = 80;

const toRow = (cells: readonly string[]): string => cells.map((cell, at) => cell.padEnd(COLUMN_WIDTHS[at])).join(" ");

function section(title: string, fonts: readonly InstalledFont[]): string[] {
  const rows = fonts.map(({ name, family, isSlanted, isCondensed, weight }) =>
    toRow([name, family, isSlanted ? "italic" : "normal", isCondensed ? "condensed" : "normal", String(weight)]),
  );
  const lines = [`Path: ${title}`, "", toRow(HEADINGS), "-".repeat(RULE_WIDTH), ...new Set(rows.sort()), ""];
  return rows.length > 0 ? [lines.join("\n")] : [];
}

/** The text of `-list type`. */
export async function listFonts(context: Context): Promise<string> {
  return [
    ...section("type.mgk", await context.use(ConfiguredFonts)),
    ...section("the system's font folders", await context.use(SystemFonts)),
    ...section("built in", [BUILT_IN]),
  ].join("\n");
}
