/** When `--alarm` flashes and rings. */
import { MINUTE, SECOND } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";
import type { CountdownState } from "./countdown_state.ts";
import { hasRunOut } from "./plan.ts";
import { isFlashLit, type View } from "./view.ts";

/** The bell gives up after this many seconds. The flashing does not. */
const SECONDS_OF_RINGING = 5 * MINUTE / SECOND;

/**
 * An alarm is due at zero, and at a step that waits. Until a key answers it, it
 * flashes every other second, and rings with each flash.
 */
export class Alarm {
  readonly #countdown: CountdownState;
  readonly #view: View;
  #isAnswered = false;
  /**
   * How many seconds overdue it was at its first and latest flash. The first is
   * not 0 if the alarm came due during sleep or a suspend.
   */
  #rings?: { first: number; latest: number };

  constructor(countdown: CountdownState, view: View) {
    this.#countdown = countdown;
    this.#view = view;
  }

  /** Whether it is due on a live screen, and has not been answered. */
  isOn(reading: number): boolean {
    return this.#view.live && this.#isDue(reading) && !this.#isAnswered;
  }

  isFlashing(reading: number, now: Now): boolean {
    if (!this.isOn(reading)) return false;
    const second = this.#secondsOverdue(reading, now);
    return isFlashLit(this.#view, second - this.#firstRing(second));
  }

  /** Says whether a frame that is being written rings, and records the ring. */
  ring(reading: number, now: Now): boolean {
    // Setting the clock back can undo a zero, which must then ring anew.
    if (!this.#isDue(reading)) this.#reset();
    if (!this.isFlashing(reading, now)) return false;
    const second = this.#secondsOverdue(reading, now);
    const first = this.#firstRing(second);
    const hasRungForThisFlash = second === this.#rings?.latest;
    this.#rings = { first, latest: second };
    return !hasRungForThisFlash && second - first < SECONDS_OF_RINGING;
  }

  /** Stops what is due now. A later zero or step rings anew. */
  answer(now: Now): void {
    this.#reset();
    this.#isAnswered = this.#isDue(this.#countdown.dial.read(now));
  }

  #reset(): void {
    this.#isAnswered = false;
    this.#rings = undefined;
  }

  #isDue(reading: number): boolean {
    return hasRunOut(reading) || this.#countdown.isWaitingAt(reading);
  }

  #secondsOverdue(reading: number, now: Now): number {
    const overdue = this.#countdown.isWaitingAt(reading)
      ? this.#countdown.dial.timeAtStop(now)
      : reading;
    return Math.floor(overdue / SECOND);
  }

  /**
   * The second of the first ring. That is the present one if the alarm has not
   * rung yet, or if the clock has been set back to before it did.
   */
  #firstRing(second: number): number {
    return Math.min(this.#rings?.first ?? second, second);
  }
}
