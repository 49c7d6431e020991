/** For tests of a whole command line: what it was read as, and what it shows. */
import {
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import { frameOf } from "../../cli/frames.ts";
import { createApp } from "../../cli/modes/create_app.ts";
import { readCommandLine } from "../../cli/options/parse.ts";
import { UsageError } from "../../cli/values/refusal.ts";

/** When the tests type their command lines: a Tuesday. */
export const NOW = Date.parse("2026-05-05T13:04:09Z");

export function appOf(args: string[], now: number) {
  return createApp(readCommandLine(args, now), now, true);
}

export function settingsOf(args: string[], now: number) {
  return appOf(args, now).settings;
}

/** How long after `now` a countdown ends. */
export function lengthOf(args: string[], now: number): number {
  const { mode, began } = appOf(args, now);
  return 0 - mode.dial.read(began);
}

/** When a countdown ends. */
export function endOf(args: string[], now: number): number {
  return now + lengthOf(args, now);
}

/** The lines that a command shows at a time, less what depends on the local day. */
export function shown(args: string[], time = NOW): string[] {
  const app = appOf(["--style=text", ...args], time);
  return `${frameOf(app, time, { columns: 79, rows: 4 })}`
    .replace(/[+-]1 day/g, "")
    .replace(/\p{Cc}\[[\d;]*m/gu, "").split("\n")
    .map((line) => line.trim().replace(/  +/g, " | ")).filter(Boolean);
}

/** Asserts one short line that quotes the value and then gives the advice. */
export function refused(args: string[], value: string, advice: string) {
  const quoted = value.length > 40
    ? `"${value.slice(0, 40)}..."`
    : `"${value}"`;
  const { message } = assertThrows(() => appOf(args, NOW), UsageError, quoted);
  assertMatch(`segclock: ${message}`, /^segclock: Cannot \P{Cc}{1,142}$/u);
  assertStringIncludes(
    message.slice(message.indexOf(quoted) + quoted.length),
    advice,
  );
}
