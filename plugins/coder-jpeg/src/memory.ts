import type { Kernel } from "@pixelwright/pixels";

export type Levels = Uint8Array | Uint16Array;
type View = Levels | Int16Array | Int32Array | Float32Array;

interface ViewType<Kind extends View> {
  new (length: number): Kind;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Kind;
  readonly BYTES_PER_ELEMENT: number;
}

/** Working memory that plain code reaches through `view`, and a kernel through `address`. */
export interface Region<Kind extends View> {
  readonly view: Kind;
  /** Where the element at `index` lies in the kernel's memory. */
  address(index?: number): number;
}

/** A place in a region of samples. */
export interface Row {
  readonly region: Region<Levels>;
  readonly start: number;
}

/** The size of several rows that are worked on at once, and the samples from one row of a plane to the next. */
export interface Area {
  readonly width: number;
  readonly height: number;
  readonly stride: number;
}

export type Allocate = <Kind extends View>(type: ViewType<Kind>, length: number) => Region<Kind>;

export const addressOf = ({ region, start }: Row): number => region.address(start);
export const samplesOf = ({ region, start }: Row): Levels => region.view.subarray(start);

/** Calls `visit` for each row of an area, with that row of each plane and of the packed pixels. */
export function forEachRow(
  planes: readonly Row[],
  pixels: Row,
  { width, height, stride }: Area,
  visit: (planes: readonly Row[], pixels: Row) => void,
): void {
  for (let y = 0; y < height; y++) {
    const rows = planes.map(({ region, start }) => ({ region, start: start + y * stride }));
    visit(rows, { region: pixels.region, start: pixels.start + y * width * planes.length });
  }
}

export const allocatePlain: Allocate = (type, length) => ({ view: new type(length), address: () => 0 });

/** A class, because an object with a getter of its own would be a dictionary to V8, and these are used for every row. */
class KernelRegion<Kind extends View> implements Region<Kind> {
  readonly #kernel: Kernel<unknown>;
  readonly #type: ViewType<Kind>;
  readonly #base: number;
  readonly #length: number;
  readonly #elementBytes: number;
  #view: Kind | undefined;

  constructor(kernel: Kernel<unknown>, type: ViewType<Kind>, length: number) {
    this.#kernel = kernel;
    this.#type = type;
    this.#length = length;
    this.#elementBytes = type.BYTES_PER_ELEMENT;
    this.#base = kernel.allocate(length * this.#elementBytes);
  }

  get view(): Kind {
    // A later allocation may have grown the memory, which empties every view of it.
    if (!this.#view?.length) this.#view = new this.#type(this.#kernel.buffer, this.#base, this.#length);
    return this.#view;
  }

  address(index = 0): number {
    return this.#base + index * this.#elementBytes;
  }
}

export function allocatorFor(kernel: Kernel<unknown>): Allocate {
  return (type, length) => new KernelRegion(kernel, type, length);
}
