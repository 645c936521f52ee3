// A frame's stored values, by the data set's transfer syntax.
import { ByteSource, type Context, unsupported } from "@pixelwright/core";
import { nativeCells, toValues, type Values } from "./cells.js";
import type { Description } from "./data-set.js";
import { decodedValues, fragmentReader, runLengthCells, withColorHint } from "./encapsulated.js";

export interface FrameReader {
  readonly compression: string;
  /** Whether the values of a colour frame are RGB, whatever the data set calls them. */
  readonly givesRgb: boolean;
  read(index: number): Promise<Values>;
}

const NATIVE_SYNTAX = /^1\.2\.840\.10008\.1\.2(\.1|\.1\.99|\.2)?$/;
const RUN_LENGTH_SYNTAX = "1.2.840.10008.1.2.5";
const JPEG_SYNTAX = /^1\.2\.840\.10008\.1\.2\.4\.(5[0-7]|70)$/;
const LOSSLESS_JPEG_SYNTAX = /\.(57|70)$/;
const JPEG_2000_SYNTAX = /^1\.2\.840\.10008\.1\.2\.4\.(9[01]|20[1-3])$/;
const JPEG_LS_SYNTAX = /^1\.2\.840\.10008\.1\.2\.4\.8[01]$/;

export function frameReader(description: Description, name: string, context: Context): FrameReader {
  const { syntax, photometric } = description;
  if (NATIVE_SYNTAX.test(syntax)) {
    const cellsOf = nativeCells(description);
    return { compression: "None", givesRgb: false, read: async (index) => toValues(cellsOf(index), description) };
  }
  const bytesOf = fragmentReader(description);
  if (syntax === RUN_LENGTH_SYNTAX) {
    return {
      compression: "RLE",
      givesRgb: false,
      read: async (index) => toValues(runLengthCells(bytesOf(index), description), description),
    };
  }
  const isJpeg = JPEG_SYNTAX.test(syntax);
  if (!isJpeg && !JPEG_2000_SYNTAX.test(syntax)) {
    throw unsupported(
      `DICOM's ${JPEG_LS_SYNTAX.test(syntax) ? "JPEG-LS " : ""}transfer syntax ${syntax} is not supported`,
    );
  }
  return {
    compression: isJpeg ? "JPEG" : "JPEG2000",
    givesRgb: isJpeg ? !LOSSLESS_JPEG_SYNTAX.test(syntax) : !photometric.startsWith("YBR_FULL"),
    read: (index) =>
      decodedValues(ByteSource.of(name, withColorHint(bytesOf(index), description)), isJpeg, description, context),
  };
}
