/** Times of day, lengths, offsets and zones' names as text. */
import { format } from "jsr:@std/datetime@0.225.7/format";
import { DAY, floorTo } from "./lengths.ts";
import type { Zone } from "./wall_time.ts";

export function formatWall(wall: number, pattern: string): string {
  // `format` would take AM or PM from local time.
  if (pattern === "a") return wall - floorTo(wall, DAY) < DAY / 2 ? "AM" : "PM";
  return format(new Date(wall), pattern, { timeZone: "UTC" });
}

/** A length of time, as `3d 04:00:00`. */
export function formatLength(length: number, pattern: string): string {
  const days = Math.floor(length / DAY);
  const rest = formatWall(length, pattern);
  return days > 0 ? `${days}d ${rest}` : rest;
}

/** `+0530`, or `+05:30` with that separator. */
export function formatOffset(offset: number, separator = ""): string {
  const sign = offset < 0 ? "-" : "+";
  return sign + formatWall(Math.abs(offset), "HH:mm").replace(":", separator);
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

/** Like `zoneName`, but `San Juan, Argentina` for `San Juan`. */
export function fullZoneName(zone: Zone): string {
  const { label, namesake } = zone;
  if (!namesake) return zoneName(zone);
  return label ? `${label} (${namesake})` : namesake;
}

export function cityOf(id: string): string {
  return id.slice(id.lastIndexOf("/") + 1).replaceAll("_", " ");
}
