/**
 * Finds the offset of Windows' own clock. The C library has this year's rule
 * from Windows, unless `TZ` is set. Reading `TZ` needs a permission, so the
 * library is trusted unless its answers show one. Deno has every year's rules
 * and ignores `TZ`, but its rules age, and it may not know the zone at all.
 */
import { WEEK } from "./lengths.ts";
import { type OffsetAt, offsetsOfZone } from "./zone_changes.ts";

export class LocalTimeError extends Error {}

function refuseLocalTime(): never {
  throw new LocalTimeError(
    "Cannot tell the local time in this zone while TZ is set: unset TZ",
  );
}

/** 20 March, a Tuesday in both years, was in US summer time only in 2007. */
const BEFORE_US_RULE_CHANGE = Date.UTC(2001, 2, 20);
const AFTER_US_RULE_CHANGE = Date.UTC(2007, 2, 20);

/**
 * With a `TZ` such as Europe/Rome, the library follows US rules as they have
 * changed. With none, it applies one rule to every year.
 */
function misreadsTz(byLibrary: OffsetAt): boolean {
  return byLibrary(BEFORE_US_RULE_CHANGE) !== byLibrary(AFTER_US_RULE_CHANGE);
}

/** What Deno calls a zone that Windows has no name for. */
const NAMELESS = "Etc/Unknown";

/** For a name that Deno does not know, Temporal says UTC and `Intl` nothing. */
function isKnownToDeno(id: string): boolean {
  if (id !== "UTC") return id !== NAMELESS;
  return new Intl.DateTimeFormat().resolvedOptions().timeZone !== undefined;
}

function yearOf(time: number): number {
  return new Date(time).getUTCFullYear();
}

/** From 4 January, so that all 52 fall in that year in every zone. */
function weeksOf(year: number): number[] {
  const first = Date.UTC(year, 0, 4);
  return Array.from({ length: 52 }, (_, week) => first + week * WEEK);
}

export function offsetsOnWindows(
  byLibrary: OffsetAt,
  id = Temporal.Now.timeZoneId(),
  now = Date.now(),
): OffsetAt {
  if (misreadsTz(byLibrary)) {
    return isKnownToDeno(id) ? offsetsOfZone(id) : refuseLocalTime;
  }
  if (id === NAMELESS) return byLibrary;

  const byDeno = offsetsOfZone(id);
  const thisYear = yearOf(now);
  const weeks = weeksOf(thisYear);
  // UTC all year may come of `TZ=UTC`. If the zone is on UTC, Deno says so too.
  if (weeks.every((time) => byLibrary(time) === 0)) return byDeno;
  if (weeks.some((time) => byLibrary(time) !== byDeno(time))) return byLibrary;
  // Deno has the right zone, so it can give the years that the library lacks.
  return (time) => yearOf(time) === thisYear ? byLibrary(time) : byDeno(time);
}
