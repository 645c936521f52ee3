const CRC_POLYNOMIAL = 0xedb88320;
const BYTE_BITS = 8;
const BYTE_MASK = 0xff;
const ADLER_MODULUS = 65_521;
const ADLER_SHIFT = 16;
const ADLER_MASK = 0xffff;
/** The most bytes after which both sums still fit a signed 32-bit integer. */
const ADLER_RUN = 3800;

let crcTable: Int32Array | undefined;

function makeCrcTable(): Int32Array {
  return Int32Array.from({ length: BYTE_MASK + 1 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < BYTE_BITS; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
    return remainder;
  });
}

/** The CRC-32 of gzip and PNG. `previous` is that of the bytes before these. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  crcTable ??= makeCrcTable();
  const table = crcTable;
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & BYTE_MASK] ^ (crc >>> BYTE_BITS);
  return ~crc >>> 0;
}

/** The checksum of RFC 1950. `previous` is that of the bytes before these. */
export function adler32(bytes: Uint8Array, previous = 1): number {
  let low = previous & ADLER_MASK;
  let high = previous >>> ADLER_SHIFT;
  for (let at = 0; at < bytes.length; ) {
    for (const end = Math.min(bytes.length, at + ADLER_RUN); at < end; at++) {
      low = (low + bytes[at]) | 0;
      high = (high + low) | 0;
    }
    low %= ADLER_MODULUS;
    high %= ADLER_MODULUS;
  }
  return ((high << ADLER_SHIFT) | low) >>> 0;
}
