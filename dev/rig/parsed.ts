/** For tests of a whole command line: what it was read as, and what it shows. */
import { frameOf, type Window } from "../../cli/frames.ts";
import { createApp } from "../../cli/modes/create_app.ts";
import type { App } from "../../cli/modes/mode.ts";
import { readCommandLine } from "../../cli/options/parse.ts";
import { assertRefusal } from "./refusals.ts";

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

export function withoutColours(text: string): string {
  return text.replace(/\p{Cc}\[[\d;]*m/gu, "");
}

/** Every row of the window in an app's first frame. */
export function linesOf(app: App, window: Window): string[] {
  const reading = app.mode.dial.read(app.began);
  return frameOf(app, reading, window).lines().map(withoutColours);
}

/** The lines that a command shows at a time, less what depends on the local day. */
export function shown(args: string[], time = NOW): string[] {
  const app = appOf(["--style=text", ...args], time);
  return withoutColours(`${frameOf(app, time, { columns: 79, rows: 4 })}`)
    .replace(/[+-]1 day/g, "").split("\n")
    .map((line) => line.trim().replace(/  +/g, " | ")).filter(Boolean);
}

export function refused(args: string[], value: string, advice: string) {
  assertRefusal(() => appOf(args, NOW), value, advice);
}
