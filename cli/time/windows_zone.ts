/**
 * Finds the offset of Windows' own clock, which neither source always has. The
 * C library has this year's rules from Windows, unless `TZ` is set. Deno has
 * every year's, but they age, and it may not know the zone at all.
 */
import { WEEK } from "./lengths.ts";
import { type OffsetAt, offsetsOfZone } from "./zone_changes.ts";

export class LocalTimeError extends Error {}

function refuseLocalTime(): never {
  throw new LocalTimeError(
    "Cannot tell the local time in this zone while TZ is set: unset TZ",
  );
}

/** Two years with the same calendar, between which US summer time changed. */
const SAME_DAY = [Date.UTC(2001, 2, 20), Date.UTC(2007, 2, 20)];

/** Reading `TZ` needs a permission, so this looks for what it does. */
function followsTz(
  byLibrary: OffsetAt,
  byDeno: OffsetAt,
  times: number[],
): boolean {
  // The library gives any `TZ` with summer time, or with a slash, US rules.
  const hasUsRules = byLibrary(SAME_DAY[0]) !== byLibrary(SAME_DAY[1]);
  const offsets = new Set(times.map(byLibrary));
  const isUtc = offsets.size === 1 && offsets.has(0);
  const isElsewhere = !offsets.isSubsetOf(new Set(times.map(byDeno)));
  return hasUsRules || isUtc || isElsewhere;
}

export function offsetsOnWindows(
  byLibrary: OffsetAt,
  id = Temporal.Now.timeZoneId(),
  now = Date.now(),
): OffsetAt {
  if (id === "Etc/Unknown") return byLibrary;
  const byDeno = offsetsOfZone(id);
  const january = Date.UTC(new Date(now).getUTCFullYear(), 0, 4);
  const weeks = Array.from({ length: 52 }, (_, week) => january + week * WEEK);
  const times = [now, ...weeks];
  if (times.every((time) => byLibrary(time) === byDeno(time))) return byDeno;
  if (!followsTz(byLibrary, byDeno, times)) return byLibrary;
  // Given an unknown zone and a `TZ`, Temporal says UTC and `Intl` says nothing.
  const isUnknown = id === "UTC" &&
    !new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return isUnknown ? refuseLocalTime : byDeno;
}
