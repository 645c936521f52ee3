import type { Image } from "./image.js";
import type { Layout } from "./layout.js";
import type { Metadata } from "./metadata.js";

/** An image's header as plain data, which outlives its job and can cross threads. */
export interface ImageInfo extends Layout, Omit<Metadata, "profiles" | "attributes"> {
  /** The format that the image was read from. */
  readonly format: string | undefined;
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly depth: number;
  readonly profiles: Readonly<Record<string, Uint8Array>>;
  readonly attributes: Readonly<Record<string, string>>;
}

export function describeImage({ width, height, channels, depth, layout, metadata }: Image): ImageInfo {
  // A profile is often a view into the whole file, which a copy does not keep alive.
  const profiles = [...metadata.profiles].map(([name, bytes]) => [name, new Uint8Array(bytes)]);
  return {
    format: metadata.origin?.format,
    width,
    height,
    channels,
    depth,
    ...layout,
    ...metadata,
    profiles: Object.fromEntries(profiles),
    attributes: Object.fromEntries(metadata.attributes),
  };
}
