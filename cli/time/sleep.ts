/** Tells sleep from the other leaps of the system clock. */
import { SECOND } from "./lengths.ts";

/** A smaller leap is taken for a correction. */
const SHORTEST_LEAP = SECOND / 4;

function isSameLead(a: number, b: number): boolean {
  return Math.abs(a - b) <= SHORTEST_LEAP;
}

/** How many leaps back one can still be undone. */
const MOST_LEAPS = 64;

interface Standing {
  /** How far the system clock is ahead of the monotonic one. */
  lead: number;
  asleep: number;
}

/**
 * The monotonic clock stands still in sleep, which shows as the system clock
 * leaping ahead of it. A leap that lands where the clock stood before an
 * earlier one is no sleep: it undoes that leap and all since.
 */
export class SleepCounter {
  #standing?: Standing;
  #beforeLeaps: Standing[] = [];

  /** The time asleep so far, given the system clock's lead now. */
  count(lead: number): number {
    const last = this.#standing ?? { lead, asleep: 0 };
    const hasLeapt = !isSameLead(lead, last.lead);
    const asleep = hasLeapt ? this.#afterLeap(last, lead) : last.asleep;
    this.#standing = { lead, asleep };
    return asleep;
  }

  /** Notes a leap, and gives the time asleep after it. */
  #afterLeap(last: Standing, lead: number): number {
    const earlier = this.#beforeLeaps;
    const undone = earlier.findIndex((before) => isSameLead(lead, before.lead));
    if (undone !== -1) {
      this.#beforeLeaps = earlier.slice(0, undone);
      return earlier[undone].asleep;
    }
    this.#beforeLeaps = [...earlier, last].slice(-MOST_LEAPS);
    return last.asleep + Math.max(0, lead - last.lead);
  }

  /** Makes the time asleep so far final: no later leap takes it back. */
  settle(): void {
    const asleep = this.#standing?.asleep ?? 0;
    this.#beforeLeaps = this.#beforeLeaps.map(({ lead }) => ({ lead, asleep }));
  }
}
