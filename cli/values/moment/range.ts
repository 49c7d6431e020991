/** Tells a range of times, `9:00-10:00`, from a time and its offset. */
import { HOUR, MINUTE } from "../../time/lengths.ts";
import { refuse } from "../refusal.ts";
import { TIME_PATTERNS } from "./time_of_day.ts";
import { extract, type Groups } from "./word_patterns.ts";

/** `9`, `9:00`, `9:00:00`, `17h`, `17h30` or `930`. */
const NUMBER = /\d\d?(?:h|[:.h]?\d\d(?::\d\d(?:\.\d+)?)?)?/.source;
const HALF = / ?[ap]\.?m?\.?/.source;
const LIKE_TIME = `${NUMBER}(?:${HALF})?|(?:12 ?)?(?:noon|midday|midnight)`;
const SIGN = /-| - | ?[–—~] ?| to /.source;
const ISO_DATE = /\d{4}-\d\d-\d\d /.source;

/** `9:00-10:00`, `9 – 10am` or `9 to 5`, as whole words. */
const RANGE = RegExp(
  `(?<=^|[ ,])(?<date>${ISO_DATE})?(?<start>${LIKE_TIME})(?<sign>${SIGN})(?<end>${LIKE_TIME})(?=$|[ ,])`,
);

/** `05`, `0500` or `05:00`. */
const LIKE_OFFSET = /^(?<hours>\d\d):?(?<minutes>\d\d)?$/;

/** `9:00-10:00` is an hour long, but `17:00:00-05:00` is a time in New York. */
export function readsAsRange(word: string): boolean {
  const range: Groups | undefined = RANGE.exec(word)?.groups;
  if (!range) return false;
  const { date, start = "", sign, end = "" } = range;
  const offset: Groups | undefined = LIKE_OFFSET.exec(end)?.groups;
  if (sign !== "-" || !offset) return true;

  // An offset comes from a program, which also writes a date, seconds or -0500.
  const hasSeconds = /:\d\d:/.test(start);
  const lacksColon = /^\d{4}$/.test(end);
  if (date && hasSeconds) return false;
  if (!date && !hasSeconds && !lacksColon) return true;

  const startTime = extract(start, TIME_PATTERNS, "TIME").value?.time ?? 0;
  const endTime = Number(offset.hours) * HOUR +
    Number(offset.minutes ?? 0) * MINUTE;
  // `22:00-01:00` is a range past midnight: few places are at -01 or -02.
  const isRareOffset = endTime < 3 * HOUR;
  return endTime > startTime || isRareOffset;
}

export function refuseAsRange(): never {
  refuse(
    "it reads as a range, so use one time with its own am or pm, or ISO 8601 with its T for an offset",
  );
}
