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

/** Whether the word at `index` is a filler that stands where one belongs. */
function addsNothing(kinds: string[], index: number): boolean {
  const word = kinds[index];
  if (word === "time") return ["PLACE", "PART"].includes(kinds[index - 1]);
  const [next, afterNext] = kinds.slice(index + 1);
  const followsTime = kinds.slice(0, index).includes("TIME");
  const leadsToDay = next === "DAY" ||
    (["the", "this"].includes(next) && afterNext === "DAY");
  // Between a time and a day it may be a zone: `3pm AT fri` is Atlantic Time.
  if (["at", "in"].includes(word) && followsTime && leadsToDay) return false;
  return MAY_PRECEDE.get(word)?.includes(next) ?? false;
}

/** `on DAY at TIME london time` leaves `london`, and `TIME at` leaves `at`. */
export function withoutMarkersAndFillers(text: string): string {
  const words = text.split(/[ ,]/).filter(Boolean);
  const kinds = words.map((word) =>
    isMarker(word) || isFiller(word) ? word : "PLACE"
  );
  return words
    .filter((word, index) => !isMarker(word) && !addsNothing(kinds, index))
    .join(" ");
}
