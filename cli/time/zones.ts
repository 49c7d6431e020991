/**
 * An instant and a zone ↔ what its clocks show. That is a "wall" time, counted
 * as if it were a time in UTC.
 */
import { DAY, floorTo, HOUR } from "./lengths.ts";
import { localOffsetAt } from "./local_zone.ts";
import {
  changesLacking,
  isInForce,
  offsetByDeno,
  type ZoneChange,
} from "./zone_changes.ts";

/** A time zone: the local one, if it has no `id`. */
export interface Zone {
  id?: string;
  label?: string;
  /** The place that it was named by, if that is not in its `id`: `Mumbai`. */
  place?: string;
  /** Which of the places of that name it is: `San Juan, Argentina`. */
  namesake?: string;
  changes?: ZoneChange[];
}

export const LOCAL: Zone = {};

export function namedZone(id: string): Zone {
  return { id, changes: changesLacking(id) };
}

/** How far a zone's clocks are ahead of UTC. */
export function offsetAt(time: number, { id, changes }: Zone): number {
  if (!id) return localOffsetAt(time);
  const change = changes?.findLast((change) => isInForce(change, time));
  return change ? change.hours * HOUR : offsetByDeno(time, id);
}

export function wallAt(time: number, zone: Zone): number {
  return time + offsetAt(time, zone);
}

/** The reverse. A time may come twice, and one that is skipped comes late. */
export function momentsOf(wall: number, zone: Zone): number[] {
  const byOldOffset = wall - offsetAt(wall - DAY, zone);
  const byNewOffset = wall - offsetAt(wall + DAY, zone);
  const exact = [byOldOffset, byNewOffset]
    .filter((time) => wallAt(time, zone) === wall);
  return exact.length > 0 ? exact : [byOldOffset];
}

/** The midnight that begins a zone's day, as a wall time. */
export function dayAt(time: number, zone: Zone): number {
  return floorTo(wallAt(time, zone), DAY);
}

/** How many midnights a wall time is past the one that begins `day`. */
export function daysAfter(day: number, wall: number): number {
  return Math.floor((wall - day) / DAY);
}

/** Its label, or else `New York`, `UTC+05:30`, `Etc/GMT+5` or `Local`. */
export function zoneName({ id, label, place }: Zone): string {
  if (label) return label;
  if (place) return place;
  if (!id) return "Local";
  if (/^[+-]/.test(id)) return `UTC${id}`;
  // Alone, the GMT+5 of Etc/GMT+5 would read as east, and it is west.
  if (id.startsWith("Etc/")) return id;
  return cityOf(id);
}

/** The same, and which place it is if others share its name. */
export function fullZoneName(zone: Zone): string {
  const { label, namesake } = zone;
  if (!namesake) return zoneName(zone);
  return label ? `${label} (${namesake})` : namesake;
}

export function cityOf(id: string): string {
  return id.slice(id.lastIndexOf("/") + 1).replaceAll("_", " ");
}
