/** Units of time, in milliseconds, as every time and length here is. */

export const SECOND = 1000;
export const TENTH = SECOND / 10;
export const HUNDREDTH = SECOND / 100;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
export const NANOSECONDS_PER_MILLISECOND = 1e6;

export function floorTo(time: number, unit: number): number {
  return Math.floor(time / unit) * unit;
}

/** The longest time that may be counted down. */
export const LONGEST = 9999 * DAY;
