/** The ways to write a date and a weekday. */
import { refuse } from "../refusal.ts";
import type { Groups, WordPattern } from "./word_patterns.ts";

const MONTHS = [
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december",
];
/** In the order of `getUTCDay`. */
const WEEKDAYS = [
  "sunday",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
];

/** A pattern for names, whole or cut to three letters or more. */
function anyStartOf(names: string[]): string {
  const starts: string[] = [];
  for (const name of names) {
    for (let end = 3; end <= name.length; end++) {
      starts.push(name.slice(0, end));
    }
  }
  return starts.join("|");
}

/** With no year, or no month either, it is the nearest such date. */
export interface CalendarDate {
  kind: "date";
  year?: number;
  month?: number;
  day: number;
}

/** Yesterday, today or tomorrow. */
interface NearDay {
  kind: "near";
  daysAhead: number;
}

export type Day = CalendarDate | NearDay | { kind: "tonight" };

function monthOf(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  return MONTHS.findIndex((name) => name.startsWith(text)) + 1;
}

function dateOf({ year, month, day = "1" }: Groups): Day {
  return {
    kind: "date",
    year: year ? Number(year) : undefined,
    month: month ? monthOf(month) : undefined,
    day: Number(day),
  };
}

/** `25/5` and `5/25` have one meaning, and `5/6` has two. */
function dateInEitherOrder({ first, second, year }: Groups): Day {
  const smaller = Math.min(Number(first), Number(second));
  const larger = Math.max(Number(first), Number(second));
  if (larger <= 12 && smaller !== larger) {
    refuse("the day or the month could be first, so use yyyy-MM-dd");
  }
  return dateOf({ year, month: String(smaller), day: String(larger) });
}

/** Not before 1300: in `Dec 25 1030 am`, those digits are the time. */
const YEAR = /(?!0|1[0-2])(?<year>\d{4})/.source;
/** A year after a space, a comma or both. */
const THEN_YEAR = `(?:, ?| )${YEAR}`;
const MONTH_NUMBER = /(?<month>\d\d?)/.source;
export const TWO_DIGIT_MONTH = /(?<month>0[1-9]|1[0-2])/.source;
const MONTH_NAME = `(?<month>${anyStartOf(MONTHS)})[.]?`;
const ORDINAL = "(?:st|nd|rd|th)";
const DAY_NUMBER = `(?<day>\\d\\d?)${ORDINAL}?`;
const WEEKDAY_NAME = `(?<name>${anyStartOf(WEEKDAYS)}|weds)`;

/** Between a holiday's words: `new year`, `new-year` or `new_year`. */
const GAP = "[ _-]";
const CHRISTMAS = "(?:christmas|xmas)";
const NEW_YEAR = `new${GAP}year`;
const NEW_YEARS = `${NEW_YEAR}['’]?s`;

/** `christmas eve` is first, so that it is not taken for `christmas`. */
const HOLIDAYS = [
  { name: `${CHRISTMAS}${GAP}eve`, day: "24", month: "Dec" },
  { name: `${CHRISTMAS}(?:${GAP}day)?`, day: "25", month: "Dec" },
  {
    name: `${NEW_YEARS}(?:${GAP}day)?|(?:the${GAP})?${NEW_YEAR}`,
    day: "1",
    month: "Jan",
  },
];

/** A day only by itself, or with a year: Christmas Island is a place. */
const HOLIDAY_PATTERNS = HOLIDAYS.map(
  ({ name, day, month }): WordPattern<Day> => ({
    pattern: `^(?:${name})(?:${THEN_YEAR})?$`,
    read: ({ year }) => dateOf({ year, month: month.toLowerCase(), day }),
  }),
);

/** What to type instead, for a holiday that is not read where it stands. */
export const HOLIDAY_ADVICE: WordPattern<string>[] = [
  {
    pattern: `(?:${NEW_YEAR}|${NEW_YEARS})${GAP}eve`,
    read: () =>
      `it could be that day or its midnight, so use "new year", or 31 Dec with a time`,
  },
  ...HOLIDAYS.map(({ name, day, month }): WordPattern<string> => ({
    pattern: `(?<holiday>(?:${name})(?:${THEN_YEAR})?)`,
    read({ holiday, year }) {
      const date = [day, month, year].join(" ").trim();
      return `use "${holiday}" alone, or ${date} with a time or a zone`;
    },
  })),
];

