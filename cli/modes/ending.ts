/** The ways that the program ends, and their exit statuses. */

/** The statuses of a countdown, for which an early end is a failure. */
export const STATUSES = {
  done: 0,
  quit: 1,
  SIGHUP: 129,
  SIGINT: 130,
  SIGQUIT: 131,
  readerGone: 141,
  SIGTERM: 143,
};

export type Ending = keyof typeof STATUSES;

/** A clock or stopwatch has no end, so being stopped is not a failure. */
export function statusWithoutEnd(ending: Ending): number {
  const wasAskedToStop = ["quit", "SIGINT", "readerGone"].includes(ending);
  return wasAskedToStop ? 0 : STATUSES[ending];
}
