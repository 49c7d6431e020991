/** Puts a moment in lower case, except where its capitals have a meaning. */
import { isCity, MOST_WORDS_OF_CITY } from "../place.ts";
import { wordsOf } from "./word_patterns.ts";

/** Small words that are also regions: Austria, India or Indiana, Ontario. */
const SMALL_REGIONS = ["AT", "IN", "ON"];

function endsWithCityAndComma(text: string): boolean {
  const beforeComma = /(?<words>[^,]*), *$/.exec(text)?.groups?.words ?? "";
  const words = wordsOf(beforeComma).slice(-MOST_WORDS_OF_CITY);
  return words.some((_, start) => isCity(words.slice(start).join("_")));
}

/** Only the `ON` of `London, ON` stays in capitals, so that it is no filler. */
export function lowerCaseExceptRegions(typed: string): string {
  return typed.replace(/[^ ,]+/g, (word, index) => {
    const isRegion = SMALL_REGIONS.includes(word) &&
      endsWithCityAndComma(typed.slice(0, index));
    return isRegion ? word : word.toLowerCase();
  });
}
