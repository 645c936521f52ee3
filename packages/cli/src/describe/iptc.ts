import { decodeLooseText, type Image, PixelwrightError } from "@pixelwright/core";
import { iptcDataSets } from "@pixelwright/pixels";

export interface IptcRecord {
  /** The numbers of the record and of the data set, such as `2:25`. */
  readonly id: string;
  readonly name: string;
  readonly text: string;
}

const RECORD_VERSION = 0;

/** The IPTC profile as text. What precedes any damage is still of use. */
export function iptcRecords({ metadata }: Image): IptcRecord[] {
  const records: IptcRecord[] = [];
  try {
    for (const { record, number, name, value } of iptcDataSets(metadata.profiles.get("iptc") ?? new Uint8Array())) {
      const id = `${record}:${number}`;
      if (number !== RECORD_VERSION) records.push({ id, name: name ?? id, text: decodeLooseText(value) });
    }
  } catch (error) {
    if (!(error instanceof PixelwrightError)) throw error;
  }
  return records;
}
