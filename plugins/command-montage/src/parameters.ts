import { type Geometry, Parameter, param, settings, type Values } from "@pixelwright/core";

/** How many tiles a page holds. A side that is absent is as long as the images need. */
export interface Grid {
  readonly columns?: number | undefined;
  readonly rows?: number | undefined;
}

const { convert: toGeometry } = param.geometry();

function toBox(input: unknown): Geometry | undefined {
  const geometry = toGeometry(input);
  return (geometry?.x ?? 0) < 0 || (geometry?.y ?? 0) < 0 ? undefined : geometry;
}

function toGrid(input: unknown): Grid | undefined {
  const box = toBox(input);
  if (!box || [box.width, box.height].some((count = 0) => !Number.isInteger(count))) return undefined;
  const grid = { columns: box.width || undefined, rows: box.height || undefined };
  return grid.columns || grid.rows ? grid : undefined;
}

const box = (example: string): Parameter<Geometry, Geometry | string> =>
  new Parameter({ kind: "geometry", expected: `a geometry such as ${example}, with no negative part` }, toBox);

export const parameters = {
  geometry: box("120x120+4+3")
    .optional()
    .describe("The size of each tile, then the margins at its sides and above and below. By default 120x120+4+3>."),
  tile: new Parameter<Grid, Geometry | string>(
    { kind: "geometry", expected: "columns and rows, such as 4x3, 4x or x3" },
    toGrid,
  )
    .default("6x4")
    .describe("The columns and rows of a page. With one of them left out, there is only one page."),
  mode: param
    .choice(["Unframe", "Frame", "Concatenate"])
    .default("Unframe")
    .describe("Frame gives each tile a frame and a shadow; Concatenate packs the images with no grid."),
  frame: box("6x6+2+2")
    .optional()
    .describe("The thickness of a frame round each tile, then the widths of its outer and inner bevels."),
  borderWidth: param.integer({ min: 0 }).default(0).describe("The thickness of a border round each unframed image."),
  shadow: param.boolean().optional().describe("Whether each tile casts a shadow."),
  title: param.text().optional().describe("Text at the top of each page."),
  texture: param.image().optional().describe("An image to repeat as the background."),
  gravity: settings.gravity.parameter.default("Center").describe("Where an image lies within its tile."),
  background: settings.background.parameter,
  borderColor: settings.borderColor.parameter,
  matteColor: settings.matteColor.parameter,
  fill: settings.fill.parameter.describe("The colour of the labels and the title."),
  font: settings.font.parameter,
  pointsize: settings.pointSize.parameter,
};

export type MontageValues = Values<typeof parameters>;
