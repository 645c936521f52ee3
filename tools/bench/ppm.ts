// sharp has no PPM, which is the format in which the filters are timed.

export interface Raster {
  readonly width: number;
  readonly height: number;
  /** 8-bit RGB. */
  readonly data: Uint8Array;
}

const HEADER = /^P6\s+(?:#.*\n)*(\d+)\s+(\d+)\s+255\s/;
const HEADER_BYTES = 1024;

export function parsePpm(file: Buffer): Raster | undefined {
  const header = HEADER.exec(file.toString("latin1", 0, HEADER_BYTES));
  return header
    ? { width: Number(header[1]), height: Number(header[2]), data: file.subarray(header[0].length) }
    : undefined;
}

export function formatPpm({ width, height, data }: Raster): Buffer {
  return Buffer.concat([Buffer.from(`P6\n${width} ${height}\n255\n`), data]);
}
