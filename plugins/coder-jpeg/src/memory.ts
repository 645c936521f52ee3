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

export function allocatorFor(kernel: Kernel<unknown>): Allocate {
  return (type, length) => {
    const base = kernel.allocate(length * type.BYTES_PER_ELEMENT);
    let view = new type(kernel.buffer, base, length);
    return {
      get view() {
        // A later allocation may have grown the memory, which empties every view of it.
        if (view.length === 0) view = new type(kernel.buffer, base, length);
        return view;
      },
      address: (index = 0) => base + index * type.BYTES_PER_ELEMENT,
    };
  };
}
