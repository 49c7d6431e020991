/**
 * Finds the command lines that a refusal suggests with "did you mean". Each is
 * a whole line that keeps every word of meaning that was typed.
 */
import { hasUnits, readDuration } from "../values/duration.ts";
import { FEW_HOURS } from "../values/moment/phrase.ts";
import { isBareNumber, normalize } from "../values/normalize.ts";
import { isEverydayWord } from "../values/place/find_place.ts";
import { POMODORO_PARTS } from "../values/pomodoro_lengths.ts";
import { isReadable, LONGEST_MESSAGE } from "../values/refusal.ts";
import { type Arguments, textsOf, wordsAfter } from "./arguments.ts";
import { commandNamed } from "./commands.ts";
import { type CommandName, optionNamed } from "./option_definitions.ts";
import { shellQuote } from "./shell_quote.ts";

/** The arguments of a command line. */
type Line = string[];

/** `-l Green tea` may mean `-l 'Green tea'`. Fewer quoted words come first. */
function withQuotes(typed: Arguments): Line[] {
  return typed.uses.filter(({ value }) => value).flatMap((use) => {
    const lines: Line[] = [];
    const joined = [typed.args[use.index]];
    for (const word of wordsAfter(use, typed)) {
      if (commandNamed(word)) break;
      joined.push(word);
      lines.push(
        typed.args.toSpliced(use.index, joined.length, joined.join(" ")),
      );
    }
    return lines;
  });
}

/** `--work`, `--break=10` or `rounds=6`. */
const POMODORO_SETTING =
  /^(?:--)?(?<name>work|break|long|rounds|repeat)(?:=(?<value>.*))?$/;

/** A pomodoro's lengths are words, as `work=50`, and its rounds an option. */
function withPomodoroSettings(args: string[]): Line {
  const line: Line = [];
  for (let index = 0; index < args.length; index++) {
    const setting = POMODORO_SETTING.exec(args[index])?.groups;
    if (!setting) {
      line.push(args[index]);
      continue;
    }
    const value = setting.value ?? args[++index] ?? "";
    const isRounds = setting.name === "rounds" || setting.name === "repeat";
    line.push(...isRounds ? ["--repeat", value] : [`${setting.name}=${value}`]);
  }
  return line;
}

/** The commands whose values people give to each command by mistake. */
const MIX_UPS: Record<CommandName, CommandName[]> = {
  clock: ["timer", "until"],
  timer: ["until"],
  pomodoro: [],
  until: ["timer"],
  since: ["stopwatch"],
  stopwatch: ["since"],
};

/** `5m` is read by `timer`, `5pm` by `until`, and `17:30` by both. */
function asOtherCommand(command: CommandName, values: string[]): Line[] {
  const text = normalize(values.join(" "));
  if (isBareNumber(text)) {
    // `25` may be minutes or seconds. `until 1730` is no timer at all.
    const isLikeLength = command === "clock" && text.length <= 3;
    // `.45m` is refused, and `timer .45s` alone would look certain.
    const canBeEither = isLikeLength &&
      isReadable(() => readDuration(`${text}m`));
    return canBeEither ? [["timer", `${text}m`], ["timer", `${text}s`]] : [];
  }
  // `timer 25/5` is more likely work and a break than the 25th of May.
  if (command === "timer" && /^\d+\/\d+$/.test(text)) return [];
  const lines = MIX_UPS[command].map((other) => [other, ...values]);
  const hours = FEW_HOURS.exec(text)?.groups?.hours;
  return hours && command !== "clock"
    ? [...lines, [command, `${hours}:00`]]
    : lines;
}

/** `ghost` is an option, and `Tokyo` or `red` the value of one. */
function asOption(values: string[]): Line[] {
  const text = values.join(" ");
  if (optionNamed(text)) return [[`--${text}`]];
  // `bad` is rarely the colour #bad, and `wake` rarely the island.
  if (/^[\da-f]+$/i.test(text) || isEverydayWord(text)) return [];
  return ["--zone", "--style", "--color"].map((option) => [option, text]);
}

/** Words such as the `for` of `for 5m`, which are not labels. */
const ABOUT_LENGTH =
  /^(?:for|in|to|at|and|then|plus|until|ago|half|quarter|one|two|three|four|five|ten|fifteen|twenty|thirty|forty)$/;

function isLikeLabel(word: string): boolean {
  return /^[^\d=]+$/.test(normalize(word)) &&
    !ABOUT_LENGTH.test(normalize(word));
}

/** `25m work 5m break` and `work 25m break 5m` are steps. */
function asSteps(values: string[]): Line[] {
  if (values.length < 4 || values.length % 2 === 1) return [];
  const steps: string[] = [];
  for (let index = 0; index < values.length; index += 2) {
    const pair = values.slice(index, index + 2);
    const [label, length] = isLikeLabel(values[0]) ? pair : pair.reverse();
    if (!isLikeLabel(label) || !hasUnits(length)) return [];
    steps.push(`${label}=${length}`);
  }
  return [["timer", ...steps]];
}

/** `50 10` is the work and the break. `1h 15m` could also be the work alone. */
function asNamedLengths(values: string[]): Line[] {
  if (values.length > POMODORO_PARTS.length || hasUnits(values.join(" "))) {
    return [];
  }
  const named = values.map((value, index) =>
    `${POMODORO_PARTS[index]}=${value}`
  );
  return [["pomodoro", ...named]];
}

