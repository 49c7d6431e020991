/** A timer's steps and rounds, and how long they last. */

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
 * The rounds that repeat, each a list of as many steps. A pomodoro's cycle has
 * four rounds, and a timer's has one.
 */
export type Cycle = Step[][];

/** The length of the first `count` rounds. */
export function lengthOfRounds(cycle: Cycle, count: number): number {
  const wholeCycles = Math.floor(count / cycle.length);
  const rest = cycle.slice(0, count % cycle.length);
  return wholeCycles * lengthOfSteps(cycle.flat()) + lengthOfSteps(rest.flat());
}
