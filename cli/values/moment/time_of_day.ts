/** The ways to write a time of day. */
import { formatWall } from "../../time/format.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../time/lengths.ts";
import { decimalOf } from "../normalize.ts";
import { refuse } from "../refusal.ts";
import {
  type Groups,
  MOMENT_ADVICE,
  type WordPattern,
} from "./word_patterns.ts";

export interface TimeOfDay {
  /** Since midnight, which for 24:00 is a whole day. */
  time: number;
  /** Whether it has am or pm, or is noon or midnight. */
  hasAmOrPm?: boolean;
  /** Whether it could be am or pm: `5:30` and `12:00`, but not `05:30`. */
  isOpenToDoubt?: boolean;
  /** Whether it is only a number, as in `at 9`. */
  isBareHour?: boolean;
  hasSeconds?: boolean;
}

function timeOf(groups: Groups): TimeOfDay {
  const { hour = "", minute = "0", second, half, letterH } = groups;
  let hours = Number(hour);
  if (half && (hours < 1 || hours > 12)) refuse(MOMENT_ADVICE);
  if (half) hours = half === "p" ? hours % 12 + 12 : hours % 12;
  const time = hours * HOUR + Number(minute) * MINUTE +
    Math.round(decimalOf(second ?? "0") * SECOND);
  if (time > DAY) refuse(MOMENT_ADVICE);
  const hasAmOrPm = Boolean(half);
  // Only those who count to 24 write `09:05` or `9h05`.
  const isOf24Hours = hour.startsWith("0") || letterH !== undefined;
  const isOpenToDoubt = !hasAmOrPm && !isOf24Hours && hours <= 12;
  return { time, hasAmOrPm, isOpenToDoubt, hasSeconds: Boolean(second) };
}

const HOURS = /(?<hour>\d\d?)/.source;
const MINUTES = /(?<minute>[0-5]\d)/.source;
const SECONDS = /(?<second>[0-5]\d(?:[.,]\d+)?)/.source;
const LETTER_H = /(?<letterH>h)/.source;
const AM_OR_PM = / *(?<half>[ap])\.?m?\.?/.source;
/** What may stand before `noon` and `midnight`. */
const TWELVE = /(?:12(?:[:.]00)? ?)?/.source;

export const TIME_PATTERNS: WordPattern<TimeOfDay>[] = [
  // `in 2h` beside other words, or `in 2:30`, which could be hours or minutes
  {
    pattern: /in \d\d?(?:h|[.:h]\d\d(?::\d\d)?)(?! [ap]\.?m)/.source,
    read: () =>
      refuse(
        `use "in" with only a length with units, as in "in 2h30m", or "at" with a time`,
      ),
  },
  {
    pattern: `${TWELVE}(?:noon|midday)`,
    read: () => ({ time: 12 * HOUR, hasAmOrPm: true }),
  },
  {
    pattern: `${TWELVE}midnight`,
    read: () => ({ time: DAY, hasAmOrPm: true }),
  },
  // 17:30, 17:30:15, 5:30 p.m.
  {
    pattern: `${HOURS}:${MINUTES}(?::${SECONDS})?(?:${AM_OR_PM})?`,
    read: timeOf,
  },
  // 17.30, 17h30, 5.30pm
  {
    pattern: `${HOURS}(?:[.]|${LETTER_H})${MINUTES}(?:${AM_OR_PM})?`,
    read: timeOf,
  },
  // 5pm, 930am
  { pattern: `${HOURS}${MINUTES}?${AM_OR_PM}`, read: timeOf },
  // 17h, but not 48h, which can only be a duration
  { pattern: /(?<hour>[01]?\d|2[0-4])/.source + LETTER_H, read: timeOf },
  // at 9
  {
    pattern: `at ${HOURS}`,
    read: (groups) => ({ ...timeOf(groups), isBareHour: true }),
  },
];

/** Refuses a time that is open to doubt, and names both of its readings. */
export function refuseEitherHalf(time: number): never {
  const cause = "it could be either half of the day";
  if (time === 12 * HOUR) refuse(`${cause}, so use noon or midnight`);
  const digits = formatWall(time, time % MINUTE === 0 ? "h:mm" : "h:mm:ss");
  refuse(`${cause}, so use ${digits}am or ${digits}pm`);
}

/** Says what an hour alone lacks. For `5`, minutes would not be enough. */
export function refuseBareHour(hour: number, part?: PartOfDay): never {
  if (hour < 1 || hour > 12) refuse(`add the minutes, as in ${hour}:00`);
  if (!part) refuse(`add am or pm, as in ${hour}am or ${hour}pm`);
  const time = timeInPart({ time: hour * HOUR, isOpenToDoubt: true }, part);
  const half = time % DAY < 12 * HOUR ? "am" : "pm";
  refuse(`add ${half}, as in ${hour}${half}`);
}

/** With a day, few plan for an earlier hour, so 1 to 6 may well mean pm. */
export const FIRST_SURE_HOUR = 7;

/** `tomorrow at 9` is in the morning. `tomorrow at 3` and `at 9` may not be. */
export function timeByDay(
  { time, isBareHour }: TimeOfDay,
  namesDay: boolean,
): number {
  const firstSureHour = namesDay ? FIRST_SURE_HOUR : 13;
  return isBareHour && time < firstSureHour * HOUR
    ? refuseBareHour(time / HOUR)
    : time;
}

/** In hours since midnight. A night runs into the next day. */
const PARTS_OF_DAY = {
  morning: { from: 0, until: 12 },
  afternoon: { from: 12, until: 19 },
  evening: { from: 16, until: 24 },
  night: { from: 16, until: 30 },
};

export type PartOfDay = keyof typeof PARTS_OF_DAY;

const ANY_PART = Object.keys(PARTS_OF_DAY).join("|");

export const PART_PATTERNS: WordPattern<PartOfDay>[] = [{
  pattern: `(?<part>${ANY_PART})`,
  read: ({ part }) => part as PartOfDay,
}];

/** What a time may mean, in order: 8:30 is 08:30 or 20:30. */
function candidatesOf(
  { time, hasAmOrPm }: TimeOfDay,
  part: PartOfDay,
): number[] {
  const isSure = hasAmOrPm || time < HOUR || time >= 13 * HOUR;
  // At night, 3:30 is in the small hours and 5:30 in the evening.
  if (isSure || (part === "night" && time < 5 * HOUR)) {
    return [time, time + DAY];
  }
  const am = time % (12 * HOUR);
  return [am, am + 12 * HOUR, am + DAY];
}

/** Since midnight: 7 in the evening is 19:00, and 1am at night is 25:00. */
export function timeInPart(time: TimeOfDay, part: PartOfDay): number {
  // `4:30 tonight` is the late afternoon to some, and before dawn to others.
  const isFourAtNight = part === "night" && Math.floor(time.time / HOUR) === 4;
  if (isFourAtNight && time.isOpenToDoubt) refuseEitherHalf(time.time);
  const { from, until } = PARTS_OF_DAY[part];
  const isInPart = (time: number): boolean =>
    time >= from * HOUR && time <= until * HOUR;
  const where = part === "night" ? "at night" : `in the ${part}`;
  return candidatesOf(time, part).find(isInPart) ??
    refuse(`that time is not ${where}, so leave one out`);
}
