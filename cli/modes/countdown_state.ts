/** A countdown's position in its plan, and what the keys do to it. */
import { LONGEST, SECOND } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";
import type { Dial } from "./dial.ts";
import { hasRunOut, type Plan, type Stage } from "./plan.ts";

/** A second restart within this time goes back to the first step. */
const DOUBLE_PRESS = 2 * SECOND;

export class CountdownState {
  readonly dial: Dial;
  readonly plan: Plan;
  /** How many steps that are not breaks were skipped before they ran out. */
  skippedWork = 0;
  /** Whether each stage but the first waits to be started. */
  readonly #waits: boolean;
  /** The last stage that was started. */
  #started = 0;
  /**
   * The stage that a key last went to or changed, and what `+` and `-` added to
   * it. No reading is taken for an earlier stage, however far back `+` turns.
   */
  #chosen = { index: 0, added: 0 };
  /** The stage that got more time after it ran out, unless since restarted. */
  #snoozed?: number;
  #lastRestart = -Infinity;
  /** When it ran out. A pause in overtime saves this, so as not to move it. */
  #endedAt?: number;

  constructor(dial: Dial, plan: Plan, waits = false) {
    this.dial = dial;
    this.plan = plan;
    this.#waits = waits;
    this.#setStop(plan.startOf(0));
  }

  /** Whether the present stage has run out, even if `+` then gave it more. */
  isDoneAt(reading: number): boolean {
    return hasRunOut(reading) || this.stageAt(reading).index === this.#snoozed;
  }

  /** The system time of the dial's zero, whether that is to come or past. */
  endTime(now: Now): number {
    return this.#endedAt ?? this.dial.zeroTime(now);
  }

  stageAt(reading: number): Stage {
    const index = this.plan.indexAt(reading, this.#chosen.index);
    const stage = this.plan.stage(index);
    return { ...stage, length: stage.length + this.#addedTo(index) };
  }

  isWaitingAt(reading: number): boolean {
    return this.#waits && this.stageAt(reading).index > this.#started;
  }

  /** Whether a stage is in overtime, with another to follow. */
  isOverrunningAt(reading: number): boolean {
    return hasRunOut(reading) && !this.isLast(this.stageAt(reading));
  }

  /** Starts the stage that is waiting, or the one after a stage in overtime. */
  start(now: Now): void {
    if (this.isOverrunningAt(this.dial.read(now))) this.skip(now);
    const reading = this.dial.read(now);
    if (!this.isWaitingAt(reading)) return;
    this.#started = this.stageAt(reading).index;
    if (this.dial.paused) this.dial.togglePause(now);
    this.#turnTo(reading, now);
  }

  togglePause(now: Now): void {
    if (hasRunOut(this.dial.read(now))) this.#endedAt = this.endTime(now);
    this.dial.togglePause(now);
  }

  /** Restarts the present step or, on a double press, all of them. */
  restart(now: Now): void {
    const restartsAll = now.elapsed - this.#lastRestart <= DOUBLE_PRESS;
    this.#lastRestart = now.elapsed;
    if (restartsAll) {
      this.#started = 0;
      this.skippedWork = 0;
    }
    const index = restartsAll ? 0 : this.stageAt(this.dial.read(now)).index;
    this.#snoozed = undefined;
    this.#turnToStage(index, now);
  }

  /** The last stage cannot be skipped: only time ends a countdown. */
  skip(now: Now): void {
    const reading = this.dial.read(now);
    const stage = this.stageAt(reading);
    if (this.isLast(stage)) return;
    if (!stage.isRest && !this.isDoneAt(reading)) this.skippedWork++;
    this.#turnToStage(stage.index + 1, now);
  }

  /** In overtime, `+` gives one minute from now. */
  lengthen(by: number, now: Now): void {
    const reading = this.dial.read(now);
    const { index, end } = this.stageAt(reading);
    const turned = Math.min(reading, 0) - by;
    const wouldEndIt = by < 0 && turned > end - SECOND;
    const wouldBeTooLong = turned < -LONGEST;
    if (wouldEndIt || wouldBeTooLong) return;
    if (hasRunOut(reading)) this.#snoozed = index;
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

  #addedTo(index: number): number {
    return index === this.#chosen.index ? this.#chosen.added : 0;
  }

  #addToStage(index: number, by: number): void {
    this.#chosen = { index, added: this.#addedTo(index) + by };
  }

  #turnToStage(index: number, now: Now): void {
    this.#chosen = { index, added: 0 };
    this.#turnTo(this.plan.startOf(index), now);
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
    const runsOn = this.plan.eachEndsAtZero || this.isLast(stage);
    if (this.isWaitingAt(reading)) this.dial.stop = reading;
    else this.dial.stop = runsOn ? Infinity : stage.end;
  }
}
