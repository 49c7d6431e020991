/** Puts a moment in lower case, except where its capitals have a meaning. */
import {
  citiesNamed,
  isCity,
  MOST_WORDS_OF_CITY,
} from "../place/find_place.ts";
import { zoneInRegion } from "../place/region.ts";
import { DAY_PATTERNS, WEEKDAY_PATTERNS } from "./day.ts";
import { wordsOf } from "./word_patterns.ts";

const ANY_DAY = [...DAY_PATTERNS, ...WEEKDAY_PATTERNS]
  .map(({ pattern }) => pattern).join("|");

/**
 * Small words that are also regions: Austria, India or Indiana, and Ontario.
 * Each has what follows it as a small word: a time, `the`, or a day.
 */
const SMALL_WORDS = new Map([
  ["AT", /^ (?:\d|noon|midday|midnight|night)/],
  ["IN", /^ the /],
  ["ON", RegExp(`^ (?:the |this )?(?:${ANY_DAY})`)],
]);

/** The city that a text ends with, if a comma follows it. */
function cityBeforeComma(text: string): string | undefined {
  const beforeComma = /(?<words>[^,]*), *$/.exec(text)?.groups?.words ?? "";
  const words = wordsOf(beforeComma).slice(-MOST_WORDS_OF_CITY);
  return words.map((_, start) => words.slice(start).join("_")).find(isCity);
}

/** `Kingston, ON` is another city than `Kingston`. `Toronto, ON` is not. */
function picksAnotherCity(city: string, region: string): boolean {
  const zone = zoneInRegion(`${city}_${region}`);
  return zone !== undefined && zone.id !== citiesNamed(city)[0].id;
}

function isRegion(word: string, before: string, after: string): boolean {
  const follower = SMALL_WORDS.get(word);
  if (!follower) return false;
  const city = cityBeforeComma(before);
  if (!city) return false;
  // In `TOKYO, AT 9:05`, capitals say nothing, so the next word decides.
  const isAllCapitals = !/\p{Ll}/u.test(before + after);
  const isSmallWord = isAllCapitals && follower.test(after.toLowerCase());
  return !isSmallWord || picksAnotherCity(city, word);
}

/** Only the `ON` of `London, ON` stays in capitals, so that it is no filler. */
export function lowerCaseExceptRegions(typed: string): string {
  return typed.replace(/[^ ,]+/g, (word, index) => {
    const before = typed.slice(0, index);
    const after = typed.slice(index + word.length);
    return isRegion(word, before, after) ? word : word.toLowerCase();
  });
}
