/** How far a countdown has come in its plan, and what keys do to that. */
import type { Now } from "../time/clocks.ts";
import { LONGEST, SECOND } from "../time/lengths.ts";
import type { Dial } from "./dial.ts";
import type { Plan, Stage } from "./plan.ts";

/** A second restart within this time goes back to the first step. */
const DOUBLE_PRESS = 2 * SECOND;

export class Course {
  readonly dial: Dial;
  readonly plan: Plan;
  /** Whether each stage but the first waits to be started. */
  readonly #waits: boolean;
  /** The last stage that was started. */
  #started = 0;
  /**
   * The stage that keys last lengthened, and by how much. That turns the dial
   * back, but never into an earlier stage.
   */
  #stretch = { index: 0, by: 0 };
  #skippedWork = 0;
  #lastRestart = -Infinity;
  /** The system time at which it ran out, kept from a pause in overtime. */
  #endedAt?: number;

  constructor(dial: Dial, plan: Plan, waits = false) {
    this.dial = dial;
    this.plan = plan;
    this.#waits = waits;
    this.#setStop(-plan.length);
  }

  /** How many steps that are not breaks were skipped before their end. */
  get skippedWork(): number {
    return this.#skippedWork;
  }

  /** The system time at which the last step ends, or ended. */
  endTime(now: Now): number {
    return this.#endedAt ?? this.dial.zeroTime(now);
  }

  stageAt(reading: number): Stage {
    const index = Math.max(this.plan.indexAt(reading), this.#stretch.index);
    const stage = this.plan.stage(index);
    return { ...stage, length: stage.length + this.#stretchOf(index) };
  }

  isWaitingAt(reading: number): boolean {
    return this.#waits && this.stageAt(reading).index > this.#started;
  }

  /** Starts the stage that is waiting, if one is. */
  start(now: Now): void {
    const reading = this.dial.read(now);
    if (!this.isWaitingAt(reading)) return;
    this.#started = this.stageAt(reading).index;
    if (this.dial.paused) this.dial.togglePause(now);
    this.#turnTo(reading, now);
  }

  togglePause(now: Now): void {
    const reading = this.dial.read(now);
    if (this.isWaitingAt(reading)) return this.start(now);
    if (reading >= 0) this.#endedAt = this.endTime(now);
    this.dial.togglePause(now);
  }

  /** Restarts the present step or, on a double press, all of them. */
  restart(now: Now): void {
    const restartsAll = now.steady - this.#lastRestart <= DOUBLE_PRESS;
    this.#lastRestart = now.steady;
    if (restartsAll) {
      this.#started = 0;
      this.#skippedWork = 0;
    }
    const index = restartsAll ? 0 : this.stageAt(this.dial.read(now)).index;
    const { end, length } = this.plan.stage(index);
    this.#stretch = { index, by: 0 };
    this.#turnTo(end - length, now);
  }

  /** The last step has no next, so only time can end a countdown. */
  skip(now: Now): void {
    const stage = this.stageAt(this.dial.read(now));
    if (this.#isLast(stage)) return;
    if (!stage.isRest) this.#skippedWork++;
    this.#turnTo(stage.end, now);
  }

  /**
   * In overtime it counts from now: what has ended cannot end a little later.
   */
  lengthen(by: number, now: Now): void {
    const reading = this.dial.read(now);
    const { index, end } = this.stageAt(reading);
    const turned = Math.min(reading, 0) - by;
    const wouldEndIt = by < 0 && turned > end - SECOND;
    const wouldBeTooLong = turned < -LONGEST;
    if (wouldEndIt || wouldBeTooLong) return;
    this.#stretch = { index, by: this.#stretchOf(index) + by };
    this.#turnTo(turned, now);
  }

  #isLast({ index }: Stage): boolean {
    return index === this.plan.stageCount - 1;
  }

  #stretchOf(index: number): number {
    return index === this.#stretch.index ? this.#stretch.by : 0;
  }

  #turnTo(reading: number, now: Now): void {
    this.#endedAt = undefined;
    this.dial.set(reading, now);
    this.#setStop(reading);
  }

  /** Keeps the dial from running into a stage that has not been started. */
  #setStop(reading: number): void {
    if (!this.#waits) return;
    const stage = this.stageAt(reading);
    if (this.isWaitingAt(reading)) this.dial.stop = reading;
    else this.dial.stop = this.#isLast(stage) ? Infinity : stage.end;
  }
}
