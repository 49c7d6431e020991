/**
 * Follows a change of the system's zone, if `--allow-env=TZ` was given. Deno
 * reads the zone again only when `TZ` is set or deleted.
 */
import { MINUTE } from "./lengths.ts";

/** Deleting `TZ` would throw away a zone that the user has set there. */
function mayDeleteTz(): boolean {
  if (Deno.build.os === "windows") return false;
  const { state } = Deno.permissions.querySync({ name: "env", variable: "TZ" });
  try {
    return state === "granted" && !Deno.env.has("TZ");
  } catch {
    return false; // It is set, to something that is not UTF-8.
  }
}

const MAY_DELETE_TZ = mayDeleteTz();

/** A reread is followed by a rest this many times as long. */
const REST_FACTOR = 1000;
const LONGEST_REST = MINUTE;

let restsUntil = 0;

/**
 * Where `/etc/localtime` is a copy and not a link, Deno searches every zone file
 * for its name. That is slow, so call this just after a frame, never before one.
 */
export function rereadZoneIfDue(): void {
  if (!MAY_DELETE_TZ) return;
  const start = performance.now();
  if (start < restsUntil) return;
  Deno.env.delete("TZ");
  const end = performance.now();
  restsUntil = end + Math.min((end - start) * REST_FACTOR, LONGEST_REST);
}
