// The tools that take a rectangle or a line from the mouse.
import type { OperationInfo, Point, Rectangle, Step } from "@pixelwright/core";
import { toast } from "../chrome/toast.js";
import { call } from "../server.js";
import { currentFrame, store, update } from "../store.js";
import { AREA_TOOL, formatArea, outlineArea, parseArea, requireArea, strokeVisibly } from "./area.js";
import type { Values } from "./form.js";
import { toolFor } from "./operation.js";
import { applyEdit, operate, set, type Tool } from "./tool.js";

const RIGHT_ANGLE = 90;
const DEGREES_PER_RADIAN = 180 / Math.PI;
const ANGLE_DIGITS = 2;
const SHORTEST_LINE = 2;

/** What is cut out starts at its own corner, and not at its old place on the page. */
const cropSteps = (area: Rectangle): Step[] => [operate("crop", { geometry: formatArea(area) }), operate("repage")];

export const crop: Tool = {
  ...AREA_TOOL,
  title: "Crop",
  verb: "Crop",
  hint: "Drag out the part to keep. Then drag its edges to adjust it, or its middle to move it.",
  steps: ({ area }) => cropSteps(requireArea(area)),
};

/** Takes one row or column off the side that an arrow points away from. */
export function trimOnePixel(right: number, down: number): Promise<void> {
  const { width, height } = currentFrame();
  const size = { width: Math.max(1, width - Math.abs(right)), height: Math.max(1, height - Math.abs(down)) };
  return applyEdit("Trim a pixel", cropSteps({ x: Math.max(0, right), y: Math.max(0, down), ...size }));
}

/** A drag that is mostly across removes columns, and one that is mostly down removes rows. */
function stripOf(area: Rectangle): { strip: Rectangle; geometry: string } {
  const { x, y, width, height } = area;
  const whole = currentFrame();
  const isColumns = height === whole.height || (width !== whole.width && width >= height);
  if (isColumns) return { strip: { x, y: 0, width, height: whole.height }, geometry: `${width}x0+${x}+0` };
  return { strip: { x: 0, y, width: whole.width, height }, geometry: `0x${height}+0+${y}` };
}

export const chop: Tool = {
  fields: AREA_TOOL.fields,
  title: "Chop",
  verb: "Chop",
  hint: "Drag across the columns to remove, or down the rows. The rest closes up.",
  drag(path) {
    const [from, to] = [path[0], path[path.length - 1]];
    const { width, height } = currentFrame();
    const isAcross = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
    const corners = isAcross
      ? [
          { x: from.x, y: 0 },
          { x: to.x, y: height },
        ]
      : [
          { x: 0, y: from.y },
          { x: width, y: to.y },
        ];
    return AREA_TOOL.drag?.(corners, { area: "" }) ?? {};
  },
  outline(pen, camera, values) {
    const area = parseArea(values.area);
    if (!area) return;
    outlineArea(pen, camera, stripOf(area).strip);
    pen.fillStyle = "rgb(220 40 40 / 0.45)";
    pen.fill();
  },
  steps: ({ area }) => [operate("chop", { geometry: stripOf(requireArea(area)).geometry })],
};

async function copyArea({ area }: Values): Promise<void> {
  await call("copy", { area: requireArea(area), frame: store.frame });
  toast("Copied");
}

export const copy: Tool = {
  ...AREA_TOOL,
  title: "Copy",
  verb: "Copy",
  hint: "Drag out the part to copy.",
  prepare: copyArea,
};

export const cut: Tool = {
  ...AREA_TOOL,
  title: "Cut",
  verb: "Cut",
  hint: "Drag out the part to cut. It leaves a transparent hole.",
  prepare: copyArea,
  steps: ({ area }) => [
    operate("matte"),
    set("region", area),
    operate("operator", { channel: "Opacity", operator: "Assign", operand: "100%" }),
  ],
};

export const region: Tool = {
  ...AREA_TOOL,
  title: "Region of interest",
  verb: "Select",
  hint: "Drag out a rectangle. Enhancements and effects then apply to it alone, until Escape.",
  prepare: ({ area }) => update({ region: requireArea(area) }),
};

/** The usual form, and a drag along something that should be level or upright. */
export function rotate(operation: OperationInfo): Tool {
  let line: readonly Point[] = [];
  return {
    ...toolFor(operation, "Rotate", { degrees: ["0", -2 * RIGHT_ANGLE, 2 * RIGHT_ANGLE] }),
    hint: "Give an angle, or drag along a line that should be level or upright.",
    measures: true,
    drag(path, before) {
      const [from, to] = [path[0], path[path.length - 1]];
      line = [from, to];
      if (Math.hypot(to.x - from.x, to.y - from.y) < SHORTEST_LINE) return before;
      const slope = Math.atan2(to.y - from.y, to.x - from.x) * DEGREES_PER_RADIAN;
      const correction = Math.round(slope / RIGHT_ANGLE) * RIGHT_ANGLE - slope;
      // The line was drawn on the preview, which is already turned.
      return { degrees: String(Number(((Number(before.degrees) || 0) + correction).toFixed(ANGLE_DIGITS))) };
    },
    outline(pen, camera) {
      for (const { x, y } of line.map((point) => camera.toWindow(point))) pen.lineTo(x, y);
      strokeVisibly(pen);
    },
  };
}
