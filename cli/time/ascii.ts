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

/** `Łódź` becomes `Lodz`, and `東京` stays. */
export function withoutAccents(text: string): string {
  const unmarked = text.normalize("NFD").replace(/\p{M}/gu, "");
  return unmarked.replace(/./gu, (character) => TWINS[character] ?? character);
}

/** `Zürich lørdag 東京` becomes `Zurich lordag ??`. */
export function toAscii(text: string): string {
  return withoutAccents(text.normalize("NFKD")).replace(/[^ -~]/gu, "?");
}
