// Little CMS through its C functions. The package's own wrappers copy a profile onto a stack that real ones overflow.
import { type Context, corrupt, PixelwrightError, type Samples, unsupported } from "@pixelwright/core";
import { emscriptenStarter } from "@pixelwright/pixels";
import factory from "lcms-wasm";
import wasm from "lcms-wasm/dist/lcms.wasm";

interface Lcms {
  readonly HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  _cmsOpenProfileFromMem(address: number, length: number): number;
  _cmsCreateTransform(
    from: number,
    fromFormat: number,
    to: number,
    toFormat: number,
    intent: number,
    flags: number,
  ): number;
  _cmsDoTransform(transform: number, input: number, output: number, pixels: number): void;
}

/** One end of a transform. `format` is a pixel format as lcms2.h packs it. */
export interface Side {
  readonly profile: Uint8Array;
  readonly format: number;
  readonly pixelBytes: number;
}

const COPY_ALPHA = 0x0400_0000;
const PIXELS_AT_ONCE = 16_384;

/** Each transform has an instance of its own, so nothing needs freeing, and a bad profile cannot harm another job. */
const start = emscriptenStarter<Lcms>({ name: "Little CMS", factory, wasm: () => wasm });

function allocate(lcms: Lcms, bytes: number): number {
  const address = lcms._malloc(bytes);
  if (address === 0) throw new PixelwrightError("limit", `${bytes} bytes do not fit in the colour engine's memory`);
  return address;
}

function open(lcms: Lcms, { profile }: Side, which: string): number {
  const address = allocate(lcms, profile.length);
  lcms.HEAPU8.set(profile, address);
  const handle = lcms._cmsOpenProfileFromMem(address, profile.length);
  if (handle === 0) throw corrupt(`-profile: ${which} ICC profile is damaged`);
  return handle;
}

export async function createTransform(
  from: Side,
  to: Side,
  intent: number,
  context: Context,
): Promise<(source: Samples, target: Samples) => void> {
  const run = await start(context);
  const transform = run((lcms) => {
    const [source, target] = [open(lcms, from, "the image's"), open(lcms, to, "the new")];
    return lcms._cmsCreateTransform(source, from.format, target, to.format, intent, COPY_ALPHA);
  });
  if (transform === 0) throw unsupported("-profile: the ICC profiles lack the tables to convert from one to the other");
  const [input, output] = run((lcms) =>
    [from, to].map(({ pixelBytes }) => allocate(lcms, PIXELS_AT_ONCE * pixelBytes)),
  );

  return (source, target) => {
    const [sourceBytes, targetBytes] = [source, target].map(
      ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
    );
    const total = sourceBytes.length / from.pixelBytes;
    run((lcms) => {
      for (let done = 0; done < total; done += PIXELS_AT_ONCE) {
        const pixels = Math.min(PIXELS_AT_ONCE, total - done);
        lcms.HEAPU8.set(sourceBytes.subarray(done * from.pixelBytes, (done + pixels) * from.pixelBytes), input);
        lcms._cmsDoTransform(transform, input, output, pixels);
        targetBytes.set(lcms.HEAPU8.subarray(output, output + pixels * to.pixelBytes), done * to.pixelBytes);
      }
    });
  };
}
