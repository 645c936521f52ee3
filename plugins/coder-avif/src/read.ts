import { readFile } from "node:fs/promises";
import factory from "@jsquash/avif/codec/dec/avif_dec.js";
import { findBox, readBoxes } from "@pixelwright/compress";
import {
  ByteReader,
  type ByteSource,
  ByteWriter,
  type Context,
  concatBytes,
  corrupt,
  decodeLatin1,
  hasSignature,
  type Image,
  type Layout,
  SAMPLE_BITS,
  SAMPLE_MAX,
  type Samples,
  type Size,
  unsupported,
} from "@pixelwright/core";
import { convertLayout, emscriptenStarter, exifInBlock, fromDecoder, profileFromCodes } from "@pixelwright/pixels";
import { buildContainer } from "./build-container.js";
import { required, VERSION_BYTES } from "./fields.js";
import { checkDecodable, checkMatrix, colorCodesOf } from "./limitations.js";
import { type Container, type Item, parseContainer } from "./parse-container.js";
import { parseSequence } from "./sequence.js";
import { applyView, viewOf } from "./transforms.js";

interface Decoder {
  decode(file: Uint8Array, bits: number): (Size & { data: Uint8ClampedArray | Uint16Array }) | null;
}

const STILL_BRAND = "avif";
const RGBA = 4;
/** A picture exists in planes, as RGBA, in our copy, and perhaps turned. */
const COPIES_IN_MEMORY = 4;
/** The third byte of an AV1 configuration. */
const CODING = { at: 2, tenBits: 0x40, twelveBits: 0x20, monochrome: 0x10 };
const ALPHA_KINDS = /urn:mpeg:(?:mpegB:cicp:systems:auxiliary:alpha|hevc:2015:auxid:1)/;

const start = emscriptenStarter<Decoder>({
  name: "libavif",
  factory,
  wasm: () => readFile(new URL(import.meta.resolve("@jsquash/avif/codec/dec/avif_dec.wasm"))),
});

/** The items that refer to the primary one in some way. */
function related({ items, references, primary }: Container, relation: string): Item[] {
  const ids = new Set(
    references.filter(({ type, to }) => type === relation && to.includes(primary.id)).map(({ from }) => from),
  );
  return items.filter(({ id }) => ids.has(id));
}

/** A grid has the coding of its tiles. */
function codingOf({ items, references, primary }: Container): { depth: number; isGray: boolean } {
  const tile = references.find(({ type, from }) => type === "dimg" && from === primary.id)?.to[0];
  const coded = items.find(({ id }) => id === tile) ?? primary;
  const flags = findBox(coded.properties, "av1C")?.[CODING.at];
  if (flags === undefined)
    throw unsupported(`expected a picture in AV1, found the coding ${JSON.stringify(coded.type)}`);
  const deepBits = flags & CODING.twelveBits ? 12 : 10;
  return { depth: flags & CODING.tenBits ? deepBits : SAMPLE_BITS.u8, isGray: (flags & CODING.monochrome) !== 0 };
}

function hasAlpha(container: Container): boolean {
  const kinds = related(container, "auxl").flatMap(({ properties }) => findBox(properties, "auxC") ?? []);
  return kinds.some((kind) => ALPHA_KINDS.test(decodeLatin1(kind)));
}

function codedSize({ properties }: Item): Size {
  const extents = findBox(properties, "ispe");
  if (!extents) throw corrupt("expected the size of the picture, found none");
  const reader = new ByteReader(extents).skip(VERSION_BYTES);
  return { width: reader.u32(), height: reader.u32() };
}

function profilesOf(container: Container): Map<string, Uint8Array> {
  const profiles = new Map<string, Uint8Array>();
  for (const { type, body } of container.primary.properties) {
    const kind = ["prof", "rICC"].find((signature) => type === "colr" && hasSignature(body, signature));
    if (kind) profiles.set("icc", body.subarray(kind.length));
  }
  const described = related(container, "cdsc");
  const exif = described.find(({ type }) => type === "Exif");
  if (exif) profiles.set("exif", exifInBlock(concatBytes(exif.extents)));
  const xmp = described.find(({ contentType }) => contentType === "application/rdf+xml");
  if (xmp) profiles.set("xmp", concatBytes(xmp.extents));
  return profiles;
}