export const DAY_PATTERNS: WordPattern<Day>[] = [
  // 2030-05-25, 2030/5/25
  { pattern: `${YEAR}[-/.]${MONTH_NUMBER}[-/.]${DAY_NUMBER}`, read: dateOf },
  // 25.05.2030, 25.5.
  { pattern: `${DAY_NUMBER}[.]${MONTH_NUMBER}[.]${YEAR}?`, read: dateOf },
  // 31.12, which is too late to be a time
  { pattern: `(?<day>2[4-9]|3[01])[.]${TWO_DIGIT_MONTH}`, read: dateOf },
  // 25/5/2030, 5-25-2030
  {
    pattern: /(?<first>\d\d?)[-/](?<second>\d\d?)[-/]/.source + YEAR,
    read: dateInEitherOrder,
  },
  // 5/25
  {
    pattern: /(?<first>\d\d?)\/(?<second>\d\d?)/.source,
    read: dateInEitherOrder,
  },
  // 25-may-2030, 25may
  { pattern: `${DAY_NUMBER}[-/]?${MONTH_NAME}(?:[-/]?${YEAR})?`, read: dateOf },
  // 25 May, 25th of May 2030
  {
    pattern: `${DAY_NUMBER}[.]? (?:of )?${MONTH_NAME}(?:${THEN_YEAR})?`,
    read: dateOf,
  },
  // May 25, 2030, May the 25th
  {
    pattern: `${MONTH_NAME} (?:the )?${DAY_NUMBER}(?:${THEN_YEAR})?`,
    read: dateOf,
  },
  // May 2030
  {
    pattern: `${MONTH_NAME}${THEN_YEAR}`,
    read: () => refuse("add the day, as in 1 Jan 2030"),
  },
  // June, with no other word: Mar del Plata is a city
  { pattern: `^${MONTH_NAME}$`, read: dateOf },
  ...HOLIDAY_PATTERNS,
  // 15th, but not 2nd Tuesday
  { pattern: `(?<day>\\d\\d?)${ORDINAL}(?! ${WEEKDAY_NAME}\\b)`, read: dateOf },
  { pattern: "last(?= night)", read: () => ({ kind: "near", daysAhead: -1 }) },
  {
    pattern: "this(?= morning| afternoon| evening)",
    read: () => ({ kind: "near", daysAhead: 0 }),
  },
  { pattern: "yesterday", read: () => ({ kind: "near", daysAhead: -1 }) },
  { pattern: "today", read: () => ({ kind: "near", daysAhead: 0 }) },
  { pattern: "tomorrow", read: () => ({ kind: "near", daysAhead: 1 }) },
  { pattern: "tonight", read: () => ({ kind: "tonight" }) },
];

/** A year after the time: `May 25 09:00:00 UTC 2030`, or git's `2030 -0500`. */
export const YEAR_PATTERNS: WordPattern<number>[] = [
  { pattern: `${YEAR}(?=$| [+-]\\d{4}$)`, read: ({ year }) => Number(year) },
];

export interface Weekday {
  /** From 0 for Sunday. */
  index: number;
  /** `next` or `last`, if one came before it. */
  which?: string;
}

function weekdayOf({ which, name = "" }: Groups): Weekday {
  const start = name.slice(0, 3);
  return { index: WEEKDAYS.findIndex((day) => day.startsWith(start)), which };
}

export const WEEKDAY_PATTERNS: WordPattern<Weekday>[] = [
  // fri, next Friday
  { pattern: `(?:(?<which>next|last) )?${WEEKDAY_NAME}[.]?`, read: weekdayOf },
];

/** The names of days, for correcting typos. */
export const DAY_WORDS = [
  "yesterday",
  "today",
  "tonight",
  "tomorrow",
  ...WEEKDAYS,
];
