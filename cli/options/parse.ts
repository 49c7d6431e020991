/** Reads a whole command line as settings and a task. */
import { LOCAL } from "../time/zones.ts";
import {
  didYouMean,
  isRead,
  LONGEST_MESSAGE,
  Mismatch,
  mismatch,
  readAs,
  refuse,
  UsageError,
} from "../values/refusal.ts";
import { tidy } from "../values/typing.ts";
import {
  type Arguments,
  splitArguments,
  textsOf,
  type Use,
} from "./arguments.ts";
import { commandNamed, readCommand, type Task } from "./commands.ts";
import { guessesFor } from "./guesses.ts";
import { nearestOption } from "./nearest_option.ts";
import { refuseSpills } from "./spills.ts";
import {
  appliesTo,
  type CommandName,
  type Option,
  optionNamed,
  type Settings,
  usageOf,
} from "./table.ts";

/** The row that a use means, if it has a value just when the row takes one. */
function optionOf({ typed, name, value }: Use, command?: CommandName): Option {
  const option = optionNamed(name);
  // -label would otherwise be read as -l abel.
  const [afterOneDash] = typed.slice(1).split("=");
  if (!option || optionNamed(afterOneDash)) {
    const guess = nearestOption(typed, command);
    mismatch(guess ? didYouMean(guess) : "see --help for the options");
  }
  if (option.form && value === undefined) {
    refuse(`use ${usageOf(option)} (${option.help})`);
  }
  if (!option.form && value !== undefined) refuse(`use --${name} alone`);
  return option;
}

/** The settings, and the rows that had the last word on them. */
function readOptions(
  uses: Use[],
  command?: CommandName,
): { settings: Settings; given: Option[] } {
  const settings: Record<string, unknown> = {};
  const given = new Map<string, Option>();
  for (const use of uses) {
    const option = readAs("option", use.typed, () => optionOf(use, command));
    const value = readAs(`--${option.name}`, use.value ?? "", option.read);
    const earlier = settings[option.sets] as unknown[] | undefined;
    settings[option.sets] = option.repeats ? [...earlier ?? [], value] : value;
    given.set(option.sets, option);
  }
  return { settings, given: [...given.values()] };
}

function checkApplies(
  option: Option,
  command: CommandName,
  settings: Settings,
): void {
  const clash = (other: string): never =>
    refuse(`Cannot use "--${option.name}" with ${other}: leave one out`);
  if (!appliesTo(option, command)) clash(command);
  if (option.live && settings.once) clash("--once");
  // There, the key that would start a step quits.
  if (option.name === "wait" && settings.screensaver) clash("--screensaver");
}

/** What the user asked for. */
export interface CommandLine {
  settings: Settings;
  task: Task;
}

function readArguments(typed: Arguments, now: number): CommandLine {
  const [first, ...values] = textsOf(typed.words);
  const { settings, given } = readOptions(
    typed.uses,
    commandNamed(first ?? ""),
  );
  const help = settings.help || tidy(first ?? "") === "help";
  if (help || settings.version) {
    return {
      settings: { ...settings, help },
      task: { kind: "clock", zones: [LOCAL] },
    };
  }
  const command = readCommand(first);
  refuseSpills(typed, command);
  const task = command.read(values, settings, now);
  for (const option of given) checkApplies(option, task.kind, settings);
  return { settings, task };
}

/** Where it is sure what a refused line was meant as, the refusal says so. */
export function readCommandLine(
  args: string[],
  now: number,
): CommandLine {
  const read = (line: string[]): CommandLine =>
    readArguments(splitArguments(line), now);
  try {
    return read(args);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const isAccepted = (line: string[]): boolean => isRead(() => read(line));
    const guesses = guessesFor(splitArguments(args), isAccepted);
    if (guesses.length === 0) throw error;
    const hint = `${error.subject}: ${didYouMean(...guesses)}`;
    throw hint.length <= LONGEST_MESSAGE ? new UsageError(hint) : error;
  }
}
