/** The forms of a date and of a weekday. */
import { DAY } from "../time/lengths.ts";
import type { Form, Groups } from "./form.ts";
import { ifValid, refuse } from "./refusal.ts";

const MONTHS =
  "january february march april may june july august september october november december"
    .split(" ");
/** In the order of `getUTCDay`. */
export const WEEKDAYS =
  "sunday monday tuesday wednesday thursday friday saturday"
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

/** From today, the days that words may mean, as wall times and in order. */
export type Days = (today: number) => number[];

export function daysFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index * DAY);
}

/** With no year, it is the next such date, which for 29 February may be far. */
function dateOf({ year, month = "", day }: Groups): Days {
  const byName = MONTHS.findIndex((name) => name.startsWith(month)) + 1;
  const monthNumber = /^\d/.test(month) ? Number(month) : byName;
  const inYear = (year: number): Temporal.PlainDate | undefined =>
    ifValid(() => new Temporal.PlainDate(year, monthNumber, Number(day)));
  return (today) => {
    const thisYear = new Date(today).getUTCFullYear();
    const upToALeapYear = [0, 1, 2, 3, 4].map((ahead) => thisYear + ahead);
    const years = year ? [Number(year)] : upToALeapYear;
    const dates = years.map(inYear).filter((date) => date !== undefined);
    if (dates.length === 0) {
      refuse("use a day that is in the calendar, as yyyy-MM-dd");
    }
    return dates.map((date) => Date.parse(date.toString()));
  };
}

/** `25/5/2030` and `5/25/2030` have one meaning, and `5/6/2030` has two. */
function dateInEitherOrder({ first, second, year }: Groups): Days {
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

export const DAY_FORMS: Form<Days>[] = [
  // 2030-05-25, 2030/5/25
  { pattern: `${YEAR}[-/.]${MONTH_NUMBER}[-/.]${DAY_NUMBER}`, read: dateOf },
  // 25.05.2030
  { pattern: `${DAY_NUMBER}[.]${MONTH_NUMBER}[.]${YEAR}`, read: dateOf },
  // 25/5/2030, 5-25-2030
  {
    pattern: /(?<first>\d\d?)[-/](?<second>\d\d?)[-/]/.source + YEAR,
    read: dateInEitherOrder,
  },
  // 25 May, 25th of May 2030
  {
    pattern: `${DAY_NUMBER}[.]? (?:of )?${MONTH_NAME}(?:,? ${YEAR})?`,
    read: dateOf,
  },
  // May 25, 2030
  { pattern: `${MONTH_NAME} ${DAY_NUMBER}(?:,? ${YEAR})?`, read: dateOf },
  { pattern: "today", read: () => (today) => [today] },
  { pattern: "tomorrow", read: () => (today) => [today + DAY] },
];

export const WEEKDAY_FORMS: Form<number>[] = [
  {
    pattern: `next (?:${anyStartOf(WEEKDAYS)})`,
    read: () =>
      refuse(
        `"next" could mean this week or the next, so leave it out or use a date`,
      ),
  },
  {
    pattern: `(?<name>${anyStartOf(WEEKDAYS)})[.]?`,
    read: ({ name }) => WEEKDAYS.findIndex((day) => day.startsWith(name!)),
  },
];
