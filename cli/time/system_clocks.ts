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

/** What the machine's own clocks say. The monotonic one may stop in sleep. */
interface RawReading {
  monotonic: number;
  system: number;
}

function readRealClocks(): RawReading {
  const monotonic = performance.now();
  // Finer than the milliseconds of `Date.now`.
  const nanoseconds = Number(Temporal.Now.instant().epochNanoseconds);
  return { monotonic, system: nanoseconds / NANOSECONDS_PER_MILLISECOND };
}

export class Clocks {
  readonly #readRaw: () => RawReading;
  readonly #sleepDetector = new SleepDetector();
  #start?: number;

  constructor(readRaw = readRealClocks) {
    this.#readRaw = readRaw;
  }

  read(): Now {
    const { monotonic, system } = this.#readRaw();
    this.#start ??= monotonic;
    const asleep = this.#sleepDetector.count(system - monotonic);
    return { system, elapsed: monotonic - this.#start + asleep };
  }

  /**
   * Reads the clocks, and makes the sleep counted so far permanent. Keys use
   * this, so that a clock set back cannot rewind a dial to before the press.
   */
  readAndCommit(): Now {
    const now = this.read();
    this.#sleepDetector.commit();
    return now;
  }
}
