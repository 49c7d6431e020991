/** Folds text to ASCII, as `mod.ts` does for the text of a frame. */

/** What taking the accents off does not make ASCII. */
const TWINS: Record<string, string> = {
  "Ł": "L",
  "ł": "l",
  "Ø": "O",
  "ø": "o",
  "ı": "i",
  "’": "'",
};

/** `Zürich lørdag 東京` becomes `Zurich lordag ??`. */
export function toAscii(text: string): string {
  const unaccented = text.normalize("NFKD").replace(/\p{M}/gu, "");
  return unaccented.replace(/[^ -~]/gu, (character) => TWINS[character] ?? "?");
}
