// Users' text in PostScript and PDF, whose literal strings have the same syntax.
import { type Context, type Image, type Point, type Rectangle, settings } from "@pixelwright/core";

export interface LabelLine extends Point {
  /** A literal string, with its brackets. */
  readonly literal: string;
}

const OCTAL = 8;
const ESCAPE_DIGITS = 3;
const LAST_LATIN_1 = 0xff;
/** The space between a picture and its label, in points. */
const LABEL_GAP = 12;

/** Only harmless characters stand for themselves, so no text can end the string, or the comment that it lies in. */
export function literal(text: string): string {
  const escaped = text.replace(/[^\w .,:;!?+=-]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code > LAST_LATIN_1 ? "?" : `\\${code.toString(OCTAL).padStart(ESCAPE_DIGITS, "0")}`;
  });
  return `(${escaped})`;
}

export const titleOf = (path: string): string => path.replace(/^.*[/\\]/s, "");

/** The lines of the image's label from the top, each with the start of its baseline above the picture. */
export function labelLines(image: Image, picture: Rectangle, context: Context): LabelLine[] {
  const label = image.metadata.attributes.get("label");
  if (!label) return [];
  const lines = label.split(/\r\n?|\n/);
  const lowest = picture.y + picture.height + LABEL_GAP;
  return lines.map((line, index) => ({
    literal: literal(line),
    x: picture.x,
    y: lowest + (lines.length - 1 - index) * context.setting(settings.pointSize),
  }));
}
