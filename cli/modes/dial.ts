/** A reading that runs with a clock, and where it flips. */
import type { Now } from "../time/clocks.ts";
import { floorTo } from "../time/lengths.ts";

/** A reading that follows one of the clocks, unless it is paused. */
export class Dial {
  readonly #clock: keyof Now;
  /** What that clock says when the dial reads zero. */
  #zero: number;
  #pausedAt?: number;
  /** The reading that it does not run past, even in sleep. */
  stop = Infinity;

  constructor(clock: keyof Now, zero: number) {
    this.#clock = clock;
    this.#zero = zero;
  }

  get paused(): boolean {
    return this.#pausedAt !== undefined;
  }

  read(now: Now): number {
    return this.#pausedAt ?? Math.min(now[this.#clock] - this.#zero, this.stop);
  }

  isStillAt(reading: number): boolean {
    return this.paused || reading >= this.stop;
  }

  /** When it reads zero by the system clock, if it runs on from now. */
  zeroTime(now: Now): number {
    return this.#clock === "system" ? this.#zero : now.system - this.read(now);
  }

  /** Turns it to a reading. If it is paused, it stays so. */
  set(reading: number, now: Now): void {
    if (this.paused) this.#pausedAt = reading;
    else this.#zero = now[this.#clock] - reading;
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
