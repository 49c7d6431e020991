/** What a command line was read as. Only this file looks inside `parse`'s result. */
import { parse } from "../../main.ts";

export function settingsOf(args: string[], now: number) {
  return parse(args, now).settings;
}

/** How long after `now` a countdown ends. */
export function lengthOf(args: string[], now: number): number {
  const { mode, began } = parse(args, now);
  return 0 - mode.dial.read(began);
}

/** When a countdown ends. */
export function endOf(args: string[], now: number): number {
  return now + lengthOf(args, now);
}
