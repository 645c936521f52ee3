import assert from "node:assert/strict";
import {
  ByteSource,
  type Context,
  Engine,
  encodeUtf8,
  type Format,
  type Image,
  type JsonObject,
  type LimitValues,
  MemorySink,
  type Plugin,
} from "@pixelwright/core";
import { inLentBands, LAYOUTS, type LayoutName, makePicture, type PictureOptions } from "../pictures.js";
import { type Raster, rastersOf } from "../raster.js";
import type { FormatOptions, Sample } from "./options.js";

export interface File {
  readonly label: string;
  readonly bytes: Uint8Array;
  readonly settings: JsonObject;
}

export interface Reading {
  readonly frames: readonly Raster[];
  readonly warnings: readonly string[];
}

export interface ReadOptions {
  /** Leaves the format to be found from the content and the suffix. */
  readonly sniff?: boolean;
  readonly limits?: Partial<LimitValues>;
  readonly signal?: AbortSignal;
  /** An engine that earlier reads have used, with its own limits. The default is a new one. */
  readonly engine?: Engine;
  collect?(images: readonly Image[], context: Context): Promise<Raster[]>;
}

/** Sides that are no multiple of a byte's bits or of a block, and one row longer than a byte can count. */
const ODD_SIZES = [
  [19, 11],
  [1, 1],
  [1, 9],
  [9, 1],
  [16, 8],
  [261, 3],
] as const;
const BAND_ROWS = 3;
const TYPICAL_LAYOUTS: readonly LayoutName[] = ["rgb8", "gray16", "rgba8", "palette8"];

/** One format of the plugin under test. */
export class Subject {
  readonly format: Format;
  readonly options: FormatOptions;
  readonly layouts: readonly LayoutName[];
  /** A few layouts that between them reach most of a coder's paths. */
  readonly typicalLayouts: readonly LayoutName[];
  readonly sizes: readonly (readonly [number, number])[];
  readonly #plugins: readonly Plugin[];
  #files: Promise<File[]> | undefined;

  constructor(plugins: readonly Plugin[], format: Format, options: FormatOptions) {
    this.#plugins = plugins;
    this.format = format;
    this.options = options;
    this.layouts = options.layouts ?? (Object.keys(LAYOUTS) as LayoutName[]);
    const typical = TYPICAL_LAYOUTS.filter((layout) => this.layouts.includes(layout));
    this.typicalLayouts = typical.length > 0 ? typical : this.layouts.slice(0, 1);
    this.sizes = options.sizes ?? ODD_SIZES;
  }

  get readsItsOwnFiles(): boolean {
    return this.format.read === true && this.format.write === true && this.options.roundTrip !== false;
  }

  picture(options: PictureOptions = {}): Image {
    const [[width, height]] = this.sizes;
    return makePicture({ width, height, layout: this.typicalLayouts[0], content: this.options.content, ...options });
  }

  async write(pictures: readonly Image[], variant: JsonObject = {}): Promise<File> {
    const settings = { ...this.#settingsFor(pictures[0]), ...variant };
    const sink = new MemorySink(this.#fileName);
    const lent = pictures.map((picture) => inLentBands(picture, BAND_ROWS));
    await new Engine(this.#plugins).job((context) => context.with(settings).encode(lent, sink, this.format.name));
    return { label: "a written file", bytes: sink.toBytes(), settings };
  }

  engine(limits?: Partial<LimitValues>): Engine {
    return new Engine(this.#plugins, { limits, policy: this.options.policy });
  }

  async read({ bytes, settings }: File, options: ReadOptions = {}): Promise<Reading> {
    const { sniff, limits, signal, engine = this.engine(limits), collect = rastersOf } = options;
    const warnings: string[] = [];
    const source = ByteSource.of(this.#fileName, bytes);
    const work = async (context: Context): Promise<Raster[]> =>
      collect(await context.with(settings).decode(source, sniff ? {} : { format: this.format.name }), context);
    const onWarning = (message: string): void => void warnings.push(message);
    return { frames: await engine.job(work, { signal, onWarning }), warnings };
  }

  /** Valid files: the given samples, and some that the coder writes. */
  files(): Promise<File[]> {
    this.#files ??= this.#makeFiles();
    return this.#files;
  }

  async #makeFiles(): Promise<File[]> {
    const { samples = [], variants = [] } = this.options;
    const given = typeof samples === "function" ? await samples() : samples;
    const files = given.map((sample, index) => this.#toFile(sample, `sample ${index}`));
    if (this.readsItsOwnFiles) {
      for (const layout of this.typicalLayouts) {
        files.push({ ...(await this.write([this.picture({ layout })])), label: `a written ${layout} file` });
      }
      for (const variant of variants) {
        const label = `a file written with ${JSON.stringify(variant)}`;
        files.push({ ...(await this.write([this.picture()], variant)), label });
      }
    }
    assert(files.length > 0, `there is no ${this.format.name} file to read; give some as samples`);
    return files;
  }

  #toFile(sample: Sample, label: string): File {
    const isBare = typeof sample === "string" || sample instanceof Uint8Array;
    const { file, settings } = isBare ? { file: sample, settings: this.#settingsFor(this.picture()) } : sample;
    return { label, bytes: typeof file === "string" ? encodeUtf8(file) : new Uint8Array(file), settings };
  }

  #settingsFor(picture: Image): JsonObject {
    const { settings = {} } = this.options;
    return typeof settings === "function" ? settings(picture) : settings;
  }

  get #fileName(): string {
    return `test.${this.format.name.toLowerCase()}`;
  }
}
