// The properties that crop, turn and mirror a picture, in the order in which they are listed (ISO/IEC 23008-12, 6.5).
import type { Box } from "@pixelwright/compress";
import {
  allocateSamples,
  ByteReader,
  corrupt,
  type Orientation,
  type Samples,
  type Size,
  sampleTypeOf,
} from "@pixelwright/core";
import type { Property } from "./parse-container.js";

/** Where the shown picture lies in the coded one: its first pixel, and the steps to the next one across and down. */
export interface View extends Size {
  readonly first: number;
  readonly across: number;
  readonly down: number;
}

const QUARTER_TURNS = 4;
const MIRROR = { topForBottom: 0, leftForRight: 1 };
/** What shows a picture of each EXIF orientation upright: anticlockwise quarter turns, and then a mirror. */
const UPRIGHTING: Readonly<Record<Orientation, { irot?: number; imir?: number }>> = {
  1: {},
  2: { imir: MIRROR.leftForRight },
  3: { irot: 2 },
  4: { imir: MIRROR.topForBottom },
  5: { irot: 1, imir: MIRROR.topForBottom },
  6: { irot: 3 },
  7: { irot: 3, imir: MIRROR.topForBottom },
  8: { irot: 1 },
};

function turned({ width, height, first, across, down }: View): View {
  return { width: height, height: width, first: first + (width - 1) * across, across: down, down: -across };
}

function mirrored(view: View, axis: number): View {
  const { width, height, first, across, down } = view;
  if (axis === MIRROR.topForBottom) return { ...view, first: first + (height - 1) * down, down: -down };
  return { ...view, first: first + (width - 1) * across, across: -across };
}

/** The clean aperture is four fractions: a size, and the offset of its centre from the picture's. */
function cropped(view: View, reader: ByteReader): View {
  const fraction = (): number => reader.i32() / reader.u32();
  const [width, height] = [Math.round(fraction()), Math.round(fraction())];
  const left = Math.floor(fraction() + (view.width - width) / 2);
  const top = Math.floor(fraction() + (view.height - height) / 2);
  if (!(left >= 0 && top >= 0 && left + width <= view.width && top + height <= view.height)) {
    throw corrupt(
      `expected a clean aperture within ${view.width}x${view.height}, found ${width}x${height}+${left}+${top}`,
    );
  }
  return { ...view, width, height, first: view.first + left * view.across + top * view.down };
}

export function viewOf(coded: Size, properties: readonly Box[]): View {
  let view: View = { ...coded, first: 0, across: 1, down: coded.width };
  for (const { type, body } of properties) {
    const reader = new ByteReader(body);
    if (type === "clap") view = cropped(view, reader);
    if (type === "imir") view = mirrored(view, reader.u8() & 1);
    if (type === "irot") for (let turns = reader.u8() % QUARTER_TURNS; turns > 0; turns--) view = turned(view);
  }
  return view;
}

export function applyView(coded: Samples, channels: number, { width, height, first, across, down }: View): Samples {
  if (first === 0 && across === 1 && coded.length === width * height * channels) return coded;
  const shown = allocateSamples(sampleTypeOf(coded), width * height * channels);
  let to = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (first + x * across + y * down) * channels;
      for (let channel = 0; channel < channels; channel++) shown[to++] = coded[from + channel];
    }
  }
  return shown;
}

export function orientationProperties(orientation: Orientation = 1): Property[] {
  return Object.entries(UPRIGHTING[orientation]).map(([type, value]) => ({
    type,
    body: Uint8Array.of(value),
    essential: true,
  }));
}
