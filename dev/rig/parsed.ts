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

/** How far ahead of UTC a zone's face is, at any time. */
export function offsetOf(zone: string): (time: number) => number {
  const args = [`--zone=${zone}`, "--date-format=yyyy-MM-dd'T'HH:mm:ss.SSS'Z'"];
  const { mode, began } = parse(args, 0);
  return (time) => Date.parse(mode.faces(time, began)[0].captions![0]) - time;
}
