/** A mode's count of milliseconds, and the moments when its digits change. */
import { floorTo } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";

/** Counts with one of the clocks, and can be set or paused like a stopwatch. */
export class Dial {
  readonly #clock: keyof Now;
  /** What that clock says when the dial reads zero. */
  #zero: number;
  #pausedAt?: number;
  /** The dial stops at this reading, even if the machine sleeps past it. */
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

  /** How long it has been held at its stop: 0 if it is not, or is paused. */
  timeAtStop(now: Now): number {
    if (this.paused) return 0;
    return Math.max(0, now[this.#clock] - this.#zero - this.stop);
  }

  /** The system time at which it reads zero, if it runs on from now. */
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
