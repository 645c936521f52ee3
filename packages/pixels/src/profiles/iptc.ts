// IPTC Information Interchange Model 4.2, chapter 1.5: each data set is a marker, two numbers, a length and a value.
import { ByteReader } from "@pixelwright/core";

export interface IptcDataSet {
  readonly record: number;
  readonly number: number;
  /** What GraphicsMagick calls it, for the common ones. */
  readonly name?: string | undefined;
  readonly value: Uint8Array;
}

const MARKER = 0x1c;
const HEADER_BYTES = 5;
/** With this bit set, the rest of the field says how many bytes hold the real length. */
const EXTENDED_LENGTH = 0x8000;
const BYTE_VALUES = 256;

const NAMES: Readonly<Record<string, string>> = {
  "2:5": "Image Name",
  "2:7": "Edit Status",
  "2:10": "Priority",
  "2:15": "Category",
  "2:20": "Supplemental Category",
  "2:25": "Keyword",
  "2:40": "Special Instructions",
  "2:55": "Created Date",
  "2:60": "Created Time",
  "2:65": "Originating Program",
  "2:80": "Byline",
  "2:85": "Byline Title",
  "2:90": "City",
  "2:95": "Province State",
  "2:100": "Country Code",
  "2:101": "Country",
  "2:103": "Original Transmission Reference",
  "2:105": "Headline",
  "2:110": "Credit",
  "2:115": "Source",
  "2:116": "Copyright String",
  "2:120": "Caption",
  "2:122": "Caption Writer",
};

/** The data sets of an `iptc` profile, up to any padding. One that is cut short is a `truncated` error. */
export function* iptcDataSets(profile: Uint8Array): Generator<IptcDataSet> {
  const reader = new ByteReader(profile);
  while (reader.remaining >= HEADER_BYTES && reader.u8() === MARKER) {
    const record = reader.u8();
    const number = reader.u8();
    const field = reader.u16();
    const lengthBytes = field < EXTENDED_LENGTH ? undefined : reader.bytes(field - EXTENDED_LENGTH);
    const length = lengthBytes?.reduce((sum, byte) => sum * BYTE_VALUES + byte, 0) ?? field;
    yield { record, number, name: NAMES[`${record}:${number}`], value: reader.bytes(length) };
  }
}
