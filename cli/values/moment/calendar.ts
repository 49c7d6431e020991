/** Finds when a day and time next come, or last came. */
import { DAY, WEEK } from "../../time/lengths.ts";
import { dayAt, momentsOf, type Zone } from "../../time/wall_time.ts";
import { ifValid, refuse } from "../refusal.ts";
import type { CalendarDate, Day, Weekday } from "./day.ts";

/** Which side of now a moment is wanted on. Now itself is past. */
export type Side = "future" | "past";

/** When and where a moment was typed, and on which side of now it must be. */
export interface Context {
  now: number;
  /** The user's own zone. */
  home: Zone;
  side: Side;
}

/** What a moment says of the calendar. A day with no time is its start. */
export interface DayAndTime {
  day?: Day;
  weekday?: Weekday;
  /** Since the midnight that begins the day. */
  time: number;
  hasTime: boolean;
}

export function isOnSide(time: number, { now, side }: Context): boolean {
  return side === "future" ? time > now : time <= now;
}

/** From `-reach` to `reach`. */
function around(reach: number): number[] {
  return Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
}

const EVERY_MONTH = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

function daysOfDate(
  { year, month, day }: CalendarDate,
  today: number,
): number[] {
  const thisYear = new Date(today).getUTCFullYear();
  // Four years reach a 29 February.
  const years = year === undefined
    ? around(4).map((ahead) => thisYear + ahead)
    : [year];
  const months = month === undefined ? EVERY_MONTH : [month];
  const dates = years.flatMap((year) =>
    months.flatMap((month) =>
      ifValid(() => new Temporal.PlainDate(year, month, day)) ?? []
    )
  );
  if (dates.length === 0) {
    refuse("use a day that is in the calendar, as yyyy-MM-dd");
  }
  return dates.map((date) => Date.parse(date.toString()));
}

function isOnWeekday(day: number, { weekday }: DayAndTime): boolean {
  return weekday === undefined || new Date(day).getUTCDay() === weekday.index;
}

/** The days that may be meant, as wall times and in order. */
function daysOf(when: DayAndTime, today: number): number[] {
  const { day, time } = when;
  switch (day?.kind) {
    case "date":
      return daysOfDate(day, today);
    case "near":
      return [today + day.daysAhead * DAY];
    case "tonight":
      // In the small hours, the night is still yesterday's.
      return time >= DAY ? [today - DAY, today] : [today];
    case undefined:
      return around(7).map((ahead) => today + ahead * DAY).filter((day) =>
        isOnWeekday(day, when)
      );
  }
}

/** `12 Mar`, in English, which is the language that moments are read in. */
function formatDay(wall: number): string {
  // Such as `Fri, 02 Mar 2027 00:00:00 GMT`.
  const [_weekday, day, month] = new Date(wall).toUTCString().split(" ");
  return `${Number(day)} ${month}`;
}

/** `next fri` is the coming Friday to some, and the one after it to others. */
function refuseEitherWeek(nearest: number, side: Side): never {
  const other = side === "future" ? nearest + WEEK : nearest - WEEK;
  const dates = `${formatDay(nearest)} or ${formatDay(other)}`;
  refuse(`it could be ${dates}, so use one of those dates`);
}

/** No month is shorter, so `the 15th` does not come twice in less than this. */
const SHORTEST_MONTH = 4 * WEEK;

/**
 * The nearest instant on the wanted side of now that can be meant. But on
 * 25 December, `until 25 Dec` gives the midnight that began that day.
 */
export function nearestMoment(
  when: DayAndTime,
  zone: Zone,
  context: Context,
): number | undefined {
  const { now, home, side } = context;
  // `until last fri` and `since next fri` are on the wrong side of now.
  const wrongWord = side === "future" ? "last" : "next";
  if (when.weekday?.which === wrongWord) return undefined;
  // `tomorrow` is the user's own, unless that is on the wrong side of now.
  const isFromToday = when.day !== undefined && when.day.kind !== "date";
  const calendars = isFromToday ? [home, zone] : [zone];
  const lastsAllDay = side === "future" && when.day?.kind === "date" &&
    !when.hasTime;
  for (const calendar of calendars) {
    const today = dayAt(now, calendar);
    const days = daysOf(when, today);
    const moments = days
      .flatMap((day) =>
        momentsOf(day + when.time, zone).map((time) => ({ day, time }))
      )
      .filter(({ day, time }) =>
        isOnSide(time, context) || (lastsAllDay && day === today)
      );
    const nearest = side === "future" ? moments.at(0) : moments.at(-1);
    if (!nearest) continue;
    if (!isOnWeekday(nearest.day, when)) {
      // Just after Thursday 15 July, `until thu 15 July` is merely past.
      const closeDays = days.filter((day) =>
        Math.abs(day - today) <= SHORTEST_MONTH
      );
      if (closeDays.some((day) => isOnWeekday(day, when))) return undefined;
      refuse("that date is on another weekday, so leave one out");
    }
    if (when.weekday?.which) refuseEitherWeek(nearest.day, side);
    return nearest.time;
  }
  return undefined;
}
