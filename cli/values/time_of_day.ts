/** The forms of a time of day. */
import { DAY, HOUR, MINUTE, SECOND } from "../time/lengths.ts";
import { type Form, type Groups, MOMENT_ADVICE } from "./form.ts";
import { refuse } from "./refusal.ts";
import { decimalOf } from "./typing.ts";

/** The time since midnight, which for 24:00 is a whole day. */
function timeOf({ hour, minute = "0", second = "0", half }: Groups): number {
  let hours = Number(hour);
  if (half && (hours < 1 || hours > 12)) refuse(MOMENT_ADVICE);
  if (half) hours = half === "p" ? hours % 12 + 12 : hours % 12;
  const time = hours * HOUR + Number(minute) * MINUTE +
    Math.round(decimalOf(second) * SECOND);
  return time <= DAY ? time : refuse(MOMENT_ADVICE);
}

const HOURS = /(?<hour>\d\d?)/.source;
const MINUTES = /(?<minute>[0-5]\d)/.source;
const SECONDS = /(?<second>[0-5]\d(?:[.,]\d+)?)/.source;
const AM_OR_PM = / *(?<half>[ap])\.?m?\.?/.source;

export const TIME_FORMS: Form<number>[] = [
  // 17:30, 17:30:15, 5:30 p.m.
  {
    pattern: `${HOURS}:${MINUTES}(?::${SECONDS})?(?:${AM_OR_PM})?`,
    read: timeOf,
  },
  // 17.30, 17h30, 5.30pm
  { pattern: `${HOURS}[.h]${MINUTES}(?:${AM_OR_PM})?`, read: timeOf },
  // 5pm
  { pattern: HOURS + AM_OR_PM, read: timeOf },
  // 17h, but not 48h, which can only be a duration
  { pattern: /(?<hour>[01]?\d|2[0-4])h/.source, read: timeOf },
  { pattern: "(?:12 )?(?:noon|midday)", read: () => 12 * HOUR },
  { pattern: "(?:12 )?midnight", read: () => DAY },
];
