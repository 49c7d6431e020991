/** Lengths of time. They are milliseconds, as all times are. */

export const SECOND = 1000;
export const TENTH = SECOND / 10;
export const HUNDREDTH = SECOND / 100;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;
export const NANOSECONDS_PER_MILLISECOND = 1e6;

export function floorTo(time: number, unit: number): number {
  return Math.floor(time / unit) * unit;
}

/** The most that is ever counted. */
export const LONGEST = 9999 * DAY;

/** A part of a timer. */
export interface Step {
  label: string;
  length: number;
  /** Whether it is a break, which looks different. */
  isRest?: boolean;
}

export function lengthOfSteps(steps: Step[]): number {
  return steps.reduce((sum, step) => sum + step.length, 0);
}

/**
 * Rounds that take turns, each with as many steps. A plain timer has only one.
 */
export type Cycle = Step[][];

/** The length of the first `count` rounds. */
export function lengthOfRounds(cycle: Cycle, count: number): number {
  const wholeCycles = Math.floor(count / cycle.length);
  const rest = cycle.slice(0, count % cycle.length);
  return wholeCycles * lengthOfSteps(cycle.flat()) + lengthOfSteps(rest.flat());
}
