/** Reads a whole command line as settings and a task. */
import { LOCAL } from "../time/zones.ts";
import { didYouMean, Mismatch, readAs, refuse } from "../values/refusal.ts";
import { tidy } from "../values/typing.ts";
import type { Arguments, Use } from "./arguments.ts";
import { readWords, type Task } from "./commands.ts";
import { guessesFor, nearestOption } from "./guesses.ts";
import {
  type CommandName,
  type Option,
  optionNamed,
  type Settings,
  usageOf,
} from "./table.ts";

/** The row that a use means, if it has a value just when the row takes one. */
function optionOf({ typed, name, value }: Use): Option {
  const option = optionNamed(name);
  // -label would otherwise be read as -l abel.
  const [afterOneDash] = typed.slice(1).split("=");
  if (!option || optionNamed(afterOneDash)) {
    const guess = nearestOption(typed);
    refuse(guess ? didYouMean([guess]) : "see --help for the options");
  }
  if (option.form && value === undefined) {
    refuse(`use ${usageOf(option)} (${option.help})`);
  }
  if (!option.form && value !== undefined) refuse(`use --${name} alone`);
  return option;
}

/** The settings, and the rows that had the last word on them. */
function readOptions(uses: Use[]): { settings: Settings; given: Option[] } {
  const settings: Record<string, unknown> = {};
  const given = new Map<string, Option>();
  for (const use of uses) {
    const option = readAs("option", use.typed, () => optionOf(use));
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
  if (option.commands && !option.commands.includes(command)) clash(command);
  if (option.live && settings.once) clash("--once");
}

function readTask(words: string[], settings: Settings, now: number): Task {
  try {
    return readWords(words, settings, now);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const guesses = guessesFor(words, now);
    if (guesses.length === 0) throw error;
    refuse(`${error.subject}: ${didYouMean(guesses)}`);
  }
}

/** What the user asked for. */
export interface CommandLine {
  settings: Settings;
  task: Task;
}

export function readCommandLine(
  { uses, words }: Arguments,
  now: number,
): CommandLine {
  const isHelpCommand = tidy(words[0] ?? "") === "help";
  const help = isHelpCommand ? [{ typed: "help", name: "help" }] : [];
  const { settings, given } = readOptions([...uses, ...help]);
  if (settings.help || settings.version) {
    return { settings, task: { kind: "clock", zones: [LOCAL] } };
  }
  const task = readTask(words, settings, now);
  for (const option of given) checkApplies(option, task.kind, settings);
  return { settings, task };
}
