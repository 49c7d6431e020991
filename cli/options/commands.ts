/** The table of commands, each of which reads its words as a task. */
import { lengthOfSteps, LONGEST, type Step } from "../time/lengths.ts";
import { LOCAL, type Zone } from "../time/zones.ts";
import { readChoice } from "../values/choice.ts";
import { readMoment } from "../values/moment.ts";
import { mismatch, quote, readAs, refuse } from "../values/refusal.ts";
import {
  groupSteps,
  MOST_STEPS,
  readLoneLength,
  readStep,
} from "../values/steps.ts";
import { tidy } from "../values/typing.ts";
import type { CommandName, Settings } from "./table.ts";

/** What a command and its words ask for. */
export type Task =
  | { kind: "clock"; zones: Zone[] }
  | { kind: "timer"; steps: Step[]; rounds: number }
  | { kind: "until"; end: number; zone: Zone }
  | { kind: "stopwatch" };

export interface Command {
  usage: string;
  help: string;
  read(words: string[], settings: Settings, now: number): Task;
  /** Whether it would read a word as more of what `earlier` words began. */
  continues(earlier: string[], word: string): boolean;
}

function zonesOf({ zones = [LOCAL] }: Settings, most: number): Zone[] {
  if (zones.length <= most) return zones;
  refuse(`Cannot use "--zone" ${zones.length} times: use at most ${most}`);
}

function readTimer(words: string[], { rounds = 1 }: Settings): Task {
  const isPlain = rounds === 1 && !words.some((word) => word.includes("="));
  if (isPlain) {
    const length = readAs("duration", words.join(" "), readLoneLength);
    return { kind: "timer", steps: [{ label: "", length }], rounds };
  }
  const texts = words.length > 0 ? groupSteps(words) : [""];
  if (texts.length > MOST_STEPS) {
    refuse(`Cannot use ${texts.length} steps: use at most ${MOST_STEPS}`);
  }
  const steps = texts.map((text) => readAs("step", text, readStep));
  if (lengthOfSteps(steps) * rounds > LONGEST) {
    refuse(`Cannot run ${quote(texts.join(" "))}: use at most 9999d in all`);
  }
  return { kind: "timer", steps, rounds };
}

/** Its end is told in the zone of `--zone`, or else in the one that it names. */
function readUntil(words: string[], settings: Settings, now: number): Task {
  const [given] = zonesOf(settings, 1);
  const { time, zone: named } = readAs(
    "time",
    words.join(" "),
    (text) => readMoment(text, { now, home: given, side: "future" }),
  );
  const zone = settings.zones ? given : named ?? LOCAL;
  return { kind: "until", end: time, zone };
}

function readNoWords(command: CommandName, words: string[]): void {
  const text = words.join(" ");
  if (text) readAs(`${command} value`, text, () => mismatch("use none"));
}

export const COMMANDS: Record<CommandName, Command> = {
  clock: {
    usage: "[clock] [options]",
    help: "the time",
    read(words, settings) {
      readNoWords("clock", words);
      return { kind: "clock", zones: zonesOf(settings, 24) };
    },
    continues: () => false,
  },
  timer: {
    usage: "timer <duration> [options]",
    help: "count down: 90, 1h30m, Work=25m",
    read: readTimer,
    continues: (earlier, word) => earlier.length > 0 && !word.includes("="),
  },
  until: {
    usage: "until <time> [options]",
    help: "count down to 17:30, fri 5pm UTC",
    read: readUntil,
    continues: (earlier) => earlier.length > 0,
  },
  stopwatch: {
    usage: "stopwatch [options]",
    help: "count up",
    read(words) {
      readNoWords("stopwatch", words);
      return { kind: "stopwatch" };
    },
    continues: () => false,
  },
};

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

/** The command that a word names, if it names one. */
export function commandNamed(word: string): CommandName | undefined {
  return COMMAND_NAMES.find((name) => name === tidy(word));
}

/** The command of a line's first word. With no words, that is the clock. */
export function readCommand(first = "clock"): Command {
  const name = readAs(
    "command",
    first,
    (text) => readChoice(text, COMMAND_NAMES),
  );
  return COMMANDS[name];
}
