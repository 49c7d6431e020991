/** Parts the words of a moment into a day, a weekday, a time and a zone. */
import {
  type Day,
  DAY_FORMS,
  DAY_WORDS,
  WEEKDAY_FORMS,
  YEAR_FORMS,
} from "./day.ts";
import { MOMENT_ADVICE, take, TIME_END } from "./form.ts";
import { readsAsRange, refuseAsRange } from "./range.ts";
import { mismatch, refuse } from "./refusal.ts";
import { refuseIfSlip } from "./slips.ts";
import {
  ADD_THE_HALF,
  TIME_FORMS,
  timeByDay,
  timeByNight,
  type TimeOfDay,
} from "./time_of_day.ts";

/** The parts of a moment. A day with no time is its start. */
export interface Phrase {
  day?: Day;
  weekday?: number;
  /** Since the midnight that begins the day. */
  time: number;
  /** The words that are left, which can only name a zone. */
  zoneWords: string;
  /** Whether its year comes last, as `date` prints it. */
  isStamp: boolean;
}

/** Refuses by name what has the form of a moment, but two meanings. */
function refuseAmbiguous(word: string): void {
  if (readsAsRange(word)) refuseAsRange();
  if (/^\d\d?$/.test(word)) refuse(ADD_THE_HALF);
  if (FEW_HOURS.test(word)) {
    mismatch(
      "it could be a length or a time, so use a form such as 17:30, in 2h or 2h ago",
    );
  }
}

/** `2h`, which is two o'clock to some and two hours to others. */
export const FEW_HOURS = /^(?<hours>[1-9]|1[0-2])h$/;

/** Words that people put between the parts, which mean nothing. */
const FILLERS = ["", "at", "on", "in", "the", "this", "time"];

function withoutFillers(text: string): string {
  return text.split(/[ ,]/).filter((word) => !FILLERS.includes(word)).join(" ");
}

/** Gives a date that lacks one the year at the end of the words. */
function takeYear(
  day: Day | undefined,
  text: string,
): { day?: Day; rest: string } {
  if (day?.kind !== "date" || day.year) return { day, rest: text };
  const { value: year, rest } = take(text, YEAR_FORMS);
  return { day: { ...day, year }, rest };
}

function timeSinceMidnight(
  time: TimeOfDay | undefined,
  day: Day | undefined,
  namesDay: boolean,
): number {
  if (day?.kind === "tonight") {
    return time ? timeByNight(time) : refuse("add the time, as in 8pm tonight");
  }
  return time ? timeByDay(time, namesDay) : 0;
}

export function readPhrase(word: string): Phrase {
  refuseAmbiguous(word);
  // 2030-01-01t09:00 becomes two words.
  const withoutIsoT = word.replace(/(?<=\d)t(?=\d)/, " ");
  const date = take(withoutIsoT, DAY_FORMS);
  const weekday = take(date.rest, WEEKDAY_FORMS);
  const time = take(weekday.rest, TIME_FORMS, TIME_END);
  // Without a time of its own, `25 Dec at 2030` would more likely mean 20:30.
  const { day, rest } = time.value
    ? takeYear(date.value, time.rest)
    : { day: date.value, rest: time.rest };

  const namesDay = day !== undefined || weekday.value !== undefined;
  if (!namesDay && !time.value) {
    refuseIfSlip(word, [...DAY_WORDS, "midnight"]);
    mismatch(MOMENT_ADVICE);
  }
  if (namesDay && word.includes("midnight") && !/today|tonight/.test(word)) {
    refuse("midnight could begin or end that day, so use 0:00 or 24:00");
  }
  return {
    day,
    weekday: weekday.value,
    time: timeSinceMidnight(time.value, day, namesDay),
    zoneWords: withoutFillers(rest),
    isStamp: rest !== time.rest,
  };
}
