/** The interfaces of a mode and of a key. */
import type { Face } from "../../mod.ts";
import type { HelpRow } from "../options/help.ts";
import type { Settings } from "../options/option_definitions.ts";
import type { Now } from "../time/system_clocks.ts";
import type { Alarm } from "./alarm.ts";
import type { Dial, Flips } from "./dial.ts";
import type { Ending } from "./ending.ts";
import type { View } from "./view.ts";

/** How a countdown shows its state from afar. Inverse works with no colour. */
export interface Emphasis {
  /** Red in place of the user's colour: a warning, or overtime. */
  isRed: boolean;
  /** The window's colours are swapped: a flash, or a break. */
  isInverse: boolean;
}

/** The latest point at which a countdown rings: a new step, or a zero. */
export interface Milestone {
  /** How many steps are over. */
  count: number;
  /** For a notification: `Break 2/4`, `Intro has ended` or `Time's up`. */
  message: string;
}

/**
 * A clock, countdown or stopwatch. What it shows follows from the reading of
 * its dial, in milliseconds. A clock's reading is the time since 1970, a
 * stopwatch's is the time since it started, and a countdown's is negative until
 * it runs out.
 */
export interface Mode {
  readonly dial: Dial;
  /** Its own keys, in addition to those that work in every mode. */
  readonly keys: readonly Key[];
  readonly controls?: Controls;
  /** Only a countdown with `--alarm` has one. */
  readonly alarm?: Alarm;
  faces(reading: number, now: Now): Face[];
  /** A pipe gets this each second. Without it, a pipe gets one frame. */
  pipedLine?(reading: number): string;
  /** The lines that are printed after the terminal is restored. */
  partingLines(ending: Ending, now: Now): string[];
  status(ending: Ending, now: Now): number;

  /** When the digits change. Default: at each multiple of the period. */
  flips?(reading: number, period: number): Flips;
  /** Whether the program ends by itself, as a plain countdown does at zero. */
  shouldExit?(reading: number): boolean;
  emphasisAt?(reading: number, now: Now): Emphasis;
  /** Hints such as `q quits`. If they do not all fit, the last goes first. */
  hintsAt?(reading: number): string[];
  /** The name of the next step, if a full screen should say it. */
  nextStepAt?(reading: number): string | undefined;
  /** Those of its keys that do not work at this reading. */
  disabledKeysAt?(reading: number): Key[];
  milestoneAt?(reading: number): Milestone;
}

/** What the keys of a countdown or stopwatch do. */
export interface Controls {
  togglePause(now: Now): void;
  restart(now: Now): void;
  start?(now: Now): void;
  skip?(now: Now): void;
  lengthen?(by: number, now: Now): void;
  snooze?(by: number, now: Now): void;
  lap?(now: Now): void;
}

/** The running program: what was asked for, and its state. */
export interface App {
  readonly settings: Settings;
  readonly began: Now;
  readonly view: View;
  readonly mode: Mode;
  /** Every key that can work in this mode. */
  readonly keys: readonly Key[];
  /** The name of an option that was given and needs a keyboard, if any. */
  readonly keyboardOption?: string;
}

/** What a key may ask the loop to do. */
export type KeyRequest = "quit" | "interrupt" | "repaint";

/** One row of the table of keys. */
export interface Key extends HelpRow {
  /** The keys that do it, as `keyboard.ts` names them. */
  presses: string[];
  /** Its words on the line that `?` shows. */
  hint?: string;
  /** Whether it works in every mode, or only in those that list it. */
  everyMode?: boolean;
  action(app: App, now: Now, press: string): KeyRequest | void;
}
