/** Splits the words of a moment into a day, a weekday, a time and a zone. */
import { refuse, refuseOrSuggestCommand } from "../refusal.ts";
import type { DayAndTime } from "./calendar.ts";
import {
  type Day,
  DAY_PATTERNS,
  WEEKDAY_PATTERNS,
  YEAR_PATTERNS,
} from "./day.ts";
import { withDotOfDate } from "./dotless_date.ts";
import { withoutMarkersAndFillers } from "./fillers.ts";
import { refuseBareHour, settleHalfByWords } from "./half_of_day.ts";
import { refuseIfHoliday } from "./leftover_words.ts";
import { lowerCaseExceptRegions } from "./letter_case.ts";
import { readsAsRange, refuseAsRange } from "./range.ts";
import { PART_PATTERNS, TIME_PATTERNS } from "./time_of_day.ts";
import { extract, wordsOf } from "./word_patterns.ts";

/** The parts of a moment. */
export interface Phrase extends DayAndTime {
  /** Whether its time could be am or pm, as in `fri 5:30`. */
  isHalfUnsure: boolean;
  /** The words that are left, which can only name a zone. */
  zoneWords: string;
  /** Whether it has neither a day nor a time. */
  isEmpty: boolean;
  /** Whether it has a year and seconds. */
  isTimestamp: boolean;
  /** Whether it is a timestamp in a form that only programs write. */
  isPrinted: boolean;
}

/** `2h`, which is two o'clock to some and two hours to others. */
export const FEW_HOURS = /^(?<hours>[1-9]|1[0-2])h$/;

/** Refuses what has two meanings: `9:00-10:00` or `2h`. */
function refuseIfAmbiguous(word: string): void {
  if (readsAsRange(word)) refuseAsRange();
  if (FEW_HOURS.test(word)) {
    refuseOrSuggestCommand(
      "it could be a length or a time, so use a form such as 17:30, in 2h or 2h ago",
    );
  }
}

function isHour(word: string): boolean {
  return /^\d\d?$/.test(word) && Number(word) <= 24;
}

/** Gives a date that lacks one the year at the end of the words. */
function extractYear(
  day: Day | undefined,
  text: string,
): { day?: Day; rest: string } {
  if (day?.kind !== "date" || day.year || !day.month) {
    return { day, rest: text };
  }
  const { value: year, rest } = extract(text, YEAR_PATTERNS, "YEAR");
  return { day: { ...day, year }, rest };
}

/** Refuses `Jan 15 1530`, whose year is too early and may be meant as a time. */
function refuseIfYearIsLikeTime(year: number, text: string): void {
  const digits = String(year);
  const [hours, minutes] = [digits.slice(0, 2), digits.slice(2)];
  // The year of `1530-01-15` is no word of its own, so it is no time.
  const isOwnWord = wordsOf(text).includes(digits);
  if (year < 1970 && Number(minutes) < 60 && isOwnWord) {
    refuse(
      `${year} was taken for a year, so use one from 1970 on, or ${hours}:${minutes} for a time`,
    );
  }
}

const START_OF_DAY = { time: 0, isHalfUnsure: false };

/** What marks a time as ISO 8601: the `T` before it, or the zone joined to it. */
const ISO_T = /(?<=\d)t(?=\d)/;
const ISO_ZONE = /(?:^| )\d\d:[\d:.]+(?:z|[+-]\d\d(?::?\d\d)?)$/;

/** As in the output of `date`, git, systemd, mail and JavaScript. */
const SHORT_WEEKDAY_FIRST = /^(?:sun|mon|tue|wed|thu|fri|sat)[ ,]/;
/** The `2027 gmt` of openssl's `Apr 30 12:26:11 2027 GMT`. */
const YEAR_THEN_GMT = /(?<=\d:\d\d:\d\d )(?<year>\d{4}) gmt$/;

/** `typed` has ASCII's digits and single spaces, but its own letter case. */
export function readPhrase(typed: string): Phrase {
  const word = lowerCaseExceptRegions(typed);
  refuseIfAmbiguous(word);
  // 2030-01-01t09:00 becomes two words.
  const withoutIsoT = word.replace(ISO_T, " ");
  // `2027 gmt` becomes `gmt 2027`, the order in which `date` prints them.
  const withYearLast = withoutIsoT.replace(YEAR_THEN_GMT, "gmt $<year>");
  const date = extract(withDotOfDate(withYearLast), DAY_PATTERNS, "DAY");
  const weekday = extract(date.rest, WEEKDAY_PATTERNS, "DAY");
  const part = date.value?.kind === "tonight"
    ? { value: "night" as const, rest: weekday.rest }
    : extract(weekday.rest, PART_PATTERNS, "PART");
  const time = extract(part.rest, TIME_PATTERNS, "TIME");
  // Without a time of its own, `25 Dec at 2030` would more likely mean 20:30.
  const { day, rest } = time.value
    ? extractYear(date.value, time.rest)
    : { day: date.value, rest: time.rest };
  const zoneWords = withoutMarkersAndFillers(rest, typed);
  const namesDay = day !== undefined || weekday.value !== undefined;
  // Adding a time to `christmas morning` would not mend it.
  if (part.value && !time.value && !namesDay) refuseIfHoliday(zoneWords);
  // A number is an hour only if it is alone, or goes with a part of the day.
  const candidates = part.value ? zoneWords.split(" ") : [zoneWords];
  const hour = candidates.find(isHour);
  if (hour && !time.value) refuseBareHour(Number(hour), part.value);

  const hasSureMidnight = /today|tonight|evening/.test(word) ||
    part.value === "night";
  if (namesDay && word.includes("midnight") && !hasSureMidnight) {
    refuse("midnight could begin or end that day, so use 0:00 or 24:00");
  }
  if (day && weekday.value?.which) {
    refuse(
      `"${weekday.value.which}" cannot go with another day, so leave one out`,
    );
  }
  const year = day?.kind === "date" ? day.year : undefined;
  if (year && !time.value) refuseIfYearIsLikeTime(year, word);
  const isTimestamp = year !== undefined && Boolean(time.value?.hasSeconds);
  const looksPrinted = SHORT_WEEKDAY_FIRST.test(word) ||
    YEAR_THEN_GMT.test(word) || Boolean(time.value?.hasPrintedFraction);
  if (part.value && !time.value) {
    refuse("add the time, as in 9am this morning or 8pm tonight");
  }
  const clues = {
    part: part.value,
    namesDay,
    isTimestampOrIso: isTimestamp || ISO_T.test(word) || ISO_ZONE.test(word),
    zoneWords,
  };
  const settled = time.value
    ? settleHalfByWords(time.value, clues)
    : START_OF_DAY;
  return {
    day,
    weekday: weekday.value,
    time: settled.time,
    isHalfUnsure: settled.isHalfUnsure,
    hasTime: time.value !== undefined,
    zoneWords,
    isEmpty: !namesDay && !time.value,
    isTimestamp,
    isPrinted: isTimestamp && looksPrinted,
  };
}
