/** Drops the small words of a moment, each only where it adds no meaning. */
import { isCity } from "../place.ts";
import { MARKERS } from "./word_patterns.ts";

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

/** Small words that are also regions: Austria, India or Indiana, Ontario. */
const SMALL_REGIONS = ["AT", "IN", "ON"];

/** `Ho Chi Minh City` has this many. */
const MOST_WORDS_OF_CITY = 4;

function endsWithCityAndComma(text: string): boolean {
  const beforeComma = /(?<words>[^,]*), *$/.exec(text)?.groups?.words ?? "";
  const words = wordsOf(beforeComma).slice(-MOST_WORDS_OF_CITY);
  return words.some((_, start) => isCity(words.slice(start).join("_")));
}

/** Only the `ON` of `London, ON` stays in capitals, so that it is no filler. */
export function inLowerCaseButRegions(typed: string): string {
  return typed.replace(/[^ ,]+/g, (word, index) => {
    const isRegion = SMALL_REGIONS.includes(word) &&
      endsWithCityAndComma(typed.slice(0, index));
    return isRegion ? word : word.toLowerCase();
  });
}

function wordsOf(text: string): string[] {
  return text.split(/[ ,]/).filter(Boolean);
}

function isMarker(word: string): boolean {
  return MARKERS.some((marker) => marker === word);
}

function kindOf(word: string): string {
  return isMarker(word) || isFiller(word) ? word : "PLACE";
}

/** `noon time` and `fri London time` lose it, but not `this time tomorrow`. */
function withoutTheWordTime(words: string[]): string[] {
  const kinds = words.map(kindOf);
  return words.filter((word, index) => {
    if (word !== "time") return true;
    return !kinds.includes("TIME") && kinds[index - 1] !== "PLACE";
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
