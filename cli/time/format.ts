/** Times of day, lengths and offsets as text. */
import { format } from "jsr:@std/datetime@0.225.7/format";
import { DAY, floorTo } from "./lengths.ts";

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