/** Early encoders left out the property that repeats a picture's depth, and libavif insists on it. */
function withPixelInformation(container: Container): Container {
  const lacksIt = ({ type, properties }: Item): boolean =>
    ["av01", "grid"].includes(type) && !findBox(properties, "pixi");
  if (!container.items.some(lacksIt)) return container;
  const { depth } = codingOf(container);
  const body = new ByteWriter().fill(VERSION_BYTES).u8(1).u8(depth).toBytes();
  const items = container.items.map((item) =>
    lacksIt(item) ? { ...item, properties: [...item.properties, { type: "pixi", body, essential: false }] } : item,
  );
  return { ...container, items };
}

async function decode(file: Uint8Array, coded: Size, layout: Layout, context: Context): Promise<Samples> {
  const { width, height } = coded;
  const bits = SAMPLE_BITS[layout.sample];
  context.limits.checkSize(width, height);
  checkDecodable(coded);
  const run = await start(context, (width * height * RGBA * COPIES_IN_MEMORY * bits) / SAMPLE_BITS.u8);
  return run((decoder) => {
    const decoded = decoder.decode(file, bits);
    if (!decoded) throw corrupt(`the coded data of the ${width}x${height} picture is damaged`);
    if (decoded.width !== width || decoded.height !== height) {
      throw corrupt(`expected a picture of ${width}x${height}, found ${decoded.width}x${decoded.height}`);
    }
    // The binding does not notice when the conversion to RGB fails, and hands over memory that nothing has filled.
    if (!layout.alpha && decoded.data[RGBA - 1] !== SAMPLE_MAX[layout.sample]) {
      throw unsupported("libavif cannot convert this picture's kind of YUV to RGB");
    }
    return decoded.data instanceof Uint16Array ? decoded.data : new Uint8Array(decoded.data.buffer);
  });
}

function withImpliedProfile(container: Container, name: string, context: Context): Map<string, Uint8Array> {
  const profiles = profilesOf(container);
  const codes = colorCodesOf(container.primary);
  const implied =
    codes && !codingOf(container).isGray && !profiles.has("icc") && profileFromCodes(codes, name, context);
  if (implied) profiles.set("icc", implied);
  return profiles;
}

/** `file` gives what libavif is to decode. */
function imageOf(container: Container, file: () => Uint8Array, context: Context): Image {
  const coded = codedSize(container.primary);
  const view = viewOf(coded, container.primary.properties);
  const { depth, isGray } = codingOf(container);
  const sample = depth > SAMPLE_BITS.u8 ? "u16" : "u8";
  const layout = { model: isGray ? "gray" : "rgb", sample, alpha: hasAlpha(container) } as const;
  const codes = colorCodesOf(container.primary);
  // The picture comes out upright, so an orientation that EXIF repeats must not turn it again.
  const metadata = { orientation: 1 } as const;
  const rgba = fromDecoder(
    { width: view.width, height: view.height, layout: { model: "rgb", sample, alpha: true }, depth, metadata },
    async () => {
      if (codes) checkMatrix(codes);
      return applyView(await decode(file(), coded, layout, context), RGBA, view);
    },
  );
  return convertLayout(rgba, layout);
}

function readStill(file: Uint8Array, name: string, context: Context): Image {
  const container = parseContainer(file);
  const decodable = (): Uint8Array => {
    const complete = withPixelInformation(container);
    return complete === container ? file : buildContainer(complete);
  };
  return imageOf(container, decodable, context).withMetadata({
    profiles: withImpliedProfile(container, name, context),
  });
}

export async function* read(source: ByteSource, context: Context): AsyncGenerator<Image> {
  context.limits.check("memory", source.size);
  const file = await source.all();
  const boxes = [...readBoxes(file)];
  const hasTracks = findBox(boxes, "moov") !== undefined;
  const isMainlyStill = hasSignature(required(boxes, "ftyp"), STILL_BRAND) && findBox(boxes, "meta") !== undefined;
  if (!hasTracks || isMainlyStill) {
    if (hasTracks) context.warn(`${source.name}: the file is marked as a still picture, so its sequence is left out`);
    yield readStill(file, source.name, context);
    return;
  }
  const { container, frames } = parseSequence(file, boxes, source.name, context);
  const profiles = withImpliedProfile(container, source.name, context);
  // A frame replaces the one before it, which must not show through where it is clear.
  const dispose = hasAlpha(container) ? "Background" : "None";
  for (const { timing, toStill } of frames) {
    const decodable = (): Uint8Array => buildContainer(withPixelInformation(toStill()));
    yield imageOf(container, decodable, context).withMetadata({ ...timing, profiles, dispose });
  }
}
