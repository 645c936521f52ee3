import { corrupt, didYouMean } from "@pixelwright/core";
import { solid } from "@pixelwright/pixels";
import type { Style } from "../drawing/style.js";
import { IDENTITY } from "../geometry/matrix.js";
import { MOST_NESTING, overLimit } from "../limits.js";
import { Canvas } from "../raster/canvas.js";
import { gradientBrush } from "../raster/gradient.js";
import type { Mask } from "../raster/marks.js";
import { type Brush, NO_PAINT, WHITE } from "../raster/paint.js";
import { textureOf, tileShader } from "../raster/texture.js";
import type { Expander } from "../text/template.js";
import type { BodyKind, Drawing, Pattern } from "./parser.js";
import { located, type Statement } from "./statement.js";

const STATEMENTS_BETWEEN_PAUSES = 64;
/** A pattern is held whole in memory, which costs more than painting it. */
const COATS_FOR_PATTERN = 8;
const BLACK = { ...NO_PAINT, alpha: 1 };

/** Runs a drawing's statements on a canvas. */
export class Interpreter {
  /** Where marks go at present: the picture, or a mask or pattern that is being made. */
  canvas: Canvas;
  readonly expand: Expander;
  readonly #drawing: Drawing;
  readonly #initial: Style;
  readonly #patterns = new Map<Pattern, Brush>();
  #nesting = 0;
  #statementsRun = 0;

  constructor(drawing: Drawing, canvas: Canvas, initial: Style, expand: Expander) {
    this.canvas = canvas;
    this.expand = expand;
    this.#drawing = drawing;
    this.#initial = initial;
    canvas.budget.allowPaint(drawing.length, canvas);
  }

  /** Returns the style that the statements leave. */
  async run(statements: readonly Statement[] = this.#drawing.statements, initial = this.#initial): Promise<Style> {
    if (this.#nesting++ > MOST_NESTING) throw overLimit("levels of nesting", MOST_NESTING);
    let style = initial;
    for (const { line, keyword, action } of statements) {
      try {
        this.canvas.budget.spend(1);
        const changes = await action(style, this);
        if (changes) style = { ...style, ...changes };
      } catch (error) {
        throw located(error, line, keyword);
      }
      if (++this.#statementsRun % STATEMENTS_BETWEEN_PAUSES === 0) await this.canvas.context.pause();
    }
    this.#nesting--;
    return style;
  }

  async runInOwnContext(statements: readonly Statement[], style: Style): Promise<void> {
    await this.run(statements, { ...style, opacity: 1, outerOpacity: style.outerOpacity * style.opacity });
  }

  async call(kind: BodyKind, name: string, style: Style): Promise<Style> {
    return this.run(lookUp(this.#drawing.bodies[kind], kind, name), style);
  }

  async brush(name: string): Promise<Brush> {
    const definition = lookUp(this.#drawing.brushes, "gradient or pattern", name);
    if ("ramp" in definition) return gradientBrush(definition.ramp, definition.stops, definition.fitsShape);
    const brush = this.#patterns.get(definition) ?? (await this.#patternBrush(definition));
    this.#patterns.set(definition, brush);
    return brush;
  }

  /** The mask lies where the matrix puts it now, whatever is transformed afterwards. */
  async mask(part: "clip" | "mask", name: string, style: Style): Promise<Mask> {
    const { context, budget } = this.canvas;
    const isClipping = part === "clip";
    const body = lookUp(this.#drawing.bodies[isClipping ? "clip-path" : "mask"], part, name);
    const sheet = new Canvas(solid(this.canvas, BLACK), context, budget);
    const { matrix, clipRule, antialias } = style;
    await this.#runOn(sheet, body, { ...this.#initial, matrix, clipRule, antialias, isClipping });
    return sheet.toMask();
  }

  async #patternBrush({ area, body }: Pattern): Promise<Brush> {
    const { context, budget } = this.canvas;
    const [width, height] = [area.width, area.height].map((side) => Math.max(1, Math.round(side)));
    context.limits.checkSize(width, height);
    budget.paint(width * height * COATS_FOR_PATTERN);
    const sheet = new Canvas(solid({ width, height }, { ...WHITE, alpha: 0 }), context, budget);
    await this.#runOn(sheet, body, { ...this.#initial, matrix: IDENTITY });
    const origin = { x: Math.round(area.x), y: Math.round(area.y) };
    const shader = tileShader(await textureOf(sheet.toImage(), context), origin);
    return () => shader;
  }

  async #runOn(sheet: Canvas, statements: readonly Statement[], style: Style): Promise<void> {
    const { canvas } = this;
    this.canvas = sheet;
    await this.run(statements, style);
    this.canvas = canvas;
  }
}

function lookUp<Definition>(definitions: ReadonlyMap<string, Definition>, kind: string, name: string): Definition {
  const definition = definitions.get(name);
  if (definition) return definition;
  throw corrupt(`no ${kind} is called ${JSON.stringify(name)}${didYouMean(name, definitions.keys())}`);
}
