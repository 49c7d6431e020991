/**
 * Converts between an instant and a "wall" time, which is what a zone's clocks
 * show, stored as if it were a time in UTC.
 */
import { DAY, floorTo } from "./lengths.ts";
import { localOffsetAt } from "./local_zone.ts";
import { type OffsetAt, offsetsOfZone } from "./zone_changes.ts";

/** A time zone: the local one, if it has no `id`. */
export interface Zone {
  id?: string;
  label?: string;
  /** The place that the user typed, if that is not in its `id`: `Mumbai`. */
  place?: string;
  /** The full name, if several places share it: `San Juan, Argentina`. */
  namesake?: string;
}

export const LOCAL: Zone = {};

const offsetsById = new Map<string, OffsetAt>();

/** How far a zone's clocks are ahead of UTC. */
export function offsetAt(time: number, { id }: Zone): number {
  if (!id) return localOffsetAt(time);
  if (!offsetsById.has(id)) offsetsById.set(id, offsetsOfZone(id));
  return offsetsById.get(id)!(time);
}

/** A winter and a summer late enough to have every zone's present rules. */
export const SEASONS = [Date.UTC(2037, 0, 15), Date.UTC(2037, 6, 15)];

export function keepSameTime(ids: string[]): boolean {
  return SEASONS.every((time) => {
    const offsets = new Set(ids.map((id) => offsetAt(time, { id })));
    return offsets.size === 1;
  });
}

export function wallAt(time: number, zone: Zone): number {
  return time + offsetAt(time, zone);
}

/**
 * The instants of a wall time. When clocks go back there are two. When they go
 * forward over it, the one returned is an hour later on the wall.
 */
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
