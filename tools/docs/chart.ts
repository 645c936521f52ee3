// Draws the README's chart from the table of library times in docs/performance.md.
import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT, writeIfChanged } from "../build/workspace.js";

const WIDTH = 720;
const MARGIN = 16;
const LINE = 22;
const BAR = { left: 120, longest: 440, height: 14, gap: 8 };
/** Longer bars are cut off here, or they would flatten the rest. */
const LARGEST_RATIO = 4;
const COLOR = { ours: "#c2185b", theirs: "#9aa4b2", text: "#1f2328", paper: "#ffffff" };

const text = (x: number, y: number, words: string, weight = "normal"): string =>
  `<text x="${x}" y="${y}" font-weight="${weight}">${words.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</text>`;

function libraryRows(): string[][] {
  const page = readFileSync(path.join(ROOT, "docs/performance.md"), "utf8");
  const [_headings, _rule, ...rows] = /^### Library\n\n((?:\|.*\n)+)/m.exec(page)?.[1].trim().split("\n") ?? [];
  if (rows.length === 0) throw new Error("docs/performance.md has no table under the heading Library");
  return rows.map(cellsOf);
}

function cellsOf(row: string): string[] {
  const [_beforeFirstBar, ...cells] = row.split("|");
  return cells.map((cell) => cell.trim());
}

export function writeChart(): void {
  const shapes: string[] = [];
  let y = MARGIN;
  for (const [job, program, time, ratio] of libraryRows()) {
    if (job) {
      y += LINE;
      shapes.push(text(MARGIN, y - BAR.gap / 2, job, "bold"));
    }
    y += LINE;
    const length = Math.round((Math.min(Number(ratio), LARGEST_RATIO) / LARGEST_RATIO) * BAR.longest);
    const fill = program === "Pixelwright" ? COLOR.ours : COLOR.theirs;
    const baseline = y - BAR.gap;
    shapes.push(
      text(MARGIN, baseline, program),
      `<rect x="${BAR.left}" y="${y - LINE + 2}" width="${length}" height="${BAR.height}" fill="${fill}"/>`,
      text(BAR.left + length + BAR.gap, baseline, `${ratio}× (${time})${Number(ratio) > LARGEST_RATIO ? " →" : ""}`),
    );
  }
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + MARGIN}" font-family="sans-serif" font-size="13" fill="${COLOR.text}">`,
    "<title>Time to make thumbnails, as a ratio to sharp's</title>",
    `<rect width="100%" height="100%" fill="${COLOR.paper}"/>`,
    ...shapes,
    "</svg>\n",
  ];
  writeIfChanged(path.join(ROOT, "docs/pictures/benchmark.svg"), svg.join("\n"));
}
