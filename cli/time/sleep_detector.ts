/** Measures how long the machine has slept, from jumps of the system clock. */
import { SECOND } from "./lengths.ts";

/** A smaller jump is taken for a correction of the clock, and ignored. */
const SHORTEST_JUMP = SECOND / 4;

function isSameLead(a: number, b: number): boolean {
  return Math.abs(a - b) <= SHORTEST_JUMP;
}

/** How many earlier jumps are remembered, so that they can be undone. */
const MOST_JUMPS = 64;

interface ClockState {
  /** How far the system clock is ahead of the monotonic one. */
  lead: number;
  asleep: number;
}

/**
 * The monotonic clock stops during sleep, so sleep looks like the system clock
 * jumping ahead of it. But a jump that returns the system clock to where it was
 * before an earlier jump is not sleep: it cancels that jump and all since.
 */
export class SleepDetector {
  #state?: ClockState;
  #beforeJumps: ClockState[] = [];

  /** The time asleep so far, given the system clock's lead now. */
  count(lead: number): number {
    const last = this.#state ?? { lead, asleep: 0 };
    const hasJumped = !isSameLead(lead, last.lead);
    const asleep = hasJumped ? this.#afterJump(last, lead) : last.asleep;
    this.#state = { lead, asleep };
    return asleep;
  }

  /** Records a jump, and returns the time asleep after it. */
  #afterJump(last: ClockState, lead: number): number {
    const earlier = this.#beforeJumps;
    const undone = earlier.findIndex((before) => isSameLead(lead, before.lead));
    if (undone !== -1) {
      this.#beforeJumps = earlier.slice(0, undone);
      return earlier[undone].asleep;
    }
    this.#beforeJumps = [...earlier, last].slice(-MOST_JUMPS);
    return last.asleep + Math.max(0, lead - last.lead);
  }

  /** Makes the time asleep so far permanent: no later jump cancels it. */
  commit(): void {
    const asleep = this.#state?.asleep ?? 0;
    this.#beforeJumps = this.#beforeJumps.map(({ lead }) => ({ lead, asleep }));
  }
}
