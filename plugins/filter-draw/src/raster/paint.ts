import type { Color, Layout, Rectangle } from "@pixelwright/core";
import type { Matrix } from "../geometry/matrix.js";

export const SHADER_LAYOUT: Layout = { model: "rgb", sample: "f32", alpha: true };
export const SHADER_CHANNELS = 4;
export const SHADER_ALPHA = 3;

/** Writes the colour of the canvas's pixel (x, y) at `at`, in `SHADER_LAYOUT`. */
export type Shader = (x: number, y: number, target: Float32Array, at: number) => void;

/** A gradient or a pattern, which becomes a shader once the shape's matrix and its bounds, before that matrix, are known. */
export type Brush = (matrix: Matrix, bounds: Rectangle) => Shader;

export type Paint = Color | Brush;

export const NO_PAINT: Color = { red: 0, green: 0, blue: 0, alpha: 0 };
export const WHITE: Color = { red: 1, green: 1, blue: 1, alpha: 1 };

export const isVisible = (paint: Paint): boolean => typeof paint === "function" || paint.alpha > 0;
