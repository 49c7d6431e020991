/** Tells sleep from the other leaps of the system clock. */
import { SECOND } from "./lengths.ts";

/** A smaller leap is taken for a correction. */
const SHORTEST_LEAP = SECOND / 4;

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
    const leap = lead - last.lead;
    let { asleep } = last;
    if (Math.abs(leap) > SHORTEST_LEAP) {
      const undone = this.#beforeLeaps.find((before) =>
        Math.abs(lead - before.lead) <= SHORTEST_LEAP
      );
      asleep = undone ? undone.asleep : asleep + Math.max(0, leap);
      if (undone) this.#beforeLeaps.length = this.#beforeLeaps.indexOf(undone);
      else this.#beforeLeaps = [...this.#beforeLeaps, last].slice(-MOST_LEAPS);
    }
    this.#standing = { lead, asleep };
    return asleep;
  }

  /** Makes the time asleep so far final: no later leap takes it back. */
  settle(): void {
    const asleep = this.#standing?.asleep ?? 0;
    this.#beforeLeaps = this.#beforeLeaps.map(({ lead }) => ({ lead, asleep }));
  }
}
