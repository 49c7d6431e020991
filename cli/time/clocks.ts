/** Reads the system's clocks. */
import { NANOSECONDS_PER_MILLISECOND } from "./lengths.ts";
import { SleepCounter } from "./sleep.ts";

/** One look at both of the clocks that a mode may follow. */
export interface Now {
  /** Since 1970, by the system clock, which can be set. */
  system: number;
  /** Since the first look. It includes sleep, and cannot be set. */
  steady: number;
}

/** The system clock, finer than the milliseconds of `Date.now`. */
function systemTime(): number {
  const { epochNanoseconds } = Temporal.Now.instant();
  return Number(epochNanoseconds) / NANOSECONDS_PER_MILLISECOND;
}

const sleepCounter = new SleepCounter();
let firstLook: number | undefined;

export function readClocks(): Now {
  const monotonic = performance.now();
  const system = systemTime();
  firstLook ??= monotonic;
  const asleep = sleepCounter.count(system - monotonic);
  return { system, steady: monotonic - firstLook + asleep };
}

/** A look to set a dial by. The steady clock will never go back past it. */
export function readClocksForGood(): Now {
  const now = readClocks();
  sleepCounter.settle();
  return now;
}
