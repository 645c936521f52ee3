/** Changes the three channels that start at `at`, in place. They run from 0 to 1. */
export type Transform = (samples: Float32Array, at: number) => void;

export interface Space {
  readonly fromRgb: Transform;
  readonly toRgb: Transform;
}
