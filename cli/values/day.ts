/** The forms of a date and of a weekday. */
import type { Form, Groups } from "./form.ts";
import { refuse } from "./refusal.ts";

const MONTHS =
  "january february march april may june july august september october november december"
    .split(" ");
/** In the order of `getUTCDay`. */
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday"
  .split(" ");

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

/** With no year, it is the nearest such date. */
export interface CalendarDate {
  kind: "date";
  year?: number;
  month: number;
  day: number;
}

/** A day that is told from today. */
interface NearDay {
  kind: "near";
  daysAhead: number;
}

export type Day = CalendarDate | NearDay | { kind: "tonight" };

function dateOf({ year, month = "", day }: Groups): Day {
  const byName = MONTHS.findIndex((name) => name.startsWith(month)) + 1;
  return {
    kind: "date",
    year: year ? Number(year) : undefined,
    month: /^\d/.test(month) ? Number(month) : byName,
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

const YEAR = /(?<year>\d{4})/.source;
const MONTH_NUMBER = /(?<month>\d\d?)/.source;
const MONTH_NAME = `(?<month>${anyStartOf(MONTHS)})[.]?`;
const DAY_NUMBER = /(?<day>\d\d?)(?:st|nd|rd|th)?/.source;

export const DAY_FORMS: Form<Day>[] = [
  // 2030-05-25, 2030/5/25
  { pattern: `${YEAR}[-/.]${MONTH_NUMBER}[-/.]${DAY_NUMBER}`, read: dateOf },
  // 25.05.2030, 25.5.
  { pattern: `${DAY_NUMBER}[.]${MONTH_NUMBER}[.]${YEAR}?`, read: dateOf },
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
    pattern: `${DAY_NUMBER}[.]? (?:of )?${MONTH_NAME}(?:,? ${YEAR})?`,
    read: dateOf,
  },
  // May 25, 2030, May the 25th
  {
    pattern: `${MONTH_NAME} (?:the )?${DAY_NUMBER}(?:,? ${YEAR})?`,
    read: dateOf,
  },
  // May 2030
  {
    pattern: `${MONTH_NAME},? ${YEAR}`,
    read: () => refuse("add the day, as in 1 Jan 2030"),
  },
  { pattern: "yesterday", read: () => ({ kind: "near", daysAhead: -1 }) },
  { pattern: "today", read: () => ({ kind: "near", daysAhead: 0 }) },
  { pattern: "tomorrow", read: () => ({ kind: "near", daysAhead: 1 }) },
  { pattern: "tonight", read: () => ({ kind: "tonight" }) },
];

/** A year apart from its date, as in `May 25 09:00:00 UTC 2030`. */
export const YEAR_FORMS: Form<number>[] = [
  { pattern: `${YEAR}$`, read: ({ year }) => Number(year) },
];

export const WEEKDAY_FORMS: Form<number>[] = [
  {
    pattern: `(?<which>next|last) (?:${anyStartOf(WEEKDAYS)}|weds)`,
    read: ({ which }) =>
      refuse(
        `"${which}" could mean this week or the ${which}, so leave it out or use a date`,
      ),
  },
  {
    pattern: `(?<name>${anyStartOf(WEEKDAYS)})[.]?`,
    read: ({ name }) => WEEKDAYS.findIndex((day) => day.startsWith(name!)),
  },
  { pattern: "weds[.]?", read: () => WEEKDAYS.indexOf("wednesday") },
];

/** The words for days, which a slip may be meant for. */
export const DAY_WORDS = [
  "yesterday",
  "today",
  "tonight",
  "tomorrow",
  ...WEEKDAYS,
];
