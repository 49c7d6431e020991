/** Drops the small words of a moment, each only where it adds no meaning. */

/** What may come next after each of them. Any other word is a `PLACE`. */
const MAY_PRECEDE = new Map([
  ["at", ["DAY", "PART", "TIME", "PLACE", "the", "this"]],
  ["in", ["DAY", "PART", "TIME", "PLACE", "the", "this", "YEAR"]],
  ["on", ["DAY", "PART", "TIME", "PLACE", "the", "this"]],
  ["the", ["DAY", "PART", "TIME", "PLACE"]],
  ["this", ["DAY", "PART", "TIME"]],
]);

export function isFiller(word: string): boolean {
  return word === "time" || MAY_PRECEDE.has(word);
}

function isMarker(word: string): boolean {
  return /^[A-Z]+$/.test(word);
}

function isInItsPlace(kinds: string[], index: number): boolean {
  const word = kinds[index];
  if (word === "time") return ["PLACE", "PART"].includes(kinds[index - 1]);
  // In `3pm AT fri`, that is Atlantic Time.
  const mayBeZone = ["at", "in"].includes(word) &&
    kinds.slice(0, index).includes("TIME") &&
    /^(?:the |this )?DAY/.test(kinds.slice(index + 1).join(" "));
  return !mayBeZone &&
    Boolean(MAY_PRECEDE.get(word)?.includes(kinds[index + 1]));
}

/** `on DAY at TIME london time` leaves `london`, and `TIME at` leaves `at`. */
export function withoutMarkersAndFillers(text: string): string {
  const words = text.split(/[ ,]/).filter(Boolean);
  const kinds = words.map((word) =>
    isMarker(word) || isFiller(word) ? word : "PLACE"
  );
  return words
    .filter((word, index) => !isMarker(word) && !isInItsPlace(kinds, index))
    .join(" ");
}
