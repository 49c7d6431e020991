/** Refuses a value that was given to an option that takes none. */
import { hasUnits } from "../values/duration.ts";
import { ifReadable, readAs, refuse } from "../values/refusal.ts";
import { type Arguments, type OptionUse, wordsBefore } from "./arguments.ts";
import type { Task } from "./commands.ts";
import { appliesTo, optionNamed } from "./option_definitions.ts";

const USUAL_ADVICE = "leave the value out, or type the time in one piece";

/** The word straight after an option, with its unit: `10` or `10 min`. */
export function valueAfter(use: OptionUse, { uses, words }: Arguments): string {
  // In `-cb 10`, the 10 is straight after -b only.
  if (use !== uses.findLast(({ index }) => index === use.index)) return "";
  const [word, next] = words.filter(({ index }) => index > use.index);
  if (word?.index !== use.index + 1) return "";
  const withNext = next ? `${word.text} ${next.text}` : word.text;
  return hasUnits(withNext) ? withNext : word.text;
}

/** `timer 1h --notify 5m` is not a timer of 65 minutes. */
export function refuseMistakenValues(
  typed: Arguments,
  readTask: (values: string[]) => Task,
): void {
  for (const use of typed.uses) {
    const option = optionNamed(use.name);
    if (!option?.mistakenValue) continue;
    const { inLength, inMoment, advice = USUAL_ADVICE } = option.mistakenValue;
    const value = valueAfter(use, typed);
    const [_command, ...before] = wordsBefore(use, typed);
    if (!value || before.length === 0) continue;
    // In `until in --notify 2h`, the words before are no whole value.
    const kind = ifReadable(() => readTask(before))?.kind;
    if (!kind || !appliesTo(option, kind)) continue;
    const isMoment = kind === "until" || kind === "since";
    const isMistaken = isMoment ? inMoment?.(value) : inLength(value);
    if (!isMistaken) continue;
    const message = `${use.rawName} takes no value; ${advice}`;
    readAs("stray word", value, () => refuse(message));
  }
}
