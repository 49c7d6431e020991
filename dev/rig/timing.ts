/** How a made-up machine keeps time. All lengths are in milliseconds. */

export interface Timing {
  /** How late each timer fires, in turn. Below zero, it fires early. */
  timerErrors: number[];
  /** The time that passes after each reading of the clocks. */
  readingTakes: number;
}

export const EXACT: Timing = { timerErrors: [0], readingTakes: 0 };

/**
 * Real timers fire up to 3 ms late or 0.6 ms early. One of these is so little
 * early that the second begins between two readings of the same tick.
 */
export const REALISTIC: Timing = {
  timerErrors: [0, 1, -0.07, 2, -0.6, 3, -0.03],
  readingTakes: 0.03,
};

/** How long a timer takes to fire. A delay under 1 ms counts as 1 ms. */
export function actualDelay(
  delay: number,
  timersSetBefore: number,
  { timerErrors }: Timing,
): number {
  return Math.max(1, delay) + timerErrors[timersSetBefore % timerErrors.length];
}
