/** Decides when to ring, by remembering which milestone was last announced. */
import type { Mode } from "./mode.ts";

export class Announcer {
  readonly #mode: Mode;
  #announced = 0;

  constructor(mode: Mode) {
    this.#mode = mode;
  }

  isDue(reading: number): boolean {
    return (this.#mode.milestoneAt?.(reading).count ?? 0) > this.#announced;
  }

  /** The message that is due, once. After a restart it can be due again. */
  take(reading: number): string | undefined {
    const milestone = this.#mode.milestoneAt?.(reading);
    if (!milestone) return undefined;
    const isNew = milestone.count > this.#announced;
    this.#announced = milestone.count;
    return isNew ? milestone.message : undefined;
  }
}
