import type { Image, JsonObject, Plugin, Policy } from "@pixelwright/core";
import type { LayoutName, PictureOptions } from "../pictures.js";

/** A file's bytes, or the text for a format with no file; with settings where reading it needs some. */
export type Sample = Uint8Array | string | { readonly file: Uint8Array | string; readonly settings: JsonObject };

export interface FormatOptions {
  /** Small valid files. A format that cannot be written needs at least one. */
  readonly samples?: readonly Sample[] | (() => Promise<readonly Sample[]> | readonly Sample[]);
  /** Settings and `-define` keys for writing a picture and for reading it back. */
  readonly settings?: JsonObject | ((picture: Image) => JsonObject);
  /** More ways to write, such as `{ compress: "RLE" }`. Each is read back, cut and mutated too. */
  readonly variants?: readonly JsonObject[];
  /** For a lossy format, the least PSNR of a round trip, in decibels. */
  readonly lossy?: number;
  /** The layouts to write. The default is all twenty. */
  readonly layouts?: readonly LayoutName[];
  /** Layouts that must come back as they were. Others may come back as whatever the format stores. */
  readonly keeps?: readonly LayoutName[];
  /** `bilevel` for a format that holds only black and white. */
  readonly content?: PictureOptions["content"];
  /** Width and height of each picture, for a format that allows only some. The first serves for most checks. */
  readonly sizes?: readonly (readonly [number, number])[];
  /** False where what is written is not meant to be read back as the same picture. */
  readonly roundTrip?: boolean;
  /** False where a file that is cut short can be another valid file, as with numbers in text. */
  readonly noticesCuts?: boolean;
  /** True lets a TypeError, a RangeError or a trap count as a refusal, for a coder that wraps a library. */
  readonly foreignErrors?: boolean;
  /** What reading is allowed, for a format that needs a switch such as `documentFiles`. */
  readonly policy?: Partial<Policy>;
  /** How many damaged files to try. The default is 200, shared among the plugin's formats. */
  readonly mutations?: number;
}

export interface CoderOptions extends FormatOptions {
  /** Other plugins that this one needs. */
  readonly with?: readonly Plugin[];
  /** Options for single formats, by name. False leaves a format out. */
  readonly formats?: Readonly<Record<string, FormatOptions | false>>;
}
