// libheif puts tiles together, and crops, turns and mirrors a picture as the file asks.
import {
  allocateSamples,
  type Coder,
  type Context,
  channelCount,
  corrupt,
  type ImageParts,
  SAMPLE_BITS,
  type Samples,
  unsupported,
} from "@pixelwright/core";
import {
  divideByAlpha,
  exifInBlock,
  fromDecoder,
  profileFromCodes,
  rowLengthOf,
  stretchSamples,
} from "@pixelwright/pixels";
import { checkCodedData } from "./damage.js";
import { ERROR_BYTES, type Library, withPictures } from "./libheif.js";

type Header = Omit<ImageParts, "bands">;

const RGB_SPACE = 1;
const INTERLEAVED_CHANNEL = 10;
/** libheif's number for each layout without alpha. With alpha it is one more. */
const CHROMA = { u8: 10, u16: 14 };
/** A picture exists in planes, interleaved, and in our copy. */
const COPIES_IN_MEMORY = 3;
/** In the structure `heif_color_profile_nclx`. */
const CODE_OFFSETS = { primaries: 4, transfer: 8 };
/** libheif's notes of colour primaries, a transfer or a matrix that it does not know, for which it takes defaults. */
const UNKNOWN_CODES = [133, 134, 135];
const ANY_TYPE = 0;
const DEFAULT_OPTIONS = 0;

function profilesOf(library: Library, handle: number): Map<string, Uint8Array> {
  const profiles = new Map<string, Uint8Array>();
  const iccLength = library.call("image_handle_get_raw_color_profile_size", handle);
  if (iccLength > 0) {
    profiles.set(
      "icc",
      library.bytes(iccLength, (to) => library.attempt("image_handle_get_raw_color_profile", handle, to)),
    );
  }
  const count = library.call("image_handle_get_number_of_metadata_blocks", handle, ANY_TYPE);
  const ids = library.words(count, (to) =>
    library.call("image_handle_get_list_of_metadata_block_IDs", handle, ANY_TYPE, to, count),
  );
  for (const id of ids) {
    const fact = (name: string): number => library.call(`image_handle_get_metadata_${name}`, handle, id);
    const block = library.bytes(fact("size"), (to) => library.attempt("image_handle_get_metadata", handle, id, to));
    if (library.text(fact("type")) === "Exif") profiles.set("exif", exifInBlock(block));
    else if (library.text(fact("content_type")) === "application/rdf+xml") profiles.set("xmp", block);
  }
  return profiles;
}

/** The profile that a picture without one implies by its colour codes. */
function impliedProfile(library: Library, handle: number, name: string, context: Context): Uint8Array | undefined {
  // A picture without codes gives an error, and leaves the pointer null.
  const [codes] = library.words(1, (to) => {
    library.view(to, Uint32Array.BYTES_PER_ELEMENT).fill(0);
    library.call("image_handle_get_nclx_color_profile", library.allocate(ERROR_BYTES), handle, to);
  });
  if (codes === 0) return undefined;
  const [primaries, transfer] = [CODE_OFFSETS.primaries, CODE_OFFSETS.transfer].map((at) => library.word(codes + at));
  return profileFromCodes({ primaries, transfer }, name, context);
}

function headerOf(library: Library, handle: number, name: string, context: Context): Header {
  const profiles = profilesOf(library, handle);
  const icc = profiles.get("icc") ?? impliedProfile(library, handle, name, context);
  if (icc) profiles.set("icc", icc);
  const fact = (name: string): number => library.call(`image_handle_${name}`, handle);
  const depth = Math.max(SAMPLE_BITS.u8, fact("get_luma_bits_per_pixel"));
  return {
    width: fact("get_width"),
    height: fact("get_height"),
    depth,
    layout: { model: "rgb", sample: depth > SAMPLE_BITS.u8 ? "u16" : "u8", alpha: fact("has_alpha_channel") !== 0 },
    // The picture comes out upright, so the orientation that cameras repeat in EXIF must not turn it again.
    metadata: { profiles, orientation: 1 },
  };
}

/** libheif leaves a tile that it cannot decode black, and only notes the error. */
function checkTiles(library: Library, picture: number): void {
  const count = library.call("image_get_decoding_warnings", picture, 0, 0, 0);
  const first = library.allocate(count * ERROR_BYTES);
  library.call("image_get_decoding_warnings", picture, 0, first, count);
  for (let error = first; error < first + count * ERROR_BYTES; error += ERROR_BYTES) {
    if (!UNKNOWN_CODES.includes(library.subcodeAt(error))) throw library.errorAt(error);
  }
}

function checkSequence(library: Library, stills: number, name: string, context: Context): void {
  if (!library.call("context_has_sequence", library.file)) return;
  if (stills === 0) throw unsupported("a HEIF sequence with no still picture is not supported");
  context.warn(`${name}: the file's sequence is left out, and only its still pictures are read`);
}

function decode(library: Library, handle: number, header: Header): Samples {
  const { width, height, layout } = header;
  const chroma = (layout.sample === "u8" ? CHROMA.u8 : CHROMA.u16) + Number(layout.alpha);
  const [picture] = library.words(1, (to) =>
    library.attempt("decode_image", handle, to, RGB_SPACE, chroma, DEFAULT_OPTIONS),
  );
  checkTiles(library, picture);
  const fact = (name: string, ...more: number[]): number =>
    library.call(`image_get_${name}`, picture, INTERLEAVED_CHANNEL, ...more);
  const found = `${fact("width")}x${fact("height")}`;
  if (found !== `${width}x${height}`) throw corrupt(`expected a picture of ${width}x${height}, found ${found}`);
  const strideAt = library.allocate(Uint32Array.BYTES_PER_ELEMENT);
  const plane = fact("plane_readonly", strideAt);
  const stride = library.word(strideAt);
  const samples = allocateSamples(layout.sample, rowLengthOf(header) * height);
  const bytes = new Uint8Array(samples.buffer);
  const rowBytes = bytes.length / height;
  for (let y = 0; y < height; y++) bytes.set(library.view(plane + y * stride, rowBytes), y * rowBytes);
  stretchSamples(samples, fact("bits_per_pixel_range"));
  if (layout.alpha && library.call("image_handle_is_premultiplied_alpha", handle))
    divideByAlpha(samples, channelCount(layout));
  return samples;
}

const coder: Coder = {
  async *read(source, context) {
    context.limits.check("memory", source.size);
    const file = await source.all();
    const headers = await withPictures(file, context, (library, handles) => {
      checkSequence(library, handles.length, source.name, context);
      return handles.map((handle) => headerOf(library, handle, source.name, context));
    });
    for (const [index, header] of headers.entries()) {
      yield fromDecoder(header, () => {
        const bytes = (rowLengthOf(header) * header.height * SAMPLE_BITS[header.layout.sample]) / SAMPLE_BITS.u8;
        context.limits.check("memory", bytes * COPIES_IN_MEMORY);
        return withPictures(file, context, (library, handles) => {
          checkCodedData(library, handles[index], source.name, context);
          return decode(library, handles[index], header);
        });
      });
    }
  },
};

export default coder;
