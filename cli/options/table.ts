/** The table of options, and the type of the settings that they give. */
import { readStyle } from "../values/choice.ts";
import { readColor } from "../values/color.ts";
import { readCorner, readCount } from "../values/count.ts";
import { readDuration } from "../values/duration.ts";
import { readLocale } from "../values/locale.ts";
import { readPattern } from "../values/pattern.ts";
import type { Reader } from "../values/refusal.ts";
import { readRounds } from "../values/steps.ts";
import { readText } from "../values/text.ts";
import { readZone } from "../values/zone.ts";

export type CommandName =
  | "clock"
  | "timer"
  | "pomodoro"
  | "until"
  | "since"
  | "stopwatch";

/** One row of the table of options. */
export interface Option {
  name: string;
  short?: string;
  /** Another spelling, which the help leaves out. */
  alias?: string;
  /** The form of its value, if it takes one. */
  form?: string;
  help: string;
  /** The setting that `read` gives. Of rows that share one, the last wins. */
  sets: string;
  read: Reader<unknown>;
  /** Whether the setting is a list, which each use adds to. */
  repeats?: boolean;
  /** The commands that it applies to. Default: all. */
  commands?: readonly CommandName[];
  /** Whether it needs a display that stays on, which `--once` is not. */
  live?: boolean;
  /**
   * Whether its value may have several words, any of which a command could
   * read.
   */
  spills?: boolean;
}

const ON = (): boolean => true;
const OFF = (): boolean => false;

/** What the last digit counts. */
type Precision = "minutes" | "seconds" | "tenths";

const TIMERS = ["timer", "pomodoro"] as const;
const COUNTDOWNS = [...TIMERS, "until"] as const;
/** The commands that are tied to the time of day. */
const OF_THE_DAY = ["clock", "until", "since"] as const;

