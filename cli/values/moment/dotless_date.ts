/** Tells a date that lacks its last dot, as in `15.01 18:00`, from a time. */
import { refuse } from "../refusal.ts";
import { DAY_PATTERNS } from "./day.ts";
import { PART_PATTERNS, TIME_PATTERNS } from "./time_of_day.ts";
import { extract } from "./word_patterns.ts";

/** Not the `17.10` of `at 17.10` or `in 17.10`. */
const WORD_START = /(?<=^|[ ,])(?<!\b(?:at|in) )/.source;
const DAY = /(?<day>0?[1-9]|1\d|2[0-3])/.source;
const MONTH = /(?<month>0[1-9]|1[0-2])/.source;
/** Not the `5.10` of `5.10 pm`. A zone may follow with no space. */
const WORD_END = /(?=$|[ ,+-]|z$)(?! [ap]\.?m?\.?(?:$|[ ,+-]))/.source;

/** `15.01`, which by itself is 15 January to some and 15:01 to others. */
const DATE_OR_TIME = RegExp(`${WORD_START}${DAY}[.]${MONTH}${WORD_END}`, "g");

/** Adds the dot where the word can only be a date. If it can be both, refuses. */
export function withDotOfDate(text: string): string {
  const [first, second] = text.matchAll(DATE_OR_TIME);
  // A moment has one day, so in `tomorrow 17.05` it is the time.
  if (!first || extract(text, DAY_PATTERNS, "DAY").value) return text;
  // It has one time too, so in `15.01 18:00` it is the date.
  const otherWords = text.replace(DATE_OR_TIME, "");
  if (extract(otherWords, TIME_PATTERNS, "TIME").value) {
    return text.replace(DATE_OR_TIME, (date) => `${date}.`);
  }
  // A part of the day needs a time, as in `7.10 in the evening`.
  if (!second && extract(otherWords, PART_PATTERNS, "PART").value) return text;
  const { day, month } = first.groups!;
  refuse(
    `it could be a time or a date, so use ${day}:${month}, or ${day}.${month}. with its last dot`,
  );
}
