/** What every mode answers for, and what a key is to it. */
import type { Face } from "../../mod.ts";
import type { HelpRow } from "../options/help.ts";
import type { Settings } from "../options/table.ts";
import type { Now } from "../time/clocks.ts";
import type { Dial, Flips } from "./dial.ts";
import type { Ending } from "./ending.ts";
import type { View } from "./view.ts";

/** How a mode calls for attention: red digits, or the whole window red. */
export type Alarm = "red" | "flash";

/** The latest point at which a countdown rings: a new step, or its end. */
export interface Milestone {
  /** How many steps are over. */
  count: number;
  /** For a notification: `Break 2/4` or `Time's up`. */
  message: string;
}

/**
 * A mode is a dial that runs forward, and flips on its whole seconds. A clock's
 * reading is the time since 1970, a stopwatch's the time since it started, and
 * a countdown's is negative until the end.
 */
export interface Mode {
  readonly dial: Dial;
  /** Its keys, beside those of every mode. */
  readonly keys: readonly Key[];
  readonly controls?: Controls;
  faces(reading: number, now: Now): Face[];
  /** What a pipe gets each second. With none, it gets a single frame. */
  pipedLine?(reading: number): string;
  isOver(reading: number): boolean;
  /** What it leaves on the normal screen. */
  partingLines(ending: Ending, now: Now): string[];
  status(ending: Ending, now: Now): number;

  /** Where it flips, if not on the dial's own whole periods. */
  flips?(reading: number, period: number): Flips;
  alarm?(reading: number): Alarm | undefined;
  /** Whether it is time for a break, which turns the window inside out. */
  isResting?(reading: number): boolean;
  milestoneAt?(reading: number): Milestone;
}

/** What the keys of a timer or stopwatch do. */
export interface Controls {
  togglePause(now: Now): void;
  restart(now: Now): void;
  start?(now: Now): void;
  skip?(now: Now): void;
  lengthen?(by: number, now: Now): void;
  lap?(now: Now): void;
}

/** What was asked for, and what has happened since. */
export interface Run {
  readonly settings: Settings;
  readonly began: Now;
  readonly view: View;
  readonly mode: Mode;
  /** The keys that work in it. */
  readonly keys: readonly Key[];
}

/** What a key may ask of the events, which own the terminal. */
export type KeyRequest = "quit" | "interrupt" | "repaint";

/** What not every system can do. */
export interface Abilities {
  canSuspend: boolean;
}

/** One row of the table of keys. */
export interface Key extends HelpRow {
  /** The keys that do it, as `keyboard.ts` names them. */
  presses: string[];
  /** Its words on the line that `?` shows. */
  hint?: string;
  /** Whether it works in every mode, or only in those that list it. */
  everyMode?: boolean;
  /** What the system must be able to do, for the key to be offered. */
  needs?: keyof Abilities;
  action(run: Run, now: Now, press: string): KeyRequest | void;
}
