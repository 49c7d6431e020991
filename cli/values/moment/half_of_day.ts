/** Refuses a time with no am or pm, where it could be twelve hours out. */
import { DAY, HOUR } from "../../time/lengths.ts";
import type { Zone } from "../../time/wall_time.ts";
import { refuse } from "../refusal.ts";
import { type Context, nearestMoment } from "./calendar.ts";
import type { Phrase } from "./phrase.ts";
import { FIRST_SURE_HOUR, refuseEitherHalf } from "./time_of_day.ts";

const HALF_DAY = DAY / 2;

/**
 * With no day, a time is taken as written only if that is the nearer of its two
 * readings: at 14:05, `until 4:30` is refused and `since 9:00` is not.
 */
export function refuseIfHalfIsUnsure(
  phrase: Phrase,
  zone: Zone,
  context: Context,
): void {
  if (!phrase.isOpenToDoubt) return;
  const inOtherHalf = { ...phrase, time: (phrase.time + HALF_DAY) % DAY };
  const written = nearestMoment(phrase, zone, context);
  // As in `until today 9:00`, typed after nine.
  if (written === undefined) {
    const worksWithPm = phrase.time < HALF_DAY &&
      nearestMoment(inOtherHalf, zone, context) !== undefined;
    if (!worksWithPm) return;
    refuse(`that morning time is past, so add pm, or use "since" to count up`);
  }
  if (phrase.day || phrase.weekday) {
    if (phrase.time < FIRST_SURE_HOUR * HOUR) refuseEitherHalf(phrase.time);
    return;
  }
  const other = nearestMoment(inOtherHalf, zone, context)!;
  const distanceTo = (time: number): number => Math.abs(time - context.now);
  if (distanceTo(other) < distanceTo(written)) refuseEitherHalf(phrase.time);
}
