// IPTC Information Interchange Model 4.2, chapter 1.5: each data set is a marker, two numbers, a length and a value.
import { decodeLooseText, type Image } from "@pixelwright/core";

export interface IptcRecord {
  /** The numbers of the record and of the data set, such as `2:25`. */
  readonly id: string;
  readonly name: string;
  readonly text: string;
}

const MARKER = 0x1c;
const HEADER = { bytes: 5, recordAt: 1, dataSetAt: 2, lengthAt: 3 };
const EXTENDED_LENGTH = 0x8000;
const RECORD_VERSION = 0;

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

/** The text data sets of the IPTC profile, up to the first that is damaged or too long to be text. */
export function iptcRecords({ metadata }: Image): IptcRecord[] {
  const bytes = metadata.profiles.get("iptc") ?? new Uint8Array();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const records: IptcRecord[] = [];
  for (let at = 0; at + HEADER.bytes <= bytes.length && bytes[at] === MARKER; ) {
    const length = view.getUint16(at + HEADER.lengthAt);
    const end = at + HEADER.bytes + length;
    if (length >= EXTENDED_LENGTH || end > bytes.length) break;
    const dataSet = bytes[at + HEADER.dataSetAt];
    const id = `${bytes[at + HEADER.recordAt]}:${dataSet}`;
    const text = decodeLooseText(bytes.subarray(at + HEADER.bytes, end));
    if (dataSet !== RECORD_VERSION) records.push({ id, name: NAMES[id] ?? id, text });
    at = end;
  }
  return records;
}
