/** Refuses a value that was left unquoted, and would spill into the time. */
import { hasUnits } from "../values/duration.ts";
import { isRead, mismatch, readAs } from "../values/refusal.ts";
import { isBareNumber } from "../values/typing.ts";
import { type Arguments, textsOf, wordsAfter } from "./arguments.ts";
import type { Command } from "./commands.ts";
import { forShell } from "./shell.ts";
import { type Option, optionNamed } from "./table.ts";

function adviceFor(option: Option, whole: string): string {
  const isValue = isRead(() => option.read(whole));
  const quoted = isValue && whole.length <= 40 ? forShell([whole]) : undefined;
  if (quoted) {
    return `use --${option.name} ${quoted}, or put it before that option`;
  }
  return `put it before --${option.name}, or in quotes with that option's value`;
}

/** In `timer 1h -l Chapter 5`, the 5 could be the label's or the timer's. */
export function refuseSpills(typed: Arguments, command: Command): void {
  for (const use of typed.uses) {
    const option = optionNamed(use.name);
    if (!option?.spills) continue;
    const spilt = wordsAfter(use, typed);
    const [name, ...before] = textsOf(
      typed.words.filter(({ index }) => index < use.index),
    );
    if (!name || spilt.length === 0) continue;
    const whole = [use.value, ...spilt].join(" ");
    // `pomodoro -l Chapter 5` and `pomodoro --warn 1m 30s`, but not `-l Essay
    // 50m`.
    const isLikeRestOfValue = isBareNumber(spilt[0]) || hasUnits(whole);
    // `timer -l Wait a minute` is no timer of a minute.
    const isArticle = /^an?$/i.test(spilt[0]);
    const isStray = isArticle || command.continues(before, spilt[0]) ||
      (command.needsNoWords && isLikeRestOfValue);
    if (!isStray) continue;
    readAs("stray word", spilt[0], () => mismatch(adviceFor(option, whole)));
  }
}
