// An animation is a track of pictures, and perhaps another of their alpha (ISO/IEC 23008-12, 7).
import { type Box, findBox, readBoxes } from "@pixelwright/compress";
import { ByteReader, type Limits, type Size, unsupported } from "@pixelwright/core";
import { childrenOf, fullBox, required } from "./fields.js";
import { readSamples, type Sample } from "./sample-table.js";

export interface Track extends Size {
  readonly id: number;
  /** The boxes of the sample entry, which are those that a still picture has as properties. */
  readonly properties: readonly Box[];
  /** The track that each kind of reference points to. */
  readonly references: ReadonlyMap<string, number>;
  readonly samples: readonly Sample[];
  readonly unitsPerSecond: number;
  /** How often it plays; 0 is for ever. */
  readonly iterations: number;
  /** The body of the box that holds its EXIF and XMP. */
  readonly meta: Uint8Array | undefined;
}

const WORD_BYTES = 4;
/** In a visual sample entry. */
const ENTRY = { sizeAt: 24, boxesAt: 78 };
const REPEATS = 1;
/** Far more than colour, alpha, depth and their thumbnails need. */
const MOST_TRACKS = 64;
/** A duration that is not known has every bit set, and some writers leave the sign bit clear. */
const ENDLESS = 2 ** 31 - 1;

const inside = (boxes: readonly Box[], type: string): Box[] => [...readBoxes(findBox(boxes, type) ?? new Uint8Array())];

/** Times take 64 bits in version 1 of a box. The largest are not exact, and need not be. */
const timeFrom = (reader: ByteReader, version: number): number =>
  (version > 0 ? reader.u32() * 2 ** 32 : 0) + reader.u32();

/** The header of a track or of its media, after the times of creation and change. */
function afterDates(body: Uint8Array): { reader: ByteReader; version: number } {
  const { reader, version } = fullBox(body);
  return { reader: reader.skip(2 * WORD_BYTES * (version + 1)), version };
}

/** With no edit list, the file does not say, and browsers play it for ever. */
function iterationsOf(track: readonly Box[], duration: number): number {
  const edits = findBox(inside(track, "edts"), "elst");
  if (!edits) return 0;
  const { reader, version, flags } = fullBox(edits);
  if (!(flags & REPEATS)) return 1;
  const once = timeFrom(reader.skip(WORD_BYTES), version);
  const isEndless = once === 0 || duration / once >= ENDLESS || duration === 2 ** 32 - 1;
  return isEndless ? 0 : Math.ceil(duration / once);
}

function readTrack(track: readonly Box[], file: Uint8Array, limits: Limits): Track[] {
  const media = inside(track, "mdia");
  const table = inside(inside(media, "minf"), "stbl");
  const entry = findBox(childrenOf(fullBox(required(table, "stsd")).reader.skip(WORD_BYTES)), "av01");
  if (!entry) return [];
  const { reader: header, version } = afterDates(required(track, "tkhd"));
  const id = header.u32();
  const duration = timeFrom(header.skip(WORD_BYTES), version);
  const description = new ByteReader(entry).seek(ENTRY.sizeAt);
  return [
    {
      id,
      width: description.u16(),
      height: description.u16(),
      properties: childrenOf(description.seek(ENTRY.boxesAt)),
      references: new Map(inside(track, "tref").map(({ type, body }) => [type, new ByteReader(body).u32()])),
      samples: readSamples(table, file, limits),
      unitsPerSecond: afterDates(required(media, "mdhd")).reader.u32(),
      iterations: iterationsOf(track, duration),
      meta: findBox(track, "meta"),
    },
  ];
}

/** The tracks in AV1. */
export function parseTracks(movie: Uint8Array, file: Uint8Array, limits: Limits): Track[] {
  const tracks: Track[] = [];
  for (const { type, body } of readBoxes(movie)) {
    if (type !== "trak") continue;
    if (tracks.length === MOST_TRACKS) throw unsupported(`expected at most ${MOST_TRACKS} tracks, found more`);
    tracks.push(...readTrack([...readBoxes(body)], file, limits));
  }
  return tracks;
}
