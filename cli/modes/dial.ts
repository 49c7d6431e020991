/** A mode's count of milliseconds, and the moments when its digits change. */
import { floorTo } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";

/** Counts with one of the clocks, and can be set or paused like a stopwatch. */
export class Dial {
  readonly #clock: keyof Now;
  /**
   * The reading that it was last set to, and what its clock said then. Their
   * difference alone would be rounded, so a dial that was set to the start of a
   * step could read just before that step.
   */
  #origin: { reading: number; time: number };
  #pausedAt?: number;
  /** The dial stops at this reading, even if the machine sleeps past it. */
  stop = Infinity;

  constructor(clock: keyof Now, zero: number) {
    this.#clock = clock;
    this.#origin = { reading: 0, time: zero };
  }

  get paused(): boolean {
    return this.#pausedAt !== undefined;
  }

  read(now: Now): number {
    return this.#pausedAt ?? Math.min(this.#readWithoutStop(now), this.stop);
  }

  isStillAt(reading: number): boolean {
    return this.paused || reading >= this.stop;
  }

  /** How long it has been held at its stop: 0 if it is not, or is paused. */
  timeAtStop(now: Now): number {
    if (this.paused) return 0;
    return Math.max(0, this.#readWithoutStop(now) - this.stop);
  }

  /** The system time at which it reads zero, if it runs on from now. */
  zeroTime(now: Now): number {
    if (this.#clock === "system") {
      return this.#origin.time - this.#origin.reading;
    }
    return now.system - this.read(now);
  }

  /** Turns it to a reading. If it is paused, it stays so. */
  set(reading: number, now: Now): void {
    if (this.paused) this.#pausedAt = reading;
    else this.#origin = { reading, time: now[this.#clock] };
  }

  togglePause(now: Now): void {
    const reading = this.read(now);
    if (this.paused) {
      this.#pausedAt = undefined;
      this.set(reading, now);
    } else {
      this.#pausedAt = reading;
    }
  }

  #readWithoutStop(now: Now): number {
    return this.#origin.reading + (now[this.#clock] - this.#origin.time);
  }
}

/** The readings at which the display last changed, and next changes. */
export interface Flips {
  last: number;
  next: number;
}

export function evenFlips(reading: number, period: number, origin = 0): Flips {
  const last = origin + floorTo(reading - origin, period);
  return { last, next: last + period };
}
