// A compound file is a small file system: sectors chained by a table, and a directory ([MS-CFB]).

export const SIGNATURE = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";
export const HEADER_BYTES = 512;
/** The header lists this many sectors of the table; index sectors list the rest. */
export const TABLE_SECTORS_IN_HEADER = 109;
export const LINK_BYTES = 4;
export const LINK = { index: 0xfffffffc, table: 0xfffffffd, end: 0xfffffffe, none: 0xffffffff } as const;

/** Streams shorter than the cutoff share the mini stream, which has sectors and a table of its own. */
export const MINI = { cutoff: 4096, shift: 6, sectorBytes: 64 } as const;

export const ENTRY_BYTES = 128;
export const NAME_BYTES = 64;
export const CLASS_BYTES = 16;
export const ENTRY_TYPE = { storage: 1, stream: 2, root: 5 } as const;
