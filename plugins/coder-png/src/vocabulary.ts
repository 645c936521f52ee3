// Names and units that reading and writing metadata share.

/** By their number in the sRGB chunk. */
export const INTENTS = ["Perceptual", "Relative", "Saturation", "Absolute"] as const;
/** In the order of the cHRM chunk. */
export const PRIMARIES = ["white", "red", "green", "blue"] as const;
/** gAMA and cHRM store their values times this. */
export const FIXED_POINT = 100_000;
export const DENSITY_UNIT = { none: 0, meter: 1 };
export const UNITS_PER_METER = { centimeter: 100, inch: 100 / 2.54 };
export const OFFSET_IN_PIXELS = 0;
export const COMPRESSION_METHOD = 0;

export const XMP_KEYWORD = "XML:com.adobe.xmp";
/** Starts the keyword of a text chunk that holds a profile in hexadecimal. */
export const RAW_PROFILE_KEYWORD = "Raw profile type ";
export const HEX_RADIX = 16;

/** Attributes that describe a PNG file, and are not its text. */
export const OWN_ATTRIBUTES = {
  prefix: "png:",
  colorType: "png:IHDR.color-type-orig",
  bits: "png:IHDR.bit-depth-orig",
  time: "png:tIME",
};

/** No deflate stream expands by more than this. */
export const GREATEST_EXPANSION = 1032;
