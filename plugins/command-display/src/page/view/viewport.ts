import type { Point } from "@pixelwright/core";
import { complain } from "../chrome/toast.js";
import { h, pen } from "../dom.js";
import { store, update } from "../store.js";
import { Camera } from "./camera.js";
import { type Projection, paint, prepare, type Scene } from "./tiles.js";

/** Draws over the picture, in CSS pixels of the window. */
export type Overlay = (pen: CanvasRenderingContext2D, camera: Camera) => void;

const NOTHING = { width: 1, height: 1 };

function projectionOf(camera: Camera): Projection {
  const corner = camera.toWindow({ x: 0, y: 0 });
  return {
    origin: { x: Math.round(corner.x * devicePixelRatio), y: Math.round(corner.y * devicePixelRatio) },
    scale: camera.scale * devicePixelRatio,
    width: Math.round(camera.window.width * devicePixelRatio),
    height: Math.round(camera.window.height * devicePixelRatio),
  };
}

/** The window onto the picture. It changes to a new picture only when the tiles for that have come, so nothing flickers. */
class Viewport {
  readonly #canvas = h("canvas");
  readonly #sheet = h("div", { class: "sheet" });
  readonly element = h("div", { class: "viewport", tabindex: 0, role: "img" }, this.#sheet, this.#canvas);
  readonly overlays = new Set<Overlay>();
  camera = new Camera(NOTHING, NOTHING);
  scene: Scene | undefined;
  matte = false;
  /** Resolves when the picture that was last asked for is on show. */
  settled: Promise<void> = Promise.resolve();
  #wanted = "";
  #documentId: number | undefined;
  #isDrawDue = false;
  #isFetching = false;

  constructor() {
    new ResizeObserver(([{ contentRect }]) => {
      this.move(this.camera.reframed(this.camera.picture, contentRect));
      this.#draw();
    }).observe(this.element);
  }

  move(camera: Camera): void {
    this.camera = camera;
    this.redraw();
    update({});
  }

  zoom(scale: number, anchor?: Point): void {
    this.move(this.camera.zoomed(scale, anchor));
  }

  fit(): void {
    this.move(new Camera(this.camera.picture, this.camera.window));
  }

  /** Follows the store. */
  refresh(): void {
    const scene = this.#sceneOf(store.frame);
    const wanted = JSON.stringify(scene ?? null);
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    this.settled = this.#change(scene, wanted);
  }

  /** Fetches a frame before it is due. */
  async preload(frame: number): Promise<void> {
    const scene = this.#sceneOf(frame);
    if (scene) await prepare(scene, projectionOf(this.#cameraFor(scene)));
  }

  redraw(): void {
    if (this.#isDrawDue) return;
    this.#isDrawDue = true;
    requestAnimationFrame(() => this.#draw());
  }

  #sceneOf(wanted: number): Scene | undefined {
    const picture = store.preview ?? store.state.document?.picture;
    if (!picture) return undefined;
    const frame = Math.min(wanted, picture.frames.length - 1);
    const { width, height } = picture.frames[frame];
    return { revision: picture.revision, frame, width, height, matte: this.matte };
  }

  /** Another picture of the same size, as when a file is read again, keeps the view. */
  #cameraFor(scene: Scene): Camera {
    const { document } = store.state;
    const isSameSize = scene.width === this.scene?.width && scene.height === this.scene.height;
    if (document?.id === this.#documentId || isSameSize) return this.camera.reframed(scene);
    return new Camera(scene, this.camera.window, document?.zoom);
  }

  async #change(scene: Scene | undefined, wanted: string): Promise<void> {
    update({ busy: store.busy + 1 });
    await this.preload(store.frame).catch((error) => wanted === this.#wanted && complain(error));
    update({ busy: store.busy - 1 });
    if (wanted !== this.#wanted) return;
    const camera = scene ? this.#cameraFor(scene) : this.camera;
    this.scene = scene;
    this.#documentId = store.state.document?.id;
    this.element.ariaLabel = store.state.document?.title ?? "No picture";
    this.move(camera);
  }

  #draw(): void {
    this.#isDrawDue = false;
    const { camera, scene } = this;
    const projection = projectionOf(camera);
    Object.assign(this.#canvas, { width: projection.width, height: projection.height });
    this.#sheet.hidden = !scene;
    if (!scene) return;
    this.#placeSheet(scene, projection);
    const context = pen(this.#canvas);
    if (!paint(context, scene, projection)) this.#fetch(scene, projection);
    context.scale(devicePixelRatio, devicePixelRatio);
    for (const overlay of this.overlays) {
      context.save();
      overlay(context, camera);
      context.restore();
    }
  }

  /** One view's tiles at a time, so that a fast zoom does not queue those of every view on the way. */
  #fetch(scene: Scene, projection: Projection): void {
    if (this.#isFetching) return;
    this.#isFetching = true;
    const isReplaced = (): boolean => scene !== this.scene;
    prepare(scene, projection)
      .then(() => true, isReplaced)
      .then((isWorthDrawing) => {
        this.#isFetching = false;
        if (isWorthDrawing) this.redraw();
      });
  }

  /** The sheet is what shows through transparency. */
  #placeSheet(scene: Scene, { origin, scale, width, height }: Projection): void {
    const insets = [
      origin.y,
      width - Math.round(origin.x + scene.width * scale),
      height - Math.round(origin.y + scene.height * scale),
      origin.x,
    ];
    this.#sheet.style.inset = insets.map((inset) => `${Math.max(0, inset) / devicePixelRatio}px`).join(" ");
  }
}

export const viewport = new Viewport();
