import { type Rectangle, SAMPLE_BITS, type Samples, unsupported } from "@pixelwright/core";
import type { Connection } from "./connection.js";
import type { Rgb, Visual } from "./protocol.js";

export const CHANNELS = 3;

const Z_PIXMAP = 2;
const ALL_PLANES = 0xffff_ffff;
const MOST_SIGNIFICANT_FIRST = 1;
const BYTE = SAMPLE_BITS.u8;
/** Visuals from this class up hold red, green and blue in separate fields of a pixel. */
const TRUE_COLOR = 4;

/** One channel: the bits of a pixel that choose its level, and the 16-bit level for each choice. */
interface Channel {
  readonly mask: number;
  readonly shift: number;
  readonly levels: readonly number[];
}

const lowestBit = (mask: number): number => Math.log2((mask & -mask) >>> 0);

/** Every class of visual has a colormap, so asking for it covers true colour and palettes alike. */
async function channelsOf(x: Connection, visual: Visual, colormap: number): Promise<Channel[]> {
  const masks = { red: visual.red_mask, green: visual.green_mask, blue: visual.blue_mask };
  const hasFields = visual.class >= TRUE_COLOR;
  const channels = Object.entries(masks).map(async ([name, field]) => {
    const shift = hasFields ? lowestBit(field) : 0;
    const length = hasFields ? (field >>> shift) + 1 : visual.map_ent;
    const pixels = Array.from({ length }, (_, index) => index * 2 ** shift);
    const colors = await x.ask("QueryColors", colormap, pixels);
    return { mask: hasFields ? field : ALL_PLANES, shift, levels: colors.map((color) => color[name as keyof Rgb]) };
  });
  return Promise.all(channels);
}

/** Whether a window's colours need more than eight bits. */
export async function isDeep(x: Connection, window: number): Promise<boolean> {
  const { visual } = await x.ask("GetWindowAttributes", window);
  const { red_mask: mask = 0 } = Object.values(x.screen.depths).find((visuals) => visuals[visual])?.[visual] ?? {};
  return mask >>> lowestBit(mask) >= 2 ** BYTE;
}

/** Reads a rectangle, in the window's own coordinates, into rows of RGB that start `stride` samples apart. */
export async function readPixels(
  x: Connection,
  window: number,
  area: Rectangle,
  target: { samples: Samples; stride: number },
): Promise<void> {
  const { samples, stride } = target;
  const { colormap } = await x.ask("GetWindowAttributes", window);
  const { depth, visualId, data } = await x.ask(
    "GetImage",
    Z_PIXMAP,
    window,
    area.x,
    area.y,
    area.width,
    area.height,
    ALL_PLANES,
  );
  const { bits_per_pixel: bits, scanline_pad: pad } = x.setup.format[depth];
  if (bits % BYTE !== 0) throw unsupported(`expected a screen of at least 8 bits for each pixel, found ${bits}`);
  const channels = await channelsOf(x, x.screen.depths[depth][visualId], colormap);
  const pixelBytes = bits / BYTE;
  const rowBytes = (Math.ceil((area.width * bits) / pad) * pad) / BYTE;
  const isBigEndian = x.setup.image_byte_order === MOST_SIGNIFICANT_FIRST;
  const narrowing = SAMPLE_BITS.u16 - samples.BYTES_PER_ELEMENT * BYTE;
  for (let row = 0; row < area.height; row++) {
    let out = row * stride;
    for (let at = row * rowBytes, column = 0; column < area.width; column++, at += pixelBytes) {
      let pixel = 0;
      for (let byte = 0; byte < pixelBytes; byte++) {
        pixel = (pixel << BYTE) | data[at + (isBigEndian ? byte : pixelBytes - 1 - byte)];
      }
      for (const { mask, shift, levels } of channels) samples[out++] = levels[(pixel & mask) >>> shift] >> narrowing;
    }
  }
}
