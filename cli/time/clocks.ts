/** Reads the system's clocks. */
import { NANOSECONDS_PER_MILLISECOND } from "./lengths.ts";
import { SleepDetector } from "./sleep_detector.ts";

/** One reading of the two clocks that a mode may follow. */
export interface Now {
  /** Since 1970, by the system clock, which can be set. */
  system: number;
  /** Since the program started. It includes sleep, and cannot be set. */
  elapsed: number;
}

/** The system clock, finer than the milliseconds of `Date.now`. */
function systemTime(): number {
  const { epochNanoseconds } = Temporal.Now.instant();
  return Number(epochNanoseconds) / NANOSECONDS_PER_MILLISECOND;
}

export class Clocks {
  readonly #monotonic: () => number;
  readonly #system: () => number;
  readonly #sleepDetector = new SleepDetector();
  #start?: number;

  constructor(
    monotonic = (): number => performance.now(),
    system = systemTime,
  ) {
    this.#monotonic = monotonic;
    this.#system = system;
  }

  read(): Now {
    const monotonic = this.#monotonic();
    const system = this.#system();
    this.#start ??= monotonic;
    const asleep = this.#sleepDetector.count(system - monotonic);
    return { system, elapsed: monotonic - this.#start + asleep };
  }

  /**
   * Reads the clocks, and makes the sleep counted so far permanent. Keys use
   * this, so that a clock set back cannot rewind a dial to before the key press.
   */
  readAndCommit(): Now {
    const now = this.read();
    this.#sleepDetector.commit();
    return now;
  }
}
