// What MNG's control chunks (MNG 1.0, sections 4.2 and 4.3) make of the images between them: layers with a place, a
// delay and a way of disposal, as in GIF.
import {
  ByteReader,
  type Context,
  corrupt,
  type Image,
  type Point,
  type Rectangle,
  type Size,
} from "@pixelwright/core";
import { canvasFor, intersect, solid, withLayers } from "@pixelwright/pixels";

export const FRAMING = { unchanged: 0, eachImage: 1, eachGroup: 2, eachImageCleared: 3, eachGroupCleared: 4 };
export const CHANGE = { none: 0, once: 1, fromNowOn: 2 };
export const HUNDREDTHS = 100;

const FLAGS_BYTES = 4;
/** With more areas than this to remember, the whole canvas counts as drawn on. */
const MOST_AREAS = 32;
const CLEAR = { red: 0, green: 0, blue: 0, alpha: 0 };
const BLACK = { ...CLEAR, alpha: 1 };

interface Framing {
  readonly ticks: number;
  readonly clip: Rectangle;
}

const areaOf = ({ width, height, metadata }: Image): Rectangle => ({
  x: metadata.page?.x ?? 0,
  y: metadata.page?.y ?? 0,
  width,
  height,
});

function covers(outer: Rectangle, inner: Rectangle): boolean {
  const shared = intersect(outer, inner);
  return shared?.width === inner.width && shared.height === inner.height;
}

/** Left, right, top and bottom, added to those of `base`. */
function readBounds(reader: ByteReader, base: Rectangle = { x: 0, y: 0, width: 0, height: 0 }): Rectangle {
  const [left, right, top, bottom] = [reader.i32(), reader.i32(), reader.i32(), reader.i32()];
  return { x: base.x + left, y: base.y + top, width: base.width + right - left, height: base.height + bottom - top };
}

export class Timeline {
  readonly frames: Image[] = [];
  readonly #canvas: Rectangle;
  readonly #ticksPerSecond: number;
  readonly #context: Context;
  #mode = FRAMING.eachImage;
  #usual: Framing;
  #current: Framing;
  #object: Point & { readonly hidden: boolean; readonly clip?: Rectangle } = { x: 0, y: 0, hidden: false };
  /** Layers since the last FRAM chunk. */
  #inGroup = 0;
  /** The areas that have been drawn on and not cleared. */
  #drawn: Rectangle[] = [];

  constructor(size: Size, ticksPerSecond: number, context: Context) {
    this.#canvas = { x: 0, y: 0, ...size };
    this.#ticksPerSecond = ticksPerSecond;
    this.#context = context;
    this.#usual = { ticks: 1, clip: this.#canvas };
    this.#current = this.#usual;
  }

  /** A DEFI chunk, which may stop after any of its fields. */
  define(data: Uint8Array): void {
    const reader = new ByteReader(data).skip(Uint16Array.BYTES_PER_ELEMENT);
    const hidden = reader.remaining > 0 && reader.u8() === 1;
    const place = reader.remaining > 1 ? { x: reader.skip(1).i32(), y: reader.i32() } : { x: 0, y: 0 };
    this.#object = { ...place, hidden, clip: reader.remaining > 1 ? readBounds(reader) : undefined };
  }

  /** A FRAM chunk. */
  startGroup(data: Uint8Array): void {
    const previous = this.#current;
    // A group with no image still clears its area.
    if (this.#inGroup === 0 && this.#mode >= FRAMING.eachImageCleared) this.#clear();
    this.#inGroup = 0;
    this.#current = this.#usual;
    this.#mode = data[0] || this.#mode;
    if (this.#mode > FRAMING.eachGroupCleared) {
      throw corrupt(`expected a framing mode from 0 to 4, found ${this.#mode}`);
    }
    const nameEnd = data.indexOf(0, 1);
    if (nameEnd < 0 || nameEnd + 1 === data.length) return;
    const reader = new ByteReader(data).seek(nameEnd + 1);
    const [changeDelay, changeTimeout, changeClip] = reader.bytes(FLAGS_BYTES);
    if (changeDelay) this.#change(changeDelay, { ticks: reader.u32() });
    if (changeTimeout) reader.u32();
    if (changeClip) {
      const isRelative = reader.u8() === 1;
      this.#change(changeClip, { clip: readBounds(reader, isRelative ? previous.clip : undefined) });
    }
  }

  show(image: Image): void {
    if (this.#object.hidden) return;
    const mode = this.#mode;
    const isGrouped = mode === FRAMING.eachGroup || mode === FRAMING.eachGroupCleared;
    // The layers of a group are shown together, so only the last of them waits.
    if (isGrouped && this.#inGroup > 0) this.#amendLast({ delay: 0 });
    if (mode === FRAMING.eachImageCleared || (mode === FRAMING.eachGroupCleared && this.#inGroup === 0)) this.#clear();
    this.#inGroup++;
    const delay = this.#ticksPerSecond > 0 ? (this.#current.ticks * HUNDREDTHS) / this.#ticksPerSecond : undefined;
    const { layer, area } = this.#clipped(image);
    this.#add(layer, area, { delay, dispose: undefined });
    this.#drawn = [...this.#drawn.filter((earlier) => !covers(area, earlier)), area];
    if (this.#drawn.length > MOST_AREAS) this.#drawn = [this.#canvas];
  }

  #change(scope: number, changes: Partial<Framing>): void {
    this.#current = { ...this.#current, ...changes };
    if (scope === CHANGE.fromNowOn) this.#usual = { ...this.#usual, ...changes };
  }

  #clipped(image: Image): { layer: Image; area: Rectangle } {
    const { x, y, clip } = this.#object;
    const whole = { x, y, width: image.width, height: image.height };
    const framed = intersect(whole, this.#current.clip);
    const area = framed && clip ? intersect(framed, clip) : framed;
    // An image that is clipped away altogether still takes its time.
    if (!area) return { layer: solid({ width: 1, height: 1 }, CLEAR), area: { x: 0, y: 0, width: 1, height: 1 } };
    if (covers(area, whole)) return { layer: image, area };
    const placed = { image, x: x - area.x, y: y - area.y };
    return { layer: withLayers(canvasFor([image], area, BLACK), [placed], "Copy", this.#context), area };
  }

  /** Where disposing of the last layer does not clear just the right area, an empty layer is disposed of instead. */
  #clear(): void {
    const region = intersect(this.#current.clip, this.#canvas);
    const last = this.frames.at(-1);
    if (!region || !last) return;
    const stale = this.#drawn.flatMap((area) => intersect(area, region) ?? []);
    if (covers(region, areaOf(last)) && stale.every((area) => covers(areaOf(last), area))) {
      this.#amendLast({ dispose: "Background" });
    } else if (stale.length > 0) this.#add(solid(region, CLEAR), region, { delay: 0, dispose: "Background" });
    this.#drawn = this.#drawn.filter((area) => !covers(region, area));
  }

  #add(image: Image, { x, y }: Point, timing: Pick<Image["metadata"], "delay" | "dispose">): void {
    this.#context.limits.check("frames", this.frames.length + 1);
    this.frames.push(image.withMetadata({ ...timing, scene: undefined, page: { ...this.#canvas, x, y } }));
  }

  #amendLast(changes: Partial<Image["metadata"]>): void {
    const last = this.frames.pop();
    if (last) this.frames.push(last.withMetadata(changes));
  }
}
