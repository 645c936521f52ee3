// The library's own declarations need Node's types, and leave out `exifBuffer`.
declare module "jpeg-js/lib/decoder.js" {
  interface Options {
    useTArray: true;
    formatAsRGBA: boolean;
    colorTransform: boolean;
    tolerantDecoding: boolean;
    maxResolutionInMP: number;
    maxMemoryUsageInMB: number;
  }
  export default function decode(file: Uint8Array, options: Options): { data: Uint8Array };
}

declare module "jpeg-js/lib/encoder.js" {
  interface Picture {
    width: number;
    height: number;
    data: ArrayLike<number>;
    comments: string[];
    exifBuffer: Uint8Array | undefined;
  }
  export default function encode(picture: Picture, quality: number): { data: Uint8Array };
}
