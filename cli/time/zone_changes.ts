/** What Deno knows of named zones, and the changes to them that it lacks. */
import { HOUR, NANOSECONDS_PER_MILLISECOND } from "./lengths.ts";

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

/** A zone is `hours` ahead of UTC for a while, or from then on. */
interface ZoneChange {
  zone: string;
  hours: number;
  from: string;
  until?: string;
}

/** What tzdata 2026f has and Deno 2.9.6 lacks. `dev/zones` finds such rows. */
const ZONE_CHANGES: ZoneChange[] = [
  { zone: "Africa/Casablanca", hours: 0, from: "2026-09-20T01:00Z" },
  { zone: "Africa/El_Aaiun", hours: 0, from: "2026-09-20T01:00Z" },
  { zone: "America/Edmonton", hours: -6, from: "2026-11-01T08:00Z" },
  {
    zone: "America/Havana",
    hours: -4,
    from: "2026-11-01T05:00Z",
    until: "2027-11-07T05:00Z",
  },
  { zone: "America/Inuvik", hours: -6, from: "2026-11-01T08:00Z" },
  { zone: "America/Vancouver", hours: -7, from: "2026-11-01T09:00Z" },
  { zone: "America/Winnipeg", hours: -5, from: "2026-11-01T07:00Z" },
  // Moldova changes its clocks an hour later than Deno thinks.
  {
    zone: "Europe/Chisinau",
    hours: 2,
    from: "2027-03-28T00:00Z",
    until: "2027-03-28T01:00Z",
  },
  {
    zone: "Europe/Chisinau",
    hours: 3,
    from: "2027-10-31T00:00Z",
    until: "2027-10-31T01:00Z",
  },
  {
    zone: "Europe/Chisinau",
    hours: 2,
    from: "2028-03-26T00:00Z",
    until: "2028-03-26T01:00Z",
  },
  {
    zone: "Europe/Chisinau",
    hours: 3,
    from: "2028-10-29T00:00Z",
    until: "2028-10-29T01:00Z",
  },
];

function isInForce({ from, until }: ZoneChange, time: number): boolean {
  return time >= Date.parse(from) && (!until || time < Date.parse(until));
}

/** How far a zone's clocks are ahead of UTC at a time. */
export type OffsetAt = (time: number) => number;

/** Deno's offsets for any name of a zone, with the changes that it lacks. */
export function offsetsOfZone(id: string): OffsetAt {
  const lacking = ZONE_CHANGES.filter(({ zone, hours, from }) =>
    isSameZone(id, zone) && offsetByDeno(Date.parse(from), id) !== hours * HOUR
  );
  return (time) => {
    const change = lacking.findLast((change) => isInForce(change, time));
    return change ? change.hours * HOUR : offsetByDeno(time, id);
  };
}
