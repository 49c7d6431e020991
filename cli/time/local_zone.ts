/** The system's own zone, as `date` or Windows' own clock knows it. */
import { DatabaseSync } from "node:sqlite";
import { SECOND } from "./lengths.ts";
import { offsetsOnWindows } from "./windows_zone.ts";
import { inZone } from "./zone_changes.ts";

/**
 * Deno has zone data of its own, which ages, and it misreads several forms of
 * `TZ`. SQLite asks the C library, as `date` does, and needs no permission.
 */
const OFFSET_QUERY = new DatabaseSync(":memory:").prepare(
  "SELECT unixepoch(:time, 'unixepoch', 'localtime') - :time AS seconds",
);

/**
 * For years after 2037, SQLite uses the summer time rules of about 2000. So
 * this moves a date to the latest earlier year in which it has the same
 * weekday.
 */
function before2038(time: number): number {
  const date = new Date(time);
  if (date.getUTCFullYear() < 2038) return time;
  for (let year = 2037;; year--) {
    const earlier = new Date(time);
    earlier.setUTCFullYear(year);
    if (earlier.getUTCDay() === date.getUTCDay()) return earlier.getTime();
  }
}

function systemOffsetAt(time: number): number {
  const row = OFFSET_QUERY.get({ time: Math.floor(before2038(time) / SECOND) });
  return Number(row?.seconds) * SECOND;
}

export const localOffsetAt = Deno.build.os === "windows"
  ? offsetsOnWindows(systemOffsetAt)
  : systemOffsetAt;

/**
 * The zone's name, or UTC if Temporal refuses the name that Deno gives it, as
 * with an empty `TZ` or with `Factory`, the zone of a system that has set none.
 */
export function localZoneId(): string {
  try {
    return inZone(0, Temporal.Now.timeZoneId()).timeZoneId;
  } catch {
    return "UTC";
  }
}
