// A typed call for each shape, so that a program need not put MVG text together.
import {
  defineOperation,
  type Operation,
  Parameter,
  type ParameterSet,
  type Point,
  param,
  type Values,
} from "@pixelwright/core";
import type { Path } from "../geometry/path.js";
import { FILL_RULES, LINE_CAPS, LINE_JOINS } from "../settings.js";
import type * as Calls from "./calls.js";
import { coordinate, paintParameters } from "./paint-parameters.js";

const lengths = new Parameter<readonly number[], readonly number[] | string>(
  { kind: "numbers", expected: "a list of lengths of at least 0" },
  (input) => {
    const values = param.numbers().convert(input);
    return values?.every((value) => value >= 0) ? values : undefined;
  },
);

const points = new Parameter<readonly Point[], readonly (readonly [number, number])[] | readonly number[] | string>(
  { kind: "numbers", expected: "two or more points, as x,y pairs", summary: "The points, in order." },
  (input) => {
    const values = param.numbers().convert(Array.isArray(input) ? input.flat() : input);
    if (!values || values.length % 2 !== 0 || values.length <= 2) return undefined;
    return values.flatMap((x, at) => (at % 2 === 0 ? { x, y: values[at + 1] } : []));
  },
);

export const shapeParameters = {
  ...paintParameters,
  fillRule: param.choice(FILL_RULES).default("evenodd").describe("Which parts of a crossing outline are inside."),
  lineCap: param.choice(LINE_CAPS).default("butt").describe("The shape of a stroke's ends."),
  lineJoin: param.choice(LINE_JOINS).default("miter").describe("The shape of a stroke's corners."),
  dashes: lengths.default([]).describe("The lengths of the stroke's dashes and gaps, in turn."),
};

const length = (summary: string, min = 0): Parameter<number> => param.number({ min }).describe(summary);
const centre = { x: coordinate("The centre's column."), y: coordinate("The centre's row.") };

function shape<Set extends ParameterSet, Primary extends keyof Set & string = never>(
  declaration: { summary: string; parameters: Set; primary?: Primary },
  trace: (path: Path, values: Values<Set>, calls: typeof Calls) => void,
): Operation<Set & typeof shapeParameters, Primary> {
  return defineOperation({
    ...declaration,
    parameters: { ...declaration.parameters, ...shapeParameters },
    async apply(image, values, context) {
      const calls = await import("./calls.js");
      const look = values as Values<typeof shapeParameters>;
      return calls.drawTraced(image, look, (path) => trace(path, values as Values<Set>, calls), context);
    },
  });
}

export const drawRectangle = shape(
  {
    summary: "Draw a rectangle.",
    parameters: {
      x: coordinate("Its first column."),
      y: coordinate("Its first row."),
      width: length("The columns that it fills.", 1),
      height: length("The rows that it fills.", 1),
      radius: length("The radius of its corners.").default(0),
    },
  },
  (path, { x, y, width, height, radius }, { traceRectangle }) =>
    traceRectangle(path, { x, y, width: width - 1, height: height - 1 }, { x: radius, y: radius }),
);

export const drawEllipse = shape(
  {
    summary: "Draw a circle, an ellipse or an arc of one.",
    parameters: {
      ...centre,
      radius: param.pair({ min: 0 }).describe("One radius, or one for each axis."),
      start: param.number().optional().describe("Where an arc starts, in degrees clockwise from the x axis."),
      end: param.number().optional().describe("Where an arc ends."),
    },
  },
  (path, { x, y, radius, start, end }, { traceEllipse }) => traceEllipse(path, { x, y }, radius, start, end),
);

export const drawLine = shape(
  { summary: "Draw straight lines through some points.", parameters: { points }, primary: "points" },
  (path, values, { tracePolyline }) => tracePolyline(path, values.points),
);

export const drawPolygon = shape(
  { summary: "Draw a closed shape with straight sides.", parameters: { points }, primary: "points" },
  (path, values, { tracePolygon }) => tracePolygon(path, values.points),
);

export const drawBezier = shape(
  { summary: "Draw a Bézier curve from its control points.", parameters: { points }, primary: "points" },
  (path, values, { traceBezier }) => traceBezier(path, values.points),
);

export const drawPath = shape(
  {
    summary: "Draw an outline that is given as SVG path data.",
    parameters: { data: param.text().describe("Such as `M 10,10 h 20 v 20 z`.") },
    primary: "data",
  },
  (path, { data }, { tracePathData }) => tracePathData(path, data),
);
