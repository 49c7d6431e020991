/** What each tick writes: the changes to a screen, or a line for a pipe. */
import type { Frame } from "../mod.ts";
import { BELL, notification } from "./escapes.ts";
import { frameOf, inlineFrameOf, titleOf, type Window } from "./frames.ts";
import type { App, Mode } from "./modes/mode.ts";
import { periodOf } from "./modes/view.ts";
import { SECOND } from "./time/lengths.ts";
import type { Now } from "./time/system_clocks.ts";

export interface Output {
  /** The milliseconds between two frames. */
  period(): number;
  isReady(): boolean;
  /** Whether a step or a countdown has ended since the last tick. */
  isBehind(reading: number): boolean;
  bytesFor(reading: number, now: Now): string;
  repaint?(): void;
}

/** What a screen's output needs of the guard in `main.ts`. */
export interface Terminal {
  readonly hasScreen: boolean;
  bytesFor(frame: Frame): string;
  bytesForTitle(title: string): string;
  forgetScreen(): void;
}

export function screenOutput(
  app: App,
  terminal: Terminal,
  windowSize: () => Window,
): Output {
  const { inline, title, bell = true, notify } = app.settings;
  const draw = inline ? inlineFrameOf : frameOf;
  /** How many steps were over at the last tick. A restart lowers it again. */
  let announced = 0;

  function alertAt(reading: number, now: Now): string {
    const milestone = app.mode.milestoneAt?.(reading);
    if (!milestone) return "";
    const isNew = milestone.count > announced;
    announced = milestone.count;
    const alarmRings = app.mode.alarm?.ring(reading, now);
    const ring = bell && (isNew || alarmRings) ? BELL : "";
    return notify && isNew ? ring + notification(milestone.message) : ring;
  }

  return {
    period: () => periodOf(app.view),
    isReady: () => terminal.hasScreen,
    isBehind: (reading) =>
      (app.mode.milestoneAt?.(reading).count ?? 0) > announced,
    bytesFor(reading, now) {
      let bytes = terminal.bytesFor(draw(app, reading, windowSize(), now));
      if (title) bytes += terminal.bytesForTitle(titleOf(app, reading, now));
      return bytes + alertAt(reading, now);
    },
    repaint: () => terminal.forgetScreen(),
  };
}

export function pipeOutput(mode: Mode): Output {
  let printed: number | undefined;
  return {
    period: () => SECOND,
    isReady: () => true,
    isBehind: (reading) => mode.shouldExit?.(reading) ?? false,
    bytesFor(reading) {
      if (reading === printed) return "";
      printed = reading;
      return `${mode.pipedLine?.(reading)}\n`;
    },
  };
}
