/** Refuses a word after an option, if it could be the option's or the time's. */
import { hasUnits } from "../values/duration.ts";
import { isBareNumber } from "../values/normalize.ts";
import {
  isReadable,
  readAs,
  refuse,
  refuseOrSuggestCommand,
} from "../values/refusal.ts";
import {
  type Arguments,
  type OptionUse,
  textsOf,
  wordsAfter,
} from "./arguments.ts";
import { type Command, COMMANDS } from "./commands.ts";
import {
  appliesTo,
  type CommandName,
  type Option,
  optionNamed,
} from "./option_definitions.ts";
import { shellQuote } from "./shell_quote.ts";

/** Whether a word may be the rest of a value that was typed without quotes. */
function mayBeUnquoted(word: string, whole: string, command: Command): boolean {
  // `timer -l Wait a minute` is not a timer of one minute.
  const isArticle = /^an?$/i.test(word);
  // True for `-l Chapter 5` and `--warn 1m 30s`, but not `-l Essay 50m`.
  const isLikeRestOfValue = isBareNumber(word) || hasUnits(whole);
  return isArticle || (isLikeRestOfValue && !command.needs);
}

function adviceToQuote(option: Option, whole: string): string {
  const isValue = isReadable(() => option.read?.(whole));
  const quoted = isValue && whole.length <= 40
    ? shellQuote([whole])
    : undefined;
  if (quoted) {
    return `use --${option.name} ${quoted}, or put it before that option`;
  }
  return `put it before --${option.name}, or in quotes with that option's value`;
}

const ONE_PIECE = "type the time in one piece";

function refuseWordAfter(use: OptionUse, option: Option, whole: string): never {
  if (option.mayHaveSpaces) {
    refuseOrSuggestCommand(adviceToQuote(option, whole));
  }
  if (option.valueName) {
    refuseOrSuggestCommand(
      `${use.rawName} takes one value; ${ONE_PIECE}, before or after the options`,
    );
  }
  // `--notify 5m` is often meant as "five minutes before the end".
  const advice = ["notify", "alarm"].includes(option.name)
    ? `${ONE_PIECE}; --warn 5m turns the digits red for the last 5 minutes`
    : `leave the word out, or ${ONE_PIECE}`;
  refuse(`${use.rawName} takes no value; ${advice}`);
}

/**
 * No option may stand between the words of one length or moment. Otherwise
 * `timer 1h --notify 5m` and `timer 1h -l Chapter 5` would run for 65 minutes.
 */
export function refuseStrayWords(typed: Arguments, name: CommandName): void {
  const { uses, words } = typed;
  const command = COMMANDS[name];
  for (let count = 1; count < words.length; count++) {
    const [previous, word] = [words[count - 1], words[count]];
    const use = uses.findLast(({ index }) =>
      index > previous.index && index < word.index
    );
    if (!use) continue;
    const option = optionNamed(use.name)!;
    // An option that the command lacks is refused later, for that reason.
    if (!appliesTo(option, name)) continue;
    const whole = [use.value, ...wordsAfter(use, typed)].join(" ");
    const earlier = textsOf(words.slice(1, count));
    const isStray = command.continues(earlier, word.text) ||
      (option.mayHaveSpaces && mayBeUnquoted(word.text, whole, command));
    if (!isStray) continue;
    readAs("stray word", word.text, () => refuseWordAfter(use, option, whole));
  }
}
