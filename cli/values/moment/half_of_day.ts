/**
 * Which half of the day a time is in. The half of `4:30` is unsure. The other
 * words of the moment may settle it, and then the present time may. If neither
 * does, it is refused, since it could be twelve hours out.
 */
import { formatWall } from "../../time/format.ts";
import { DAY, HOUR, MINUTE } from "../../time/lengths.ts";
import type { Zone } from "../../time/wall_time.ts";
import { ifReadable, refuse } from "../refusal.ts";
import { type Context, type DayAndTime, nearestMoment } from "./calendar.ts";
import { type PartOfDay, PARTS_OF_DAY, type TimeOfDay } from "./time_of_day.ts";

const HALF_DAY = DAY / 2;

/** With a day, few plan for an earlier hour, so 1 to 6 may well mean pm. */
const EARLIEST_PLAN = 7 * HOUR;

// ── Refusals ──

/** `4:30am`, `4:30:15pm`. */
function withAmOrPm(time: number): string {
  const digits = formatWall(time, time % MINUTE === 0 ? "h:mm" : "h:mm:ss");
  return digits + (time < HALF_DAY ? "am" : "pm");
}

/** `04:30`, `16:30` or `10h30`. Nothing marks `10:30:15` as counting to 24. */
function countedTo24(time: number): string | undefined {
  const hasSeconds = time % MINUTE !== 0;
  const digits = formatWall(time, hasSeconds ? "HH:mm:ss" : "HH:mm");
  // From 10:00 to 12:59, both ways of counting write the same digits.
  const needsLetterH = time >= 10 * HOUR && time < 13 * HOUR;
  if (!needsLetterH) return digits;
  return hasSeconds ? undefined : digits.replace(":", "h");
}

/** `4:30pm (16:30)`. */
function inBothSpellings(time: number): string {
  return `${withAmOrPm(time)} (${countedTo24(time)})`;
}

function refuseEitherHalf(time: number): never {
  const cause = "it could be either half of the day";
  if (time === HALF_DAY) refuse(`${cause}, so use noon or midnight`);
  const morning = time % HALF_DAY;
  const readings = [morning, morning + HALF_DAY];
  const spell = readings.every(countedTo24) ? inBothSpellings : withAmOrPm;
  refuse(`${cause}, so use ${readings.map(spell).join(" or ")}`);
}

function refusePastMorning(time: number): never {
  const pm = inBothSpellings(time + HALF_DAY);
  refuse(
    `that morning time is past, so add pm, as in ${pm}, or use "since" or a later date`,
  );
}

/** Says what an hour alone lacks. For `5`, minutes would not be enough. */
export function refuseBareHour(hour: number, part?: PartOfDay): never {
  if (hour < 1 || hour > 12) refuse(`add the minutes, as in ${hour}:00`);
  if (!part) refuse(`add am or pm, as in ${hour}am or ${hour}pm`);
  const { time } = settleHalfByWords({ time: hour * HOUR }, { part });
  const half = time % DAY < HALF_DAY ? "am" : "pm";
  refuse(`add ${half}, as in ${hour}${half}`);
}

// ── What the words settle ──

/** What a moment's other words say about its time. */
interface Clues {
  part?: PartOfDay;
  namesDay?: boolean;
  isTimestampOrIso?: boolean;
  zoneWords?: string;
}

/** From 1:00 to 12:59, with no am or pm. */
function fitsEitherHalf({ time, hasAmOrPm }: TimeOfDay): boolean {
  return !hasAmOrPm && time >= HOUR && time < 13 * HOUR;
}

/** Only those who count to 24 write `09:05`, `9h05` or `9:05 UTC`. */
function countsTo24(written: TimeOfDay, clues: Clues): boolean {
  const isInUtc = clues.zoneWords === "utc" || clues.zoneWords === "z";
  return written.hasLeadingZero || written.hasLetterH ||
    clues.isTimestampOrIso || isInUtc;
}

