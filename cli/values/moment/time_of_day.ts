/** The ways to write a time of day. */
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
  /** As in `09:05`. */
  hasLeadingZero?: boolean;
  /** As in `9h05`. */
  hasLetterH?: boolean;
  /** Whether it is only a number, as in `at 9`. */
  isBareHour?: boolean;
  hasSeconds?: boolean;
  /** As in a log's `14:00:00.123`, but not a deadline's `23:59:59.999`. */
  hasPrintedFraction?: boolean;
}

/** The one fraction of a second that people write, for a deadline. */
const END_OF_HOUR = /^59:59[.,]9+$/;

function timeOf(groups: Groups): TimeOfDay {
  const { hour = "", minute = "0", second, half, letterH } = groups;
  let hours = Number(hour);
  if (half && (hours < 1 || hours > 12)) refuse(MOMENT_ADVICE);
  if (half) hours = half === "p" ? hours % 12 + 12 : hours % 12;
  const time = hours * HOUR + Number(minute) * MINUTE +
    Math.round(decimalOf(second ?? "0") * SECOND);
  if (time > DAY) refuse(MOMENT_ADVICE);
  return {
    time,
    hasAmOrPm: Boolean(half),
    hasLeadingZero: hour.startsWith("0"),
    hasLetterH: Boolean(letterH),
    hasSeconds: Boolean(second),
    hasPrintedFraction: /[.,]/.test(second ?? "") &&
      !END_OF_HOUR.test(`${minute}:${second}`),
  };
}

const HOURS = /(?<hour>\d\d?)/.source;
const MINUTES = /(?<minute>[0-5]\d)/.source;
const SECONDS = /(?<second>[0-5]\d(?:[.,]\d+)?)/.source;
const LETTER_H = /(?<letterH>h)/.source;
export const AM_OR_PM = / *(?<half>[ap])\.?m?\.?/.source;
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

/** In hours since midnight. A night runs into the next day. */
export const PARTS_OF_DAY = {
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
