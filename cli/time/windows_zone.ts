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

/** A Tuesday that was in US summer time in 2007, but not yet in 2001. */
const SAME_DAY = [Date.UTC(2001, 2, 20), Date.UTC(2007, 2, 20)];

/** Reading `TZ` needs a permission, so this looks for what it does. */
function followsTz(
  byLibrary: OffsetAt,
  byDeno: OffsetAt,
  times: number[],
): boolean {
  // With a `TZ` such as Europe/Rome, the library follows US rules as they have
  // changed. With none, it applies this year's rule to every year.
  const hasUsRules = byLibrary(SAME_DAY[0]) !== byLibrary(SAME_DAY[1]);
  const offsets = new Set(times.map(byLibrary));
  // A `TZ` such as UTC or JST-9 has an offset that the zone lacks, or is zero.
  const isUtc = offsets.size === 1 && offsets.has(0);
  const isElsewhere = !offsets.isSubsetOf(new Set(times.map(byDeno)));
  return hasUsRules || isUtc || isElsewhere;
}

/** Deno's if both agree this year or `TZ` is set, and else the library's. */
export function offsetsOnWindows(
  byLibrary: OffsetAt,
  id = Temporal.Now.timeZoneId(),
  now = Date.now(),
): OffsetAt {
  if (id === "Etc/Unknown") return byLibrary;
  const byDeno = offsetsOfZone(id);
  // From the 4th, so that all 52 weeks fall in this year in every zone.
  const january = Date.UTC(new Date(now).getUTCFullYear(), 0, 4);
  const weeks = Array.from({ length: 52 }, (_, week) => january + week * WEEK);
  const times = [now, ...weeks];
  if (times.every((time) => byLibrary(time) === byDeno(time))) return byDeno;
  if (!followsTz(byLibrary, byDeno, times)) return byLibrary;
  // With an unknown zone and a `TZ`, Temporal says UTC and `Intl` names none.
  const isUnknown = id === "UTC" &&
    !new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return isUnknown ? refuseLocalTime : byDeno;
}
