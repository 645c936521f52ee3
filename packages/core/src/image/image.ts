import { corrupt } from "../errors.js";
import type { Rectangle } from "../vocabulary/geometry.js";
import { channelCount, type Layout, type Palette, SAMPLE_BITS, type Samples, sampleTypeOf } from "./layout.js";
import { type Metadata, NO_METADATA } from "./metadata.js";

/**
 * Starts a pass over an image's rows, top to bottom. Each band holds one or more whole rows. A band is lent: its
 * reader never writes to it, and is done with it before asking for the next, so its maker may reuse the memory.
 */
export type BandSource = () => AsyncIterable<Samples> | Iterable<Samples>;

/** A smaller rendering of a picture that costs less than the full one. */
export interface Reduction {
  readonly image: Image;
  /** The part of `image`, in fractions of its pixels, that the full picture covers. */
  readonly window: Rectangle;
}

/** Offers the picture at most `factor` times smaller on each side, or nothing when that saves no work. */
export type Reducer = (factor: number) => Reduction | undefined;

/** How some bands are made, for a later operation that recognises the plan and can merge its own work into it. */
export interface Derivation {
  readonly bands: BandSource;
  readonly plan: object;
}

export interface ImageShape {
  readonly width: number;
  readonly height: number;
  readonly layout: Layout;
  readonly palette?: Palette | undefined;
}

export interface ImageParts extends ImageShape {
  readonly bands: BandSource;
  readonly depth?: number;
  readonly metadata?: Partial<Metadata>;
  readonly reduce?: Reducer | undefined;
  readonly derivation?: Derivation | undefined;
}

type Changes = Partial<ImageParts> & Pick<ImageParts, "bands">;

/** A header and a way to get rows. It never changes, and computes nothing until its bands are read. */
export class Image implements ImageShape {
  readonly width: number;
  readonly height: number;
  readonly layout: Layout;
  readonly palette: Palette | undefined;
  /** The bits of each sample that carry information, and so the depth at which the image is written. */
  readonly depth: number;
  readonly metadata: Metadata;
  readonly channels: number;
  /** Samples in one row. */
  readonly rowLength: number;
  readonly bands: BandSource;
  readonly reduce: Reducer | undefined;
  readonly derivation: Derivation | undefined;

  constructor({ width, height, layout, palette, depth, metadata, bands, reduce, derivation }: ImageParts) {
    if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
      throw corrupt(`expected a size of at least 1x1, found ${width}x${height}`);
    }
    if (layout.model === "palette" && !palette?.length) throw corrupt("the image has indexes but no palette");
    this.width = width;
    this.height = height;
    this.layout = layout;
    this.palette = layout.model === "palette" ? palette : undefined;
    this.depth = depth ?? SAMPLE_BITS[this.palette ? sampleTypeOf(this.palette) : layout.sample];
    this.metadata = { ...NO_METADATA, ...metadata };
    this.channels = channelCount(layout);
    this.rowLength = width * this.channels;
    this.bands = bands;
    this.reduce = reduce;
    this.derivation = derivation?.bands === bands ? derivation : undefined;
    Object.freeze(this);
  }

  /** The same pixels with other metadata. A field given as undefined is removed. */
  withMetadata(changes: Partial<Metadata>): Image {
    return new Image({ ...this, metadata: { ...this.metadata, ...changes } });
  }

  /** An image made by moving this one's pixels about, which keeps its depth. */
  rearrange(changes: Changes): Image {
    const metadata = { ...this.metadata, changed: true, ...changes.metadata };
    return new Image({ ...this, reduce: undefined, ...changes, metadata });
  }

  /** An image with new sample values, which need at least eight bits however few the old ones took. */
  derive(changes: Changes): Image {
    return this.rearrange({ depth: Math.max(this.depth, SAMPLE_BITS.u8), ...changes });
  }
}
