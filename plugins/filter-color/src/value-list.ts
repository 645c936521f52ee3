const COMMA_SLASH_OR_SPACE = /\s*[,/]\s*|\s+/;

/** The values of a word such as `10%,1.3,85`, without percent signs. One such sign, wherever it stands, is the `unit` of all. */
export function splitValues(text: string, separator = COMMA_SLASH_OR_SPACE): { values: string[]; unit: string } {
  return { values: text.replaceAll("%", "").trim().split(separator), unit: text.includes("%") ? "%" : "" };
}