const OPTIONS = [
  {
    name: "style",
    form: "STYLE",
    help: "led (the default), line, ascii or text",
    sets: "style",
    read: readStyle,
  },
  {
    name: "scale",
    form: "N",
    help: "a fixed size, 1 the smallest",
    sets: "scale",
    read: readCount,
  },
  {
    name: "at",
    form: "ROW,COL",
    help: "the top-left corner, from 1, instead of centred",
    sets: "at",
    read: readCorner,
    live: true,
  },
  {
    name: "center",
    short: "c",
    alias: "centre",
    help: "centred (the default)",
    sets: "at",
    read: () => undefined,
  },
  {
    name: "color",
    alias: "colour",
    short: "C",
    form: "COLOR",
    help: "red, bright-red, 0-255, #ff8800, 255,136,0 or default",
    sets: "color",
    read: readColor,
  },
  {
    name: "background",
    form: "COLOR",
    help: "the window's colour, in the same forms",
    sets: "background",
    read: readColor,
  },
  { name: "bold", short: "b", help: "bold", sets: "bold", read: ON },
  { name: "dim", help: "dim", sets: "dim", read: ON },
  {
    name: "ghost",
    help: "unlit segments glow faintly",
    sets: "ghost",
    read: ON,
  },
  {
    name: "blink",
    help: "the colons blink",
    sets: "blink",
    read: ON,
    live: true,
  },
  {
    name: "12h",
    short: "t",
    help: "12-hour time, with AM or PM",
    sets: "hour12",
    read: ON,
    commands: [...OF_THE_DAY, ...TIMERS],
  },
  {
    name: "24h",
    help: "24-hour time (the default)",
    sets: "hour12",
    read: OFF,
  },
  {
    name: "no-seconds",
    help: "HH:MM",
    sets: "precision",
    read: (): Precision => "minutes",
  },
  {
    name: "seconds",
    short: "s",
    help: "HH:MM:SS (the default)",
    sets: "precision",
    read: (): Precision => "seconds",
  },
  {
    name: "tenths",
    help: "tenths of a second on a timer or stopwatch",
    sets: "precision",
    read: (): Precision => "tenths",
    commands: [...TIMERS, "stopwatch"],
  },
  {
    name: "date",
    short: "d",
    help: "the date, in your language",
    sets: "date",
    read: ON,
    commands: ["clock"],
  },
  {
    name: "date-format",
    short: "f",
    form: "P",
    help: 'the date by pattern: "EEE d MMM yyyy" or "%a %F"',
    sets: "datePattern",
    read: readPattern,
    commands: ["clock"],
  },
  {
    name: "locale",
    form: "L",
    help: "the language of the date, such as de or pt-BR",
    sets: "locale",
    read: readLocale,
    commands: ["clock"],
  },
  {
    name: "zone",
    short: "z",
    form: "[LABEL=]ZONE",
    help: "Tokyo, +05:30 or local; repeat for a world clock",
    sets: "zones",
    read: readZone,
    repeats: true,
    commands: OF_THE_DAY,
  },
  {
    name: "utc",
    short: "u",
    help: "the same as --zone UTC",
    sets: "zones",
    read: () => readZone("UTC"),
    repeats: true,
    commands: OF_THE_DAY,
  },
  {
    name: "label",
    short: "l",
    form: "TEXT",
    help: "a caption",
    sets: "label",
    read: readText,
    spills: true,
  },
  {
    name: "repeat",
    form: "N",
    help: "run N rounds of a timer's steps or a pomodoro",
    sets: "rounds",
    read: readRounds,
    commands: TIMERS,
  },
  {
    name: "wait",
    help: "start each next step with Space or Enter",
    sets: "wait",
    read: ON,
    commands: TIMERS,
  },
  {
    name: "warn",
    form: "DURATION",
    help: "turn red for that last stretch of each step",
    sets: "warning",
    read: readDuration,
    spills: true,
    commands: COUNTDOWNS,
  },
  {
    name: "overtime",
    help: "at zero, flash and count on",
    sets: "overtime",
    read: ON,
    commands: COUNTDOWNS,
    live: true,
  },
  {
    name: "notify",
    help: "a desktop notification at each step and at zero",
    sets: "notify",
    read: ON,
    commands: COUNTDOWNS,
    live: true,
  },
  {
    name: "no-bell",
    help: "no bell at each step and at zero",
    sets: "bell",
    read: OFF,
    commands: COUNTDOWNS,
    live: true,
  },
  {
    name: "title",
    help: "keep the time and label in the window's title",
    sets: "title",
    read: ON,
    live: true,
  },
  {
    name: "inline",
    help: "one line where the cursor is, not the whole window",
    sets: "inline",
    read: ON,
    live: true,
  },
  {
    name: "once",
    help: "print one frame and exit",
    sets: "once",
    read: ON,
    commands: OF_THE_DAY,
  },
  {
    name: "screensaver",
    short: "S",
    help: "any key quits",
    sets: "screensaver",
    read: ON,
    live: true,
  },
  { name: "help", short: "h", help: "print this help", sets: "help", read: ON },
  {
    name: "version",
    short: "V",
    help: "print the version",
    sets: "version",
    read: ON,
  },
] as const satisfies readonly Option[];

/** The same rows, for code that treats them all alike. */
export const ALL_OPTIONS: readonly Option[] = OPTIONS;

type SettingOf<Row extends Option> = Row extends { repeats: true }
  ? ReturnType<Row["read"]>[]
  : ReturnType<Row["read"]>;

/** What the user asked for: a field for each `sets` of the table. */
export type Settings = {
  readonly [Row in typeof OPTIONS[number] as Row["sets"]]?: SettingOf<Row>;
};

/** `--color COLOR`. */
export function usageOf({ name, form }: Option): string {
  return form ? `--${name} ${form}` : `--${name}`;
}

export function namesOf({ name, alias }: Option): string[] {
  return alias ? [name, alias] : [name];
}

export function optionNamed(name: string): Option | undefined {
  return ALL_OPTIONS.find((option) => namesOf(option).includes(name));
}

export function appliesTo({ commands }: Option, command: CommandName): boolean {
  return commands?.includes(command) ?? true;
}
