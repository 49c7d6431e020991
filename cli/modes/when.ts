/** Tells in words when something happens. */
import { formatWall } from "../time/format.ts";
import { dayAt, daysAfter, LOCAL, wallAt, type Zone } from "../time/zones.ts";
import { nameInView, timeOfDay, type View } from "./view.ts";
import { joinTexts } from "./wording.ts";

const NEAR_DAYS = new Map([[-1, "yesterday"], [0, "today"], [1, "tomorrow"]]);

/** A time in words. A day that is not near is a date in `time` instead. */
interface When {
  /** `yesterday`, `today` or `tomorrow`. */
  day?: string;
  /** `at 17:30:00`, `at 3:30 AM` or `at 2030-01-01 09:00:00`. */
  time: string;
}

function whenIs(
  time: number,
  seenAt: number,
  zone: Zone,
  view: View,
): When {
  const wall = wallAt(time, zone);
  const day = NEAR_DAYS.get(daysAfter(dayAt(seenAt, zone), wall));
  const date = day ? "" : formatWall(wall, "yyyy-MM-dd");
  const { digits, suffix } = timeOfDay(wall, view);
  return { day, time: joinTexts(["at", date, digits.trim(), suffix]) };
}

/**
 * A time in a zone and, if that is not the local one, a caption with it here.
 */
export interface Told {
  there: string;
  here?: string;
}

export function tellWhen(
  time: number,
  seenAt: number,
  zone: Zone,
  view: View,
): Told {
  const when = whenIs(time, seenAt, zone, view);
  // That it is today goes without saying.
  const there = joinTexts([when.day === "today" ? "" : when.day, when.time]);
  if (!zone.id) return { there };
  const local = whenIs(time, seenAt, LOCAL, view);
  return {
    there: `${there} ${nameInView(zone, view)}`,
    here: `(${joinTexts([local.day, local.time])} local time)`,
  };
}
