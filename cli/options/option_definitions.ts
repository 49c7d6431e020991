/** The table of options, and the type of the settings that they give. */
import { readStyle } from "../values/choice.ts";
import { readColor } from "../values/color.ts";
import { readCorner, readCount } from "../values/count.ts";
import { readPattern } from "../values/date_pattern.ts";
import { readWarning } from "../values/duration.ts";
import { readLocale } from "../values/locale.ts";
import { readZone } from "../values/place/read_zone.ts";
import type { Reader } from "../values/refusal.ts";
import { readText } from "../values/text.ts";
import { readRounds } from "../values/timer_steps.ts";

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
  /** What the help calls its value, such as `COLOR`, if it takes one. */
  valueName?: string;
  help: string;
  /** Default: its name. If options share a setting, the last one given wins. */
  setting?: string;
  /** Gives the setting its value. Default: true. */
  read?: Reader<unknown>;
  /** Whether the setting is a list, which each use adds to. */
  repeats?: boolean;
  /** The commands that it applies to. Default: all. */
  commands?: readonly CommandName[];
  /** Whether it needs a display that stays on, which `--once` is not. */
  needsLiveDisplay?: boolean;
  /** Whether it waits for a key, and so is refused with no keyboard. */
  needsKeyboard?: boolean;
  /** Whether its value may have spaces, and so may be typed without quotes. */
  mayHaveSpaces?: boolean;
}

const OFF = (): boolean => false;

/** What the last digit counts. */
type Precision = "minutes" | "seconds" | "tenths";

const TIMERS = ["timer", "pomodoro"] as const;
const COUNTDOWNS = [...TIMERS, "until"] as const;
/** The commands that follow the system clock. */
const WALL_CLOCKS = ["clock", "until", "since"] as const;

const OPTIONS = [
  {
    name: "style",
    valueName: "STYLE",
    help: "led (the default), line, ascii or text",
    read: readStyle,
  },
  {
    name: "scale",
    valueName: "N",
    help: "a fixed size, 1 the smallest",
    read: readCount,
  },
  {
    name: "at",
    valueName: "ROW,COL",
    help: "the top-left corner, from 1, instead of centred",
    read: readCorner,
    needsLiveDisplay: true,
  },
  {
    name: "center",
    short: "c",
    alias: "centre",
    help: "centred (the default)",
    setting: "at",
    read: () => undefined,
  },
  {
    name: "color",
    alias: "colour",
    short: "C",
    valueName: "COLOR",
    help: "red, bright-red, 0-255, ff8800, 255,136,0 or default",
    read: readColor,
  },
  {
    name: "background",
    valueName: "COLOR",
    help: "the window's colour, as for --color: blue, ff8800",
    read: readColor,
  },
  { name: "bold", short: "b", help: "bold" },
  { name: "dim", help: "dim" },
  { name: "ghost", help: "unlit segments glow faintly" },
  { name: "blink", help: "the colons blink", needsLiveDisplay: true },
  {
    name: "12h",
    short: "t",
    help: "12-hour time, with AM or PM",
    setting: "hour12",
    commands: [...WALL_CLOCKS, ...TIMERS],
  },
  {
    name: "24h",
    help: "24-hour time (the default)",
    setting: "hour12",
    read: OFF,
  },
  {
    name: "no-seconds",
    help: "HH:MM",
    setting: "precision",
    read: (): Precision => "minutes",
  },
  {
    name: "seconds",
    short: "s",
    help: "HH:MM:SS (the default)",
    setting: "precision",
    read: (): Precision => "seconds",
  },
  {
    name: "tenths",
    help: "tenths of a second on a timer or stopwatch",
    setting: "precision",
    read: (): Precision => "tenths",
    commands: [...TIMERS, "stopwatch"],
  },
  {
    name: "date",
    short: "d",
    help: "the date, in your language",
    commands: ["clock"],
  },
  {
    name: "date-format",
    short: "f",
    valueName: "P",
    help: 'the date by pattern: "EEE d MMM yyyy" or "%a %F"',
    setting: "datePattern",
    read: readPattern,
    commands: ["clock"],
  },
  {
    name: "locale",
    valueName: "L",
    help: "the language of the date, such as de or pt-BR",
    read: readLocale,
    commands: ["clock"],
  },
  {
    name: "zone",
    short: "z",
    valueName: "[LABEL=]ZONE",
    help: "Tokyo, +05:30 or local; repeat for a world clock",
    setting: "zones",
    read: readZone,
    repeats: true,
    commands: WALL_CLOCKS,
  },
  {
    name: "utc",
    short: "u",
    help: "the same as --zone UTC",
    setting: "zones",
    read: () => readZone("UTC"),
    repeats: true,
    commands: WALL_CLOCKS,
  },
  {
    name: "label",
    short: "l",
    valueName: "TEXT",
    help: "a caption",
    read: readText,
    mayHaveSpaces: true,
  },
  {
    name: "repeat",
    valueName: "N",
    help: "run N rounds of a timer's steps or a pomodoro",
    setting: "rounds",
    read: readRounds,
    commands: TIMERS,
  },
  {
    name: "wait",
    help: "start each next step with Space or Enter",
    commands: TIMERS,
    needsKeyboard: true,
  },
  {
    name: "warn",
    valueName: "DURATION",
    help: "turn red for that last stretch of each step",
    setting: "warning",
    read: readWarning,
    mayHaveSpaces: true,
    commands: COUNTDOWNS,
  },
  {
    name: "alarm",
    help: "at zero, stay, and ring and flash until a key",
    commands: COUNTDOWNS,
    needsLiveDisplay: true,
    needsKeyboard: true,
  },
  {
    name: "overtime",
    help: "at the last step's zero, flash and count on",
    commands: COUNTDOWNS,
    needsLiveDisplay: true,
  },
  {
    name: "notify",
    help: "a desktop notification at each step and at zero",
    commands: COUNTDOWNS,
    needsLiveDisplay: true,
  },
  {
    name: "no-bell",
    help: "no bell at each step and at zero",
    setting: "bell",
    read: OFF,
    commands: COUNTDOWNS,
    needsLiveDisplay: true,
  },
  {
    name: "title",
    help: "keep the time and label in the window's title",
    needsLiveDisplay: true,
  },
  {
    name: "inline",
    help: "one line where the cursor is, not the whole window",
    needsLiveDisplay: true,
  },
  { name: "once", help: "print one frame and exit", commands: WALL_CLOCKS },
  {
    name: "screensaver",
    short: "S",
    help: "any key quits",
    needsLiveDisplay: true,
  },
  { name: "help", short: "h", help: "print this help" },
  { name: "version", short: "V", help: "print the version" },
] as const satisfies readonly Option[];

/** The same rows, for code that treats them all alike. */
export const ALL_OPTIONS: readonly Option[] = OPTIONS;

// The types of `Settings` follow the defaults that `Option` gives.
type KeyOf<Row extends Option> = Row extends { setting: infer Key } ? Key
  : Row["name"];
type ValueOf<Row> = Row extends { read: Reader<infer Value> } ? Value : boolean;
type SettingOf<Row> = Row extends { repeats: true } ? ValueOf<Row>[]
  : ValueOf<Row>;

/** What the user asked for: a field for each setting of the table. */
export type Settings = {
  readonly [Row in typeof OPTIONS[number] as KeyOf<Row>]?: SettingOf<Row>;
};

/** `--color COLOR`. */
export function usageOf({ name, valueName }: Option): string {
  return valueName ? `--${name} ${valueName}` : `--${name}`;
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
