import { BYTE_BITS } from "../bits.js";
import { BYTE_VALUES } from "./format.js";

const POLYNOMIAL = 0x04c11db7;
const TOP_BYTE_SHIFT = 24;
const TOP_BIT_SHIFT = 31;
const CRC_TABLE = Int32Array.from({ length: BYTE_VALUES }, (_, byte) => {
  let crc = byte << TOP_BYTE_SHIFT;
  for (let bit = 0; bit < BYTE_BITS; bit++) crc = crc < 0 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
  return crc;
});

/** Continues a block's CRC, which starts at 0. Unlike gzip's, it takes the high bit first. */
export function updateChecksum(checksum: number, bytes: Uint8Array): number {
  let crc = ~checksum;
  for (let at = 0; at < bytes.length; at++) crc = (crc << BYTE_BITS) ^ CRC_TABLE[(crc >>> TOP_BYTE_SHIFT) ^ bytes[at]];
  return ~crc >>> 0;
}

/** The stream's checksum is turned left by a bit before each block's joins it. */
export function combineChecksums(stream: number, block: number): number {
  return (((stream << 1) | (stream >>> TOP_BIT_SHIFT)) ^ block) >>> 0;
}
