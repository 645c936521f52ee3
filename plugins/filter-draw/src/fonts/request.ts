import type { FileReference } from "@pixelwright/core";

export const REGULAR_WEIGHT = 400;
export const BOLD_WEIGHT = 700;

export interface Traits {
  readonly weight: number;
  readonly isSlanted: boolean;
  readonly isCondensed: boolean;
}

/** A font by its name or file, or else by family and traits. With neither, it is the default face. */
export interface FontRequest extends Partial<Traits> {
  readonly name?: FileReference | undefined;
  /** Whether a drawing gave the name, so that it may be a file only where the policy allows. */
  readonly isFromDocument?: boolean;
  /** As in CSS, it may list several. */
  readonly family?: string | undefined;
}

/** A font that can be asked for by name. */
export interface InstalledFont extends Traits {
  /** Its PostScript name, or the name that `type.mgk` gives it. */
  readonly name: string;
  readonly fullName: string;
  readonly family: string;
  readonly file: string;
  /** Its place in a collection. */
  readonly index: number;
}

/** Names are compared without regard to case, spaces and hyphens. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[\s_'"-]/g, "");