/** What a time may mean, in order: 8:30 is 08:30 or 20:30. */
function readingsOf(written: TimeOfDay, part: PartOfDay): number[] {
  const { time } = written;
  // At night, 3:30 is in the small hours and 5:30 in the evening.
  const isInSmallHours = part === "night" && time < 5 * HOUR;
  if (!fitsEitherHalf(written) || isInSmallHours) return [time, time + DAY];
  const morning = time % HALF_DAY;
  return [morning, morning + HALF_DAY, morning + DAY];
}

/** Since midnight: 7 in the evening is 19:00, and 1am at night is 25:00. */
function timeInPart(written: TimeOfDay, part: PartOfDay): number {
  const { from, until } = PARTS_OF_DAY[part];
  const isInPart = (time: number): boolean =>
    time >= from * HOUR && time <= until * HOUR;
  const where = part === "night" ? "at night" : `in the ${part}`;
  return readingsOf(written, part).find(isInPart) ??
    refuse(`that time is not ${where}, so leave one out`);
}

/** The time since midnight, and whether the words leave its half unsure. */
export function settleHalfByWords(
  written: TimeOfDay,
  clues: Clues,
): { time: number; isHalfUnsure: boolean } {
  const { time, isBareHour } = written;
  const { part, namesDay } = clues;
  const isHalfUnsure = fitsEitherHalf(written) && !countsTo24(written, clues);
  if (part) {
    // `4:30 tonight` is the late afternoon to some, and before dawn to others.
    const isFourAtNight = part === "night" && Math.floor(time / HOUR) === 4;
    if (isHalfUnsure && isFourAtNight) refuseEitherHalf(time);
    return { time: timeInPart(written, part), isHalfUnsure: false };
  }
  // `tomorrow at 9` is in the morning. `tomorrow at 3` and `at 9` may not be.
  const isLikelyAsWritten = namesDay && time >= EARLIEST_PLAN;
  if (isHalfUnsure && isBareHour && !isLikelyAsWritten) {
    refuseBareHour(time / HOUR);
  }
  return { time, isHalfUnsure };
}

// ── What the present time settles ──

function inOtherHalf(when: DayAndTime): DayAndTime {
  return { ...when, time: (when.time + HALF_DAY) % DAY };
}

/** At 14:05, `until 4:30` is refused and `since 9:00` is not. */
function settleWithNoDay(when: DayAndTime, zone: Zone, context: Context): void {
  const distanceTo = (reading: DayAndTime): number =>
    Math.abs(nearestMoment(reading, zone, context)! - context.now);
  if (distanceTo(inOtherHalf(when)) < distanceTo(when)) {
    refuseEitherHalf(when.time);
  }
}

function settleWithDay(when: DayAndTime, zone: Zone, context: Context): void {
  const asWritten = nearestMoment(when, zone, context);
  // This may fall on another date, and be refused for that date's weekday.
  const other = ifReadable(() =>
    nearestMoment(inOtherHalf(when), zone, context)
  );
  const isTooEarlyToTrust = asWritten !== undefined &&
    when.time < EARLIEST_PLAN;
  if (context.side === "past") {
    // In the morning, the pm of `since today 5:15` is yet to come.
    if (isTooEarlyToTrust && other !== undefined) refuseEitherHalf(when.time);
    return;
  }
  if (isTooEarlyToTrust) refuseEitherHalf(when.time);
  if (other === undefined) return;
  // On Thursday at 14:05, 7:30am is past for `today`, and a week off for `thu`.
  if (asWritten === undefined || asWritten > other + DAY) {
    refusePastMorning(when.time);
  }
}

/** Lets a time whose half is unsure stand as written, or else refuses it. */
export function settleHalfByNow(
  when: DayAndTime,
  zone: Zone,
  context: Context,
): void {
  if (when.day || when.weekday) settleWithDay(when, zone, context);
  else settleWithNoDay(when, zone, context);
}
