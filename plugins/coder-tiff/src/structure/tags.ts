// The numbers of TIFF 6.0 and its supplements.

export const TAG = {
  newSubfileType: 254,
  imageWidth: 256,
  imageLength: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  xResolution: 282,
  yResolution: 283,
  planarConfiguration: 284,
  xPosition: 286,
  yPosition: 287,
  t4Options: 292,
  resolutionUnit: 296,
  pageNumber: 297,
  predictor: 317,
  whitePoint: 318,
  primaryChromaticities: 319,
  colorMap: 320,
  tileWidth: 322,
  tileLength: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  inkSet: 332,
  extraSamples: 338,
  sampleFormat: 339,
  sMinSampleValue: 340,
  sMaxSampleValue: 341,
  jpegTables: 347,
  jpegInterchangeFormat: 513,
  jpegRestartInterval: 515,
  jpegQTables: 519,
  jpegDcTables: 520,
  jpegAcTables: 521,
  yCbCrCoefficients: 529,
  yCbCrSubsampling: 530,
  referenceBlackWhite: 532,
  matteing: 32995,
  exifDirectory: 34665,
  gpsDirectory: 34853,
  interoperabilityDirectory: 40965,
} as const;

/** By the name of the attribute. */
export const TEXT_TAGS = {
  document: 269,
  comment: 270,
  make: 271,
  model: 272,
  label: 285,
  software: 305,
  timestamp: 306,
  artist: 315,
  hostcomputer: 316,
  copyright: 33432,
} as const;

/** By the name of the profile. */
export const PROFILE_TAGS = { xmp: 700, iptc: 33723, "8bim": 34377, icc: 34675 } as const;

export const COMPRESSION = {
  none: 1,
  huffman: 2,
  group3: 3,
  group4: 4,
  lzw: 5,
  oldJpeg: 6,
  jpeg: 7,
  deflate: 8,
  wordAlignedHuffman: 32771,
  packBits: 32773,
  oldDeflate: 32946,
  lzma: 34925,
  zstd: 50000,
  webp: 50001,
} as const;

export const PHOTOMETRIC = {
  whiteIsZero: 0,
  blackIsZero: 1,
  rgb: 2,
  palette: 3,
  mask: 4,
  separated: 5,
  yCbCr: 6,
  cieLab: 8,
  iccLab: 9,
} as const;

export const SUBFILE = { reduced: 1, page: 2 } as const;
export const FILL_ORDER = { highFirst: 1, lowFirst: 2 } as const;
export const PLANAR = { chunky: 1, separate: 2 } as const;
export const PREDICTOR = { none: 1, horizontal: 2, floatingPoint: 3 } as const;
export const SAMPLE_FORMAT = { unsigned: 1, signed: 2, float: 3, untyped: 4 } as const;
export const T4_OPTION = { twoDimensional: 1, fill: 4 } as const;
export const RESOLUTION_UNIT = { none: 1, inch: 2, centimeter: 3 } as const;
export const INK_SET_CMYK = 1;

/** In the order of their ExtraSamples values. */
export const ALPHA_KINDS = ["unspecified", "associated", "unassociated"] as const;
export type AlphaKind = (typeof ALPHA_KINDS)[number];
/** The attribute that carries the kind of alpha from one TIFF file to the next. */
export const ALPHA_ATTRIBUTE = "alpha";
