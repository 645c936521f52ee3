import {
  type ByteSource,
  type Coder,
  concatBytes,
  corrupt,
  encodeLatin1,
  hasSignature,
  usage,
} from "@pixelwright/core";
import { encodePhotoshopResources, parsePhotoshopResources, solid } from "@pixelwright/pixels";
import { checkIptc, IPTC_ID, type Profiles, profilesOf, resourcesOf } from "./resources.js";
import { formatIptc, formatResources, parseText } from "./text.js";

interface ProfileFile {
  read(source: ByteSource): Promise<Profiles>;
  /** Nothing, or no bytes, when the image lacks the profile. */
  write(profiles: Profiles): Uint8Array | undefined;
}

const EXIF_PREFIX = "Exif\0\0";
const ICC_SIGNATURE_AT = 36;
const WHITE = { red: 1, green: 1, blue: 1, alpha: 1 };

const encodeWide = (ascii: string): Uint8Array => encodeLatin1(ascii.replace(/./gs, "$&\0"));
const iptcOf = (profiles: Profiles): Uint8Array | undefined =>
  profiles.get("iptc") ?? resourcesOf(profiles).find(({ id }) => id === IPTC_ID)?.value;

async function readExif(source: ByteSource): Promise<Profiles> {
  const bytes = await source.all();
  const exif = hasSignature(bytes, EXIF_PREFIX) ? bytes.subarray(EXIF_PREFIX.length) : bytes;
  if (!hasSignature(exif, "II*\0") && !hasSignature(exif, "MM\0*")) {
    throw corrupt("expected EXIF data, which starts with a TIFF header");
  }
  return new Map([["exif", exif]]);
}

async function readIcc(source: ByteSource): Promise<Profiles> {
  const bytes = await source.all();
  if (!hasSignature(bytes, "acsp", ICC_SIGNATURE_AT)) {
    throw corrupt(`expected an ICC profile, which has "acsp" at byte ${ICC_SIGNATURE_AT}`);
  }
  source.expect(0, new DataView(bytes.buffer, bytes.byteOffset).getUint32(0));
  return new Map([["icc", bytes]]);
}

/** GraphicsMagick also gives this name to IPTC wrapped in resources. */
async function readIptc(source: ByteSource): Promise<Profiles> {
  const bytes = await source.all();
  return hasSignature(bytes, "8BIM")
    ? profilesOf(parsePhotoshopResources(bytes))
    : new Map([["iptc", checkIptc(bytes)]]);
}

function textFile(format: (profiles: Profiles) => string, encode: (text: string) => Uint8Array): ProfileFile {
  return {
    read: async (source) => profilesOf(parseText(await source.text())),
    write: (profiles) => encode(format(profiles)),
  };
}

const resourcesText = (profiles: Profiles): string => formatResources(resourcesOf(profiles));
const iptcText = (profiles: Profiles): string => formatIptc(iptcOf(profiles) ?? new Uint8Array());

const FILES: Readonly<Record<string, ProfileFile>> = {
  "8BIM": {
    read: async (source) => profilesOf(parsePhotoshopResources(await source.all())),
    write: (profiles) => encodePhotoshopResources(resourcesOf(profiles)),
  },
  "8BIMTEXT": textFile(resourcesText, encodeLatin1),
  "8BIMWTEXT": textFile(resourcesText, encodeWide),
  EXIF: {
    read: readExif,
    write(profiles) {
      const exif = profiles.get("exif");
      return exif && concatBytes([encodeLatin1(EXIF_PREFIX), exif]);
    },
  },
  ICC: { read: readIcc, write: (profiles) => profiles.get("icc") },
  IPTC: { read: readIptc, write: iptcOf },
  IPTCTEXT: textFile(iptcText, encodeLatin1),
  IPTCWTEXT: textFile(iptcText, encodeWide),
  XMP: { read: async (source) => new Map([["xmp", await source.all()]]), write: (profiles) => profiles.get("xmp") },
};

const coder: Coder = {
  async *read(source, _context, format) {
    const profiles = await FILES[format].read(source);
    if (profiles.size === 0) throw corrupt(`the ${format} file holds no profile`);
    yield solid({ width: 1, height: 1 }, WHITE).withMetadata({ profiles });
  },

  async write([{ metadata }], sink, _context, format) {
    const bytes = FILES[format].write(metadata.profiles);
    if (!bytes?.length) throw usage(`the image has no ${format.replace(/W?TEXT$/, "")} profile`);
    await sink.write(bytes);
  },
};

export default coder;
