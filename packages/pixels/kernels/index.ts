const ENTRY_BYTES: usize = 4;

/** Copies each index's entry to its pixel. Where a pixel has no alpha, the next one overwrites it. */
export function expandIndexes(indexes: usize, count: usize, palette: usize, pixels: usize, channels: usize): void {
  for (const end = indexes + count; indexes < end; indexes++, pixels += channels) {
    store<u32>(pixels, load<u32>(palette + <usize>load<u8>(indexes) * ENTRY_BYTES));
  }
}
