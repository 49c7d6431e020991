/** Creates the app, with the mode that the command line asks for. */
import type { Task } from "../options/commands.ts";
import type { Settings } from "../options/option_definitions.ts";
import type { CommandLine } from "../options/parse.ts";
import type { Now } from "../time/system_clocks.ts";
import { Clock } from "./clock.ts";
import { Countdown } from "./countdown.ts";
import { keysOf } from "./keys.ts";
import type { App, Mode } from "./mode.ts";
import { Pomodoro } from "./pomodoro.ts";
import { Since } from "./since.ts";
import { Stopwatch } from "./stopwatch.ts";
import { type View, viewOf } from "./view.ts";

function modeOf(task: Task, settings: Settings, view: View, now: Now): Mode {
  switch (task.kind) {
    case "clock":
      return new Clock(settings, view, task.zones);
    case "timer":
    case "until":
      return new Countdown(settings, view, task, now);
    case "pomodoro":
      return new Pomodoro(settings, view, task, now);
    case "since":
      return new Since(settings, view, task, now);
    case "stopwatch":
      return new Stopwatch(settings, view, task.from);
  }
}

/** `now` is the system time from which a timer or stopwatch counts. */
export function createApp(
  { settings, task, keyboardOption }: CommandLine,
  now: number,
  canSuspend: boolean,
): App {
  const began = { system: now, elapsed: 0 };
  const view = viewOf(settings);
  const mode = modeOf(task, settings, view, began);
  const keys = keysOf(mode, canSuspend);
  return { settings, began, view, mode, keys, keyboardOption };
}
