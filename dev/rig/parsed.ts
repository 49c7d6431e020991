/** What a command line was read as. Only this file looks inside `parse`'s result. */
import {
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import { parse, UsageError } from "../../main.ts";

/** When the tests type their command lines: a Tuesday. */
export const NOW = Date.parse("2026-05-05T13:04:09Z");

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

/** Asserts one short line that quotes the value and then gives the advice. */
export function refused(args: string[], value: string, advice: string) {
  const quoted = value.length > 40
    ? `"${value.slice(0, 40)}..."`
    : `"${value}"`;
  const { message } = assertThrows(() => parse(args, NOW), UsageError, quoted);
  assertMatch(`segclock: ${message}`, /^segclock: Cannot \P{Cc}{1,142}$/u);
  assertStringIncludes(
    message.slice(message.indexOf(quoted) + quoted.length),
    advice,
  );
}
