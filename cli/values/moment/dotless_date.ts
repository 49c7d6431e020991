/** Tells a date that lacks its last dot, as in `15.01 18:00`, from a time. */
import { refuse } from "../refusal.ts";
import { DAY_PATTERNS, TWO_DIGIT_MONTH } from "./day.ts";
import { AM_OR_PM, PART_PATTERNS, TIME_PATTERNS } from "./time_of_day.ts";
import { extract } from "./word_patterns.ts";

/** From 1 to 23. `day.ts` reads a later day, which can be no hour. */
const DAY_OR_HOUR = /(?<day>0?[1-9]|1\d|2[0-3])/.source;

/** `15.01`, which by itself is 15 January to some and 15:01 to others. */
const DATE_OR_TIME = RegExp(
  [
    "(?<=^|[ ,])", // It starts a word,
    "(?<!\\b(?:at|in) )", // but not as in `at 17.10`.
    `${DAY_OR_HOUR}[.]${TWO_DIGIT_MONTH}`,
    "(?=$|[ ,+-]|z$)", // The word ends, or an offset follows,
    `(?!${AM_OR_PM}(?:$|[ ,+-]))`, // but not as in `5.10 pm`.
  ].join(""),
  "g",
);

/** Adds the dot where the word can only be a date. If it can be both, refuses. */
export function withDotOfDate(text: string): string {
  const matches = [...text.matchAll(DATE_OR_TIME)];
  if (matches.length === 0) return text;
  // A moment has one day, so in `tomorrow 17.05` it is the time.
  if (extract(text, DAY_PATTERNS, "DAY").value) return text;
  // It has one time too, so in `15.01 18:00` it is the date.
  const otherWords = text.replace(DATE_OR_TIME, "");
  if (extract(otherWords, TIME_PATTERNS, "TIME").value) {
    return text.replace(DATE_OR_TIME, (date) => `${date}.`);
  }
  // A part of the day needs a time, as in `7.10 in the evening`. With two such
  // words, nothing says which is the time.
  const hasPartOfDay = extract(otherWords, PART_PATTERNS, "PART").value;
  if (hasPartOfDay && matches.length === 1) return text;
  const { day, month } = matches[0].groups!;
  refuse(
    `it could be a time or a date, so use ${day}:${month}, or ${day}.${month}. with its last dot`,
  );
}
