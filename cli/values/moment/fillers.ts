/** Drops the small words of a moment, each only where it adds no meaning. */
import { MARKERS, wordsOf } from "./word_patterns.ts";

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
  return MARKERS.some((marker) => marker === word);
}

function kindOf(word: string): string {
  return isMarker(word) || isFiller(word) ? word : "PLACE";
}

/** Drops it from `noon time` and `fri London time`, but not `this time fri`. */
function withoutTheWordTime(words: string[]): string[] {
  const kinds = words.map(kindOf);
  const hasTimeOfDay = kinds.includes("TIME");
  return words.filter((word, index) => {
    const addsNothing = hasTimeOfDay || kinds[index - 1] === "PLACE";
    return !(word === "time" && addsNothing);
  });
}

/** In capitals between a time and a day, `AT` may be Atlantic Time. */
function mayBeZone(kinds: string[], index: number, typed: string): boolean {
  const word = kinds[index];
  if (word !== "at" && word !== "in") return false;
  const [next, afterNext] = kinds.slice(index + 1);
  const followsTime = kinds.slice(0, index).includes("TIME");
  const leadsToDay = next === "DAY" ||
    (["the", "this"].includes(next) && afterNext === "DAY");
  const isInCapitals = wordsOf(typed).includes(word.toUpperCase());
  return followsTime && leadsToDay && isInCapitals;
}

/** `on DAY at TIME london time` leaves `london`, and `TIME at` leaves `at`. */
export function withoutMarkersAndFillers(
  marked: string,
  typed: string,
): string {
  const words = withoutTheWordTime(wordsOf(marked));
  const kinds = words.map(kindOf);
  const addsNothing = (word: string, index: number): boolean => {
    const isInItsPlace = MAY_PRECEDE.get(word)?.includes(kinds[index + 1]);
    return Boolean(isInItsPlace) && !mayBeZone(kinds, index, typed);
  };
  return words
    .filter((word, index) => !isMarker(word) && !addsNothing(word, index))
    .join(" ")
    .toLowerCase();
}
