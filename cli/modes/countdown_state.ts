/** A countdown's position in its plan, and what the keys do to it. */
import { LONGEST, SECOND } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";
import type { Dial } from "./dial.ts";
import type { Plan, Stage } from "./plan.ts";

/** A second restart within this time goes back to the first step. */
const DOUBLE_PRESS = 2 * SECOND;

export class CountdownState {
  readonly dial: Dial;
  readonly plan: Plan;
  /** Whether each stage but the first waits to be started. */
  readonly #waits: boolean;
  /** The last stage that was started. */
  #started = 0;
  /**
   * The stage that `+` and `-` last changed, and by how much. `+` turns the
   * dial back, and this keeps it from being taken for an earlier stage.
   */
  #adjustment = { index: 0, by: 0 };
  /** The stage that was last snoozed, unless it has been restarted since. */
  #snoozed?: number;
  #skippedWork = 0;
  #lastRestart = -Infinity;
  /** When it ran out. A pause in overtime saves this, so as not to move it. */
  #endedAt?: number;

  constructor(dial: Dial, plan: Plan, waits = false) {
    this.dial = dial;
    this.plan = plan;
    this.#waits = waits;
    this.#setStop(-plan.length);
  }

  /** How many steps that are not breaks were skipped before they ran out. */
  get skippedWork(): number {
    return this.#skippedWork;
  }

  /** Whether a stage has run out already, and is counting a snooze. */
  isSnoozed({ index }: Stage): boolean {
    return index === this.#snoozed;
  }

  /** The system time at which the last step ends, or ended. */
  endTime(now: Now): number {
    return this.#endedAt ?? this.dial.zeroTime(now);
  }

  stageAt(reading: number): Stage {
    const index = Math.max(this.plan.indexAt(reading), this.#adjustment.index);
    const stage = this.plan.stage(index);
    return { ...stage, length: stage.length + this.#adjustmentOf(index) };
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
    const restartsAll = now.elapsed - this.#lastRestart <= DOUBLE_PRESS;
    this.#lastRestart = now.elapsed;
    if (restartsAll) {
      this.#started = 0;
      this.#skippedWork = 0;
    }
    const index = restartsAll ? 0 : this.stageAt(this.dial.read(now)).index;
    const { end, length } = this.plan.stage(index);
    this.#adjustment = { index, by: 0 };
    this.#snoozed = undefined;
    this.#turnTo(end - length, now);
  }

  /** The last stage cannot be skipped: only time ends a countdown. */
  skip(now: Now): void {
    const stage = this.stageAt(this.dial.read(now));
    if (this.isLast(stage)) return;
    if (!stage.isRest && !this.isSnoozed(stage)) this.#skippedWork++;
    this.#turnTo(stage.end, now);
  }

  /** In overtime, `+` gives one minute from now. */
  lengthen(by: number, now: Now): void {
    const reading = this.dial.read(now);
    const { index, end } = this.stageAt(reading);
    const turned = Math.min(reading, 0) - by;
    const wouldEndIt = by < 0 && turned > end - SECOND;
    const wouldBeTooLong = turned < -LONGEST;
    if (wouldEndIt || wouldBeTooLong) return;
    this.#addToStage(index, by);
    this.#turnTo(turned, now);
  }

  /** Gives the stage that ran out more time from now, and ends any pause. */
  snooze(by: number, now: Now): void {
    const reading = this.dial.read(now);
    const index = this.isWaitingAt(reading)
      ? this.#started
      : this.stageAt(reading).index;
    this.#snoozed = index;
    this.#addToStage(index, by);
    if (this.dial.paused) this.dial.togglePause(now);
    this.#turnTo(Math.min(reading, 0) - by, now);
  }

  isLast({ index }: Stage): boolean {
    return index === this.plan.stageCount - 1;
  }

  #adjustmentOf(index: number): number {
    return index === this.#adjustment.index ? this.#adjustment.by : 0;
  }

  #addToStage(index: number, by: number): void {
    this.#adjustment = { index, by: this.#adjustmentOf(index) + by };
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
    else this.dial.stop = this.isLast(stage) ? Infinity : stage.end;
  }
}
