/** Starts the mode that a task asks for. */
import type { Task } from "../options/commands.ts";
import type { CommandLine } from "../options/parse.ts";
import type { Settings } from "../options/table.ts";
import type { Now } from "../time/clocks.ts";
import { Clock } from "./clock.ts";
import { Countdown, timerSetup, untilSetup } from "./countdown.ts";
import { keysOf } from "./keys.ts";
import type { Abilities, Mode, Run } from "./mode.ts";
import { Plan } from "./plan.ts";
import { Pomodoro } from "./pomodoro.ts";
import { Since } from "./since.ts";
import { Stopwatch } from "./stopwatch.ts";
import { type View, viewOf } from "./view.ts";

function modeOf(task: Task, settings: Settings, view: View, now: Now): Mode {
  switch (task.kind) {
    case "clock":
      return new Clock(settings, view, task.zones);
    case "timer": {
      const plan = new Plan([task.steps], task.rounds);
      return new Countdown(settings, view, timerSetup(plan, settings, now));
    }
    case "pomodoro": {
      const plan = new Plan(task.cycle, task.rounds);
      return new Pomodoro(settings, view, timerSetup(plan, settings, now));
    }
    case "until":
      return new Countdown(
        settings,
        view,
        untilSetup(task.end, task.zone, now),
      );
    case "since":
      return new Since(settings, view, task, now);
    case "stopwatch":
      return new Stopwatch(settings, view, task.from);
  }
}

/** Begins a run at the system time `now`. */
export function startRun(
  { settings, task }: CommandLine,
  now: number,
  abilities: Abilities,
): Run {
  const began = { system: now, steady: 0 };
  const view = viewOf(settings);
  const mode = modeOf(task, settings, view, began);
  return { settings, began, view, mode, keys: keysOf(mode, abilities) };
}
