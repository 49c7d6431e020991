/** Refuses an option's unquoted value when part of it could be the time. */
import { hasUnits } from "../values/duration.ts";
import { isBareNumber } from "../values/normalize.ts";
import {
  isReadable,
  readAs,
  refuseOrSuggestCommand,
} from "../values/refusal.ts";
import { type Arguments, wordsAfter, wordsBefore } from "./arguments.ts";
import type { Command } from "./commands.ts";
import { type Option, optionNamed } from "./option_definitions.ts";
import { shellQuote } from "./shell_quote.ts";

function adviceFor(option: Option, whole: string): string {
  const isValue = isReadable(() => option.read?.(whole));
  const quoted = isValue && whole.length <= 40
    ? shellQuote([whole])
    : undefined;
  if (quoted) {
    return `use --${option.name} ${quoted}, or put it before that option`;
  }
  return `put it before --${option.name}, or in quotes with that option's value`;
}

/** In `timer 1h -l Chapter 5`, the 5 could be the label's or the timer's. */
export function refuseUnquotedValues(typed: Arguments, command: Command): void {
  for (const use of typed.uses) {
    const option = optionNamed(use.name);
    if (!option?.mayHaveSpaces) continue;
    const following = wordsAfter(use, typed);
    const [name, ...before] = wordsBefore(use, typed);
    if (!name || following.length === 0) continue;
    const [word] = following;
    const whole = [use.value, ...following].join(" ");
    // True for `-l Chapter 5` and `--warn 1m 30s`, but not `-l Essay 50m`.
    const isLikeRestOfValue = isBareNumber(word) || hasUnits(whole);
    // `timer -l Wait a minute` is not a timer of one minute.
    const isArticle = /^an?$/i.test(word);
    const isStray = isArticle || command.continues(before, word) ||
      (command.isValueOptional && isLikeRestOfValue);
    if (!isStray) continue;
    readAs(
      "stray word",
      word,
      () => refuseOrSuggestCommand(adviceFor(option, whole)),
    );
  }
}
