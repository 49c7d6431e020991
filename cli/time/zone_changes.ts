/** What Deno knows of named zones, and the changes to them that it lacks. */
import { NANOSECONDS_PER_MILLISECOND } from "./lengths.ts";

export function inZone(time: number, id: string): Temporal.ZonedDateTime {
  const instant = Temporal.Instant.fromEpochMilliseconds(Math.floor(time));
  return instant.toZonedDateTimeISO(id);
}

/** Whether two names are of one zone, as Calcutta and Kolkata are. */
export function isSameZone(id: string, other: string): boolean {
  return inZone(0, id).equals(inZone(0, other));
}

export function offsetByDeno(time: number, id: string): number {
  return inZone(time, id).offsetNanoseconds / NANOSECONDS_PER_MILLISECOND;
}

/** For a while, or from then on, a zone keeps an offset or another's time. */
interface ZoneChange {
  zone: string;
  keeps: string;
  /** The first instant at which Deno is wrong. */
  from: string;
  until?: string;
}

/** What tzdata 2026f has and Deno 2.9.6 lacks. `dev/zones` finds such rows. */
const ZONE_CHANGES: ZoneChange[] = [
  { zone: "Africa/Casablanca", keeps: "+00:00", from: "2026-09-20T01:00Z" },
  { zone: "Africa/El_Aaiun", keeps: "+00:00", from: "2026-09-20T01:00Z" },
  { zone: "America/Edmonton", keeps: "-06:00", from: "2026-11-01T08:00Z" },
  {
    zone: "America/Havana",
    keeps: "-04:00",
    from: "2026-11-01T05:00Z",
    until: "2027-11-07T05:00Z",
  },
  { zone: "America/Inuvik", keeps: "-06:00", from: "2026-11-01T08:00Z" },
  { zone: "America/Vancouver", keeps: "-07:00", from: "2026-11-01T09:00Z" },
  { zone: "America/Winnipeg", keeps: "-05:00", from: "2026-11-01T07:00Z" },
  {
    zone: "Europe/Chisinau",
    keeps: "Europe/Bucharest",
    from: "2022-03-27T00:00Z",
  },
];

function isInForce({ from, until }: ZoneChange, time: number): boolean {
  return time >= Date.parse(from) && (!until || time < Date.parse(until));
}

/** How far a zone's clocks are ahead of UTC at a time. */
export type OffsetAt = (time: number) => number;

/** Deno's offsets for any name of a zone, with the changes that it lacks. */
export function offsetsOfZone(id: string): OffsetAt {
  const lacking = ZONE_CHANGES.filter(({ zone, keeps, from }) => {
    const start = Date.parse(from);
    return isSameZone(id, zone) &&
      offsetByDeno(start, id) !== offsetByDeno(start, keeps);
  });
  return (time) => {
    const change = lacking.findLast((change) => isInForce(change, time));
    return offsetByDeno(time, change?.keeps ?? id);
  };
}