/** `timer 5m overtime` lacks dashes. In `timer 1:30 seconds` it is a unit. */
function withLastAsOption(command: CommandName, values: string[]): Line[] {
  const last = values.at(-1)!;
  if (!optionNamed(last) || hasUnits(`1 ${last}`)) return [];
  return [[command, ...values.slice(0, -1), `--${last}`]];
}

/** `stopwatch start` and `start timer 5m`: a command starts by itself. */
function withoutStart(words: string[]): Line[] {
  // Later in the line, as in `timer 1h start 9`, it has a meaning.
  const index = words.slice(0, 2).map(normalize).indexOf("start");
  if (index === -1) return [];
  const others = words.toSpliced(index, 1);
  return commandNamed(others[0] ?? "") ? [others] : [];
}

/** What other programs call a countdown. */
const OTHER_COMMANDS = ["countdown", "alarm", "sleep", "wait", "till"];

function isLikeCommand(word: string): boolean {
  return Boolean(commandNamed(word)) ||
    OTHER_COMMANDS.includes(normalize(word));
}

/** Lines to try, in groups. The first of each group that parses is offered. */
function rewordings(words: string[]): Line[][] {
  const [first = "", ...rest] = words;
  const named = commandNamed(first);
  const values = isLikeCommand(first) ? rest : words;
  if (values.length === 0) return [];
  // As in `timer until 5pm`.
  if (named && commandNamed(values[0])) {
    // The 25 of `pomodoro timer 25` is minutes, and would become seconds.
    const pieces = values.flatMap((value) => value.split("="));
    return named === "pomodoro" && pieces.some(isBareNumber) ? [] : [[values]];
  }

  const command = named ?? "clock";
  const ideas = asOtherCommand(command, values).map((line) => [line]);
  if (command === "clock") ideas.push(asOption(values));
  // With no command, a length beside other words is most likely a timer's.
  const meant = named ?? "timer";
  if (meant === "timer") ideas.push(asSteps(values));
  if (meant === "pomodoro") ideas.push(asNamedLengths(values));
  // `timer 25 --overtime` would be seconds, which `25 overtime` may not mean.
  if (named || !isBareNumber(values[0])) {
    ideas.push(withLastAsOption(meant, values));
  }
  ideas.push(withoutStart(words));
  return ideas;
}

/** `7:30`, `7.30`, `2h30` or `7:30:00`. */
const LIKE_TIME = /^\d\d?[:.h]\d\d(?::[\d.]+)?$/;

/** `until 7:30` becomes `until 7:30am` and `until 7:30pm`. */
function withAmAndPm(line: Line): Line[] {
  const index = line.findIndex((word) => LIKE_TIME.test(normalize(word)));
  if (index === -1) return [];
  const time = normalize(line[index]).replace("h", ":");
  return ["am", "pm"].map((half) => line.with(index, time + half));
}

/** A rewording puts the options last, which would join `1h -l Chapter 5`. */
function hasOptionBetweenValues({ words }: Arguments): boolean {
  const values = isLikeCommand(words[0]?.text ?? "") ? words.slice(1) : words;
  return values.some(({ index }, count) => index !== values[0].index + count);
}

/** A longer line is not a simple mistake, and would be slow to rearrange. */
const MOST_ARGUMENTS_TO_REWORD = 20;

/** The lines that would be accepted instead, ready to paste. */
export function suggestedCommands(
  typed: Arguments,
  isAccepted: (line: Line) => boolean,
): string[] {
  const { args, words } = typed;
  // A suggestion repeats the whole line, so a long one could not be shown.
  const fitsInMessage = args.join(" ").length <= LONGEST_MESSAGE;
  if (args.length > MOST_ARGUMENTS_TO_REWORD || !fitsInMessage) return [];
  if (commandNamed(words[0]?.text ?? "") === "pomodoro") {
    const line = withPomodoroSettings(args);
    if (isAccepted(line)) return pastable([line]);
  }
  const quoted = withQuotes(typed).find(isAccepted);
  // With no command, `-l Tea 5m` could lack that instead.
  const hasCommand = words.some(({ text }) => commandNamed(text));
  if (quoted && hasCommand) return pastable([quoted]);
  if (hasOptionBetweenValues(typed)) return [];

  const options = args.filter((_, index) =>
    !words.some((word) => word.index === index)
  );
  const [first = "", ...rest] = textsOf(words);
  if (normalize(first) === "alarm") {
    // `alarm 7` may be a time, minutes or seconds.
    if (isBareNumber(rest.join(" "))) return [];
    if (!options.includes("--alarm")) options.push("--alarm");
  }
  const accepted = (lines: Line[]): Line[] =>
    lines.map((line) => [...line, ...options]).filter(isAccepted);
  const lines = rewordings(textsOf(words)).flatMap((group) => {
    const [line] = accepted(group);
    // If `until 7:30` is refused, `timer 7:30` must not be offered alone.
    return line ? [line] : accepted(group.flatMap(withAmAndPm));
  });
  return pastable(quoted ? [quoted, ...lines] : lines);
}

/** Quotes all the lines or none: one line of two would look certain. */
function pastable(lines: Line[]): string[] {
  const texts = lines.map(shellQuote);
  return texts.every((text) => text !== undefined) ? texts : [];
}
