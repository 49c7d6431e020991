/** Reads a moment: a day, a time and a zone, in any order. */
import { HOUR, LONGEST, MINUTE } from "../time/lengths.ts";
import { dayAt, momentsOf, type Zone } from "../time/zones.ts";
import {
  DAY_FORMS,
  type Days,
  daysFrom,
  WEEKDAY_FORMS,
  WEEKDAYS,
} from "./day.ts";
import { MOMENT_ADVICE, take } from "./form.ts";
import { didYouMean, mismatch, refuse } from "./refusal.ts";
import { refuseIfSlip } from "./slips.ts";
import { readText } from "./text.ts";
import { TIME_FORMS } from "./time_of_day.ts";
import { tidy } from "./typing.ts";
import { cityNames, findZone } from "./zone.ts";

/** Anything like a time: `9`, `9:00`, `10 a.m.` or `noon`. */
const RANGE_END = /(?:\d\d?(?:[:.h]\d\d)?(?: ?[ap]\.?m?\.?)?|noon)/.source;
const RANGE_SIGN = /(?:-| - | ?[–—~] ?| to )/.source;
/** `9:00-10:00`, `9 – 10am` or `9 to 5`, as whole words. */
const RANGE = RegExp(
  `(?<=^|[ ,])${RANGE_END}${RANGE_SIGN}${RANGE_END}(?=$|[ ,])`,
);
/** The one shape that a range shares with a time and its offset. */
const DATE_TIME_OFFSET =
  /^\d{4}-\d\d-\d\d (?<time>[^-]+)-(?<offset>\d\d(?::\d\d)?)$/;

/** `9:00-10:00` is an hour long, but `17:00-05:00` is a time in New York. */
function readsAsRange(word: string): boolean {
  if (!RANGE.test(word)) return false;
  const groups = DATE_TIME_OFFSET.exec(word)?.groups;
  if (!groups) return true;
  const start = take(groups.time, TIME_FORMS).value ?? 0;
  const [hours, minutes = 0] = groups.offset.split(":").map(Number);
  // Few live under three hours west of UTC, and many ranges end by three.
  return hours * HOUR + minutes * MINUTE > start || hours < 3;
}

/** Refuses by name what has the form of a moment, but two meanings. */
function refuseAmbiguous(word: string): void {
  if (readsAsRange(word)) {
    refuse(
      "it reads as a range, so use one time, or ISO 8601 with its T for an offset",
    );
  }
  if (/^\d\d?$/.test(word)) {
    refuse("add am, pm or the minutes, as in 5pm or 17:30");
  }
  const hours = /^(?<hours>[1-9]|1[0-2])h$/.exec(word)?.groups?.hours;
  if (hours) refuse(didYouMean([`timer ${hours}h`, `until ${hours}:00`]));
}

/** Words that people put between the parts, which mean nothing. */
const FILLERS = ["", "at", "on", "in", "this", "time"];

/** What is left once the day and time are taken can only be a zone. */
function zoneIn(rest: string): Zone | undefined {
  const name = rest.split(/[ ,]/).filter((word) => !FILLERS.includes(word))
    .join(" ");
  if (name === "") return undefined;
  const zone = findZone(name);
  if (zone) return zone;
  if (/\d/.test(name)) mismatch(MOMENT_ADVICE);
  refuseIfSlip(name, ["tomorrow", ...WEEKDAYS, ...cityNames()]);
  refuse(
    "name a city in its zone, as in Mumbai=Kolkata, or use --label for a caption",
  );
}

/** The parts of a moment. It has a day, a weekday or a time. */
interface Phrase {
  days?: Days;
  weekday?: number;
  time?: number;
  zone?: Zone;
}

function readPhrase(word: string): Phrase {
  refuseAmbiguous(word);
  // 2030-01-01t09:00 becomes two words.
  const withoutIsoT = word.replace(/(?<=\d)t(?=\d)/, " ");
  const days = take(withoutIsoT, DAY_FORMS);
  const weekday = take(days.rest, WEEKDAY_FORMS);
  const time = take(weekday.rest, TIME_FORMS);
  if ([days, weekday, time].every(({ value }) => value === undefined)) {
    refuseIfSlip(word, ["tomorrow", "midnight", ...WEEKDAYS]);
    mismatch(MOMENT_ADVICE);
  }
  const namesDay = days.value !== undefined || weekday.value !== undefined;
  if (namesDay && word.includes("midnight") && !word.includes("today")) {
    refuse("midnight could begin or end that day, so use 0:00 or 24:00");
  }
  return {
    days: days.value,
    weekday: weekday.value,
    time: time.value,
    zone: zoneIn(time.rest),
  };
}

/** The first time after `now` that a phrase means. A day alone is its start. */
function nextMoment(phrase: Phrase, zone: Zone, now: number): number {
  const { days, weekday, time = 0 } = phrase;
  const isOnWeekday = (day: number): boolean =>
    weekday === undefined || new Date(day).getUTCDay() === weekday;
  const today = dayAt(now, zone);
  // Eight days, since today's weekday may mean next week's.
  const candidates = days?.(today) ?? daysFrom(today, 8).filter(isOnWeekday);
  for (const day of candidates) {
    const moment = momentsOf(day + time, zone).find((moment) => moment > now);
    if (moment === undefined) continue;
    if (!isOnWeekday(day)) {
      refuse("that date is on another weekday, so leave one out");
    }
    return moment - now <= LONGEST
      ? moment
      : refuse("use one within 9999 days");
  }
  refuse("it is past, so use a later one");
}

/** The `Mumbai=` of `15:00 Mumbai=Kolkata`. */
const ZONE_LABEL = /(?<label>[^\s=]+)=/;
/** The `+02:00` or `Z` of ISO 8601, which fixes a time but names no place. */
const BARE_OFFSET = /[\dm.] *(?:z|[+-][\d:]+)$/;

/** A moment, and the zone that it names, if any, for telling when that is. */
export function readMoment(
  text: string,
  defaultZone: Zone,
  now: number,
): { time: number; zone?: Zone } {
  const label = ZONE_LABEL.exec(text)?.groups?.label;
  const word = tidy(text.replace(ZONE_LABEL, "")).replace(/ +/g, " ");
  const phrase = readPhrase(word);
  const { zone } = phrase;
  if (label && !zone) mismatch(MOMENT_ADVICE);
  const time = nextMoment(phrase, zone ?? defaultZone, now);
  if (!zone || BARE_OFFSET.test(word)) return { time };
  return { time, zone: { ...zone, label: readText(label ?? "") } };
}
