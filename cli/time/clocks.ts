/** Reads the system's clocks. */
import { NANOSECONDS_PER_MILLISECOND, SECOND } from "./lengths.ts";

/** One look at both of the clocks that a mode may follow. */
export interface Now {
  /** Since 1970, by the system clock, which can be set. */
  system: number;
  /** Since the first look. It never goes back, and includes sleep. */
  steady: number;
}

/** The system clock, finer than the milliseconds of `Date.now`. */
function systemTime(): number {
  const { epochNanoseconds } = Temporal.Now.instant();
  return Number(epochNanoseconds) / NANOSECONDS_PER_MILLISECOND;
}

/** A smaller leap of the system clock is taken for a correction. */
const SHORTEST_SLEEP = SECOND / 4;

let lastLook: (Now & { awake: number }) | undefined;

/**
 * The monotonic clock stands still in sleep, which shows as the system clock
 * leaping ahead of it.
 */
export function readClocks(): Now {
  const awake = performance.now();
  const system = systemTime();
  const last = lastLook ?? { awake, system, steady: 0 };
  const timeAwake = awake - last.awake;
  const leap = system - last.system - timeAwake;
  const timeAsleep = leap > SHORTEST_SLEEP ? leap : 0;
  lastLook = { awake, system, steady: last.steady + timeAwake + timeAsleep };
  return lastLook;
}
