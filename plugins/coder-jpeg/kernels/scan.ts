// What src/kernel-data.ts writes to describe a scan.

/** One of the blocks of an MCU. */
@unmanaged
export class Slot {
  /** Where its coefficients lie in the first MCU, and how much further on in each next one. */
  address: usize;
  step: usize;
  /** Where its component's last DC value is kept. */
  prediction: usize;
  /** Lookup tables when decoding, and first keys when encoding. */
  dcTable: usize;
  acTable: usize;
}

@unmanaged
export class Scan {
  first: u32;
  last: u32;
  shift: u32;
  /** Where the count of blocks with nothing new in this band is kept. */
  emptyBlocks: usize;
  slots: usize;
  slotsEnd: usize;
}

export const SLOT_BYTES = offsetof<Slot>();
