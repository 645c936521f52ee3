declare module "gifenc" {
  export interface FrameOptions {
    palette: number[][];
    colorDepth: number;
    transparent: boolean;
    transparentIndex: number;
    /** In milliseconds. */
    delay: number;
    dispose: number;
  }

  export default function createEncoder(options: { auto: boolean }): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: FrameOptions): void;
    bytesView(): Uint8Array;
  };
}
