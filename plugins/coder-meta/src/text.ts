// Each line is `record#number#name="value"` for IPTC or `8BIM#id#name="value"` for a resource; the name is optional.
// The line `8BIM#1028="IPTC"` stands for the IPTC lines. In a value, `&#n;` is one byte.
import { concatBytes, corrupt, decodeLatin1, encodeLatin1, encodeUtf8 } from "@pixelwright/core";
import { type IptcDataSet, iptcDataSets, type PhotoshopResource } from "@pixelwright/pixels";
import { IPTC_ID, LONGEST_NAME, serializeIptc } from "./resources.js";

const LINE = /^(8BIM|\d+)#(\d+)(?:#([^=]*))?="(.*)"$/is;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", quot: '"', lt: "<", gt: ">", apos: "'" };
const LARGEST_BYTE = 255;
const LARGEST_ID = 65_535;

function quote(text: string): string {
  const named = text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return named.replace(/[^ -~]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Letters that a person typed are stored as UTF-8. */
function unquote(text: string): Uint8Array {
  const parts = text.split(/&(#\d+|amp|quot|lt|gt|apos);/).map((part, index) => {
    if (index % 2 === 0) return encodeUtf8(part);
    if (!part.startsWith("#")) return encodeLatin1(ENTITIES[part]);
    const byte = Number(part.slice(1));
    if (byte > LARGEST_BYTE) throw corrupt(`expected a byte from &#0; to &#${LARGEST_BYTE};, found &${part};`);
    return Uint8Array.of(byte);
  });
  return concatBytes(parts);
}

function formatLine(numbers: string, name: string | undefined, value: Uint8Array): string {
  // A "#" after the numbers starts the name, and the first "=" ends it.
  const label = name ? `#${quote(name).replaceAll("=", "&#61;")}` : "";
  return `${numbers}${label}="${quote(decodeLatin1(value))}"\n`;
}

export function formatIptc(profile: Uint8Array): string {
  return Array.from(iptcDataSets(profile), ({ record, number, name, value }) =>
    formatLine(`${record}#${number}`, name, value),
  ).join("");
}

export function formatResources(resources: readonly PhotoshopResource[]): string {
  const lines = resources.map(({ id, name, value }) =>
    id === IPTC_ID ? `8BIM#${id}="IPTC"\n${formatIptc(value)}` : formatLine(`8BIM#${id}`, name, value),
  );
  return lines.join("");
}

/** Reads either kind of line, so IPTC text is resources with only the IPTC one among them. */
export function parseText(text: string): PhotoshopResource[] {
  const resources: PhotoshopResource[] = [];
  const dataSets: IptcDataSet[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    const [, kind, digits, label = "", quoted] = LINE.exec(line.trim()) ?? [];
    const isResource = kind?.toUpperCase() === "8BIM";
    const number = Number(digits);
    const name = decodeLatin1(unquote(label));
    const fits = isResource
      ? number <= LARGEST_ID && name.length <= LONGEST_NAME
      : Math.max(number, Number(kind)) <= LARGEST_BYTE;
    if (!fits) throw corrupt(`line ${index + 1}: expected a line such as 2#120#Caption="text"`);
    if (!isResource) dataSets.push({ record: Number(kind), number, value: unquote(quoted) });
    else if (number !== IPTC_ID) resources.push({ id: number, name, value: unquote(quoted) });
  }
  if (dataSets.length > 0) resources.push({ id: IPTC_ID, name: "", value: serializeIptc(dataSets) });
  return resources;
}
