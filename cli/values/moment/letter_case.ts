/** Puts a moment in lower case, except where its capitals have a meaning. */
import { isCity, MOST_WORDS_OF_CITY } from "../place/find_place.ts";
import { wordsOf } from "./word_patterns.ts";

/** Small words that are also regions: Ontario, and India or Indiana. */
export const REGION_WORDS = ["ON", "IN"];

/** True for `5pm New York` and `London,`, but not for `Portland, Maine`. */
function endsWithCity(text: string): boolean {
  const lastPart = text.replace(/, *$/, "").split(",").at(-1)!;
  const words = wordsOf(lastPart).slice(-MOST_WORDS_OF_CITY);
  return words.some((_, start) => isCity(words.slice(start).join("_")));
}

/** Only the `ON` of `London ON` stays in capitals, so that it is no filler. */
export function lowerCaseExceptRegions(typed: string): string {
  return typed.replace(/[^ ,]+/g, (word, index) => {
    const isRegion = REGION_WORDS.includes(word) &&
      endsWithCity(typed.slice(0, index));
    return isRegion ? word : word.toLowerCase();
  });
}
