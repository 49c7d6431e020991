/** The table of commands, each of which reads its words as a task. */
import { LONGEST } from "../time/lengths.ts";
import { type Cycle, lengthOfRounds } from "../time/rounds.ts";
import { LOCAL, type Zone } from "../time/wall_time.ts";
import { readChoice } from "../values/choice.ts";
import { readDuration, refuseSpareWords } from "../values/duration.ts";
import type { Side } from "../values/moment/calendar.ts";
import { readMoment } from "../values/moment/moment.ts";
import { normalize } from "../values/normalize.ts";
import { readPomodoro } from "../values/pomodoro_lengths.ts";
import {
  quote,
  readAs,
  refuse,
  refuseOrSuggestCommand,
} from "../values/refusal.ts";
import { readValue } from "../values/text.ts";
import {
  groupSteps,
  hasUnnamedSecond,
  MOST_STEPS,
  readStep,
  readStepLength,
} from "../values/timer_steps.ts";
import type { CommandName, Settings } from "./option_definitions.ts";

/** What a command and its words ask for. */
export type Task =
  | { kind: "clock"; zones: Zone[] }
  | { kind: "timer"; cycle: Cycle; rounds: number }
  | { kind: "pomodoro"; cycle: Cycle; rounds: number }
  | { kind: "until"; time: number; zone: Zone }
  | { kind: "since"; time: number; zone: Zone }
  | { kind: "stopwatch"; from: number };

export interface Command {
  usage: string;
  help: string;
  read(words: string[], settings: Settings, now: number): Task;
  /** Whether `word` would add to a value, as `30m` does after `1h`. */
  continues(earlier: string[], word: string): boolean;
  /** What to add, if it cannot do without a value. */
  needs?: string;
}

function zonesOf({ zones = [LOCAL] }: Settings, most: number): Zone[] {
  if (zones.length <= most) return zones;
  refuse(`Cannot use "--zone" ${zones.length} times: use at most ${most}`);
}

function checkLength(length: number, text: string): void {
  if (length > LONGEST) {
    refuse(`Cannot run ${quote(text)}: use at most 9999d in all`);
  }
}

/** With `--repeat`, `3m 30s` is often meant as work and rest. */
function refuseOneOrTwoLengths(text: string): never {
  // Words that are not even one length, as `25m 5m`, have their own advice.
  readStepLength(text);
  refuse(
    "it could be one length or two, so use a form such as 3m30s, or steps such as Work=3m Rest=30s",
  );
}

function readTimer(words: string[], settings: Settings): Task {
  const { rounds = 1 } = settings;
  const areRoundsGiven = settings.rounds !== undefined;
  const hasNames = words.some((word) => word.includes("="));
  if (areRoundsGiven && !hasNames && hasUnnamedSecond(words)) {
    readValue("duration", words.join(" "), refuseOneOrTwoLengths);
  }
  if (rounds === 1 && !hasNames) {
    const length = readValue("duration", words.join(" "), readStepLength);
    return { kind: "timer", cycle: [[{ label: "", length }]], rounds };
  }
  const texts = groupSteps(words);
  if (texts.length > MOST_STEPS) {
    refuse(`Cannot use ${texts.length} steps: use at most ${MOST_STEPS}`);
  }
  const steps = texts.map((text) =>
    readValue("step", text, () => readStep(text, areRoundsGiven))
  );
  checkLength(lengthOfRounds([steps], rounds), texts.join(" "));
  return { kind: "timer", cycle: [steps], rounds };
}

function readRoundsOfWork(words: string[], { rounds = 4 }: Settings): Task {
  const text = words.join(" ");
  const cycle = readValue("pomodoro", text, () => readPomodoro(words));
  checkLength(lengthOfRounds(cycle, rounds), text);
  return { kind: "pomodoro", cycle, rounds };
}

function readStart(text: string): number {
  refuseSpareWords(text);
  return readDuration(text);
}

/** The caption uses the zone of `--zone`, or else the one in the moment. */
function momentReader(kind: "until" | "since", side: Side): Command["read"] {
  return (words, settings, now) => {
    const [home] = zonesOf(settings, 1);
    const { time, zone: named } = readValue(
      "time",
      words.join(" "),
      (text) => readMoment(text, { now, home, side }),
    );
    return { kind, time, zone: settings.zones ? home : named ?? LOCAL };
  };
}

const hasBegun = (earlier: string[]): boolean => earlier.length > 0;

function continuesStep(earlier: string[], word: string): boolean {
  return hasBegun(earlier) && !word.includes("=");
}

export const COMMANDS: Record<CommandName, Command> = {
  clock: {
    usage: "[clock]",
    help: "the time",
    read(words, settings) {
      const text = words.join(" ");
      if (text) {
        readAs("clock value", text, () => refuseOrSuggestCommand("use none"));
      }
      return { kind: "clock", zones: zonesOf(settings, 24) };
    },
    continues: () => false,
  },
  timer: {
    usage: "timer <duration>",
    help: "count down: 90, 1h30m, Work=25m Rest=5m",
    needs: "a length, as in timer 25m",
    read: readTimer,
    continues: continuesStep,
  },
  pomodoro: {
    usage: "pomodoro [lengths]",
    help: "work and breaks: 50, work=50 break=10",
    read: readRoundsOfWork,
    continues: continuesStep,
  },
  until: {
    usage: "until <time>",
    help: "count down to 17:30, fri 5pm UTC, 25 Dec",
    needs: "a time or a day, as in until 17:30",
    read: momentReader("until", "future"),
    continues: hasBegun,
  },
  since: {
    usage: "since <time>",
    help: "count up from 9am, yesterday, 2026-01-01",
    needs: "a time or a day, as in since 9am",
    read: momentReader("since", "past"),
    continues: hasBegun,
  },
  stopwatch: {
    usage: "stopwatch [duration]",
    help: "count up, from zero or from 10m",
    read(words) {
      const text = words.join(" ");
      const from = text ? readValue("duration", text, readStart) : 0;
      return { kind: "stopwatch", from };
    },
    continues: hasBegun,
  },
};

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

/** The command that a word names, if it names one. */
export function commandNamed(word: string): CommandName | undefined {
  return COMMAND_NAMES.find((name) => name === normalize(word));
}

const INTERVAL_TIMER = "timer Work=20s Rest=10s --repeat 8";

/** Commands that people try, and the forms that do their job here. */
const FORMS_FOR_UNKNOWN_COMMAND = new Map([
  ["alarm", "until 7am --alarm or timer 10m --alarm"],
  ["tabata", INTERVAL_TIMER],
  ["interval", INTERVAL_TIMER],
  ["intervals", INTERVAL_TIMER],
]);

function readCommandName(text: string): CommandName {
  const forms = FORMS_FOR_UNKNOWN_COMMAND.get(normalize(text));
  if (forms) refuseOrSuggestCommand(`use a form such as ${forms}`);
  return readChoice(text, COMMAND_NAMES);
}

/** The command of a line's first word. With no words, that is the clock. */
export function readCommand(first = "clock"): CommandName {
  return readAs("command", first, readCommandName);
}
