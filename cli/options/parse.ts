/** Reads a whole command line as settings and a task. */
import { LOCAL } from "../time/wall_time.ts";
import { normalize } from "../values/normalize.ts";
import {
  CorrectableError,
  didYouMean,
  isReadable,
  LONGEST_MESSAGE,
  quote,
  readAs,
  refuse,
  refuseOrSuggestCommand,
  UsageError,
} from "../values/refusal.ts";
import { readValue } from "../values/text.ts";
import {
  type Arguments,
  type OptionUse,
  splitArguments,
  textsOf,
} from "./arguments.ts";
import { commandNamed, COMMANDS, readCommand, type Task } from "./commands.ts";
import {
  appliesTo,
  type CommandName,
  type Option,
  optionNamed,
  type Settings,
  usageOf,
} from "./option_definitions.ts";
import { refuseStrayWords } from "./stray_words.ts";
import { suggestedCommands } from "./suggested_commands.ts";
import { adviceForUnknown } from "./unknown_option.ts";

/** Finds the option, and refuses a missing or unwanted value. */
function optionOf(
  { typed, name, value }: OptionUse,
  command?: CommandName,
): Option {
  const option = optionNamed(name);
  // -label would otherwise be read as -l abel.
  const [afterOneDash] = typed.slice(1).split("=");
  if (!option || optionNamed(afterOneDash)) {
    refuseOrSuggestCommand(adviceForUnknown(typed, command));
  }
  if (option.valueName && value === undefined) {
    refuse(`use ${usageOf(option)} (${option.help})`);
  }
  if (!option.valueName && value !== undefined) refuse(`use --${name} alone`);
  return option;
}

/** The settings, and the option that last set each of them. */
function readOptions(
  uses: OptionUse[],
  command?: CommandName,
): { settings: Settings; given: Option[] } {
  const settings: Record<string, unknown> = {};
  const given = new Map<string, Option>();
  for (const use of uses) {
    const option = readAs("option", use.typed, () => optionOf(use, command));
    const { name, setting = name, read = () => true, repeats } = option;
    const value = readValue(`--${name}`, use.value ?? "", read);
    if (repeats) {
      settings[setting] ??= [];
      (settings[setting] as unknown[]).push(value);
    } else settings[setting] = value;
    given.set(setting, option);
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
  if (option.needsLiveDisplay && settings.once) clash("--once");
  // In a screensaver, the key that would start a step quits.
  if (option.name === "wait" && settings.screensaver) clash("--screensaver");
}

/** What the user asked for. */
export interface CommandLine {
  settings: Settings;
  task: Task;
  /** The name of an option that was given and needs a keyboard, if any. */
  keyboardOption?: string;
}

function readArguments(typed: Arguments, now: number): CommandLine {
  const [first, ...values] = textsOf(typed.words);
  // In `--rounds 4 timer 5m`, the first word is an unknown option's value.
  const name = textsOf(typed.words).map(commandNamed).find(Boolean);
  const { settings, given } = readOptions(typed.uses, name);
  const help = settings.help || normalize(first ?? "") === "help";
  if (help || settings.version) {
    return {
      settings: { ...settings, help },
      task: { kind: "clock", zones: [LOCAL] },
    };
  }
  const command = readCommand(first);
  const { needs, read } = COMMANDS[command];
  if (needs && values.length === 0) {
    refuse(`Cannot run ${quote(first)} alone: add ${needs}`);
  }
  refuseStrayWords(typed, command);
  const task = read(values, settings, now);
  for (const option of given) checkApplies(option, command, settings);
  const keyboardOption = given.find(({ needsKeyboard }) => needsKeyboard)?.name;
  return { settings, task, keyboardOption };
}

/** If a refused line has a sure correction, the refusal offers it. */
export function readCommandLine(args: string[], now: number): CommandLine {
  const read = (line: string[]): CommandLine =>
    readArguments(splitArguments(line), now);
  try {
    return read(args);
  } catch (error) {
    if (!(error instanceof CorrectableError)) throw error;
    const isAccepted = (line: string[]): boolean =>
      isReadable(() => read(line));
    const lines = suggestedCommands(splitArguments(args), isAccepted);
    if (lines.length === 0) throw error;
    const hint = `${error.subject}: ${didYouMean(...lines)}`;
    throw hint.length <= LONGEST_MESSAGE ? new UsageError(hint) : error;
  }
}
