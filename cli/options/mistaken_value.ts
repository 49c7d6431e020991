/** Refuses a value that was given to an option that takes none. */
import { hasUnits } from "../values/duration.ts";
import { isExactTime } from "../values/moment/moment.ts";
import { namesPartOfDay } from "../values/moment/time_of_day.ts";
import { isBareNumber, normalize } from "../values/normalize.ts";
import { ifReadable, isReadable, readAs, refuse } from "../values/refusal.ts";
import {
  type Arguments,
  type OptionUse,
  textsOf,
  wordsAfter,
  wordsBefore,
} from "./arguments.ts";
import type { Task } from "./commands.ts";
import { appliesTo, type Option, optionNamed } from "./option_definitions.ts";

const USUAL_ADVICE = "leave the value out, or type the time in one piece";

/** The word straight after an option, with its unit: `10` or `10 min`. */
function valueAfter(use: OptionUse, { uses, words }: Arguments): string {
  // In `-cb 10`, the 10 is straight after -b only.
  if (use !== uses.findLast(({ index }) => index === use.index)) return "";
  const [word, next] = words.filter(({ index }) => index > use.index);
  if (word?.index !== use.index + 1) return "";
  const withNext = next ? `${word.text} ${next.text}` : word.text;
  return hasUnits(withNext) ? withNext : word.text;
}

/** More often a length than a time: `1h` to `12h`, `24h`, `0h00` to `4h59`. */
const LIKELY_LENGTH = /^(?:[1-9]h|1[0-2]h|24h|[0-4]h\d\d)\b/;

/** A value that follows an option, and the words on each side of it. */
interface ValueAmongWords {
  before: string[];
  /** Whether `before` can be read alone, as `fri` can and `tonight` cannot. */
  isBeforeWhole: boolean;
  value: string;
  after: string[];
}

function isMistakenInMoment(
  option: Option,
  { before, isBeforeWhole, value, after }: ValueAmongWords,
  readTask: (values: string[]) => Task,
): boolean {
  const rule = option.mistakenValue?.inMoment;
  if (!rule) return false;
  // After `in 1h`, a `5` would add minutes. After `june`, it is the day.
  if (isBeforeWhole && isBareNumber(value)) {
    return isExactTime(before.join(" "));
  }
  if (!hasUnits(value)) return false;
  // `7h` is a time of day after `tomorrow`, but not after `in 2d`.
  const mayBeTime = isReadable(() => readTask([...before, "at", value]));
  if (isBeforeWhole && !mayBeTime) return true;
  // As in `1h30 pm` or `2h in the afternoon`.
  const isSureTime = namesPartOfDay(normalize(after.join(" ")));
  if (isSureTime || rule === "onlyLength") return false;
  return LIKELY_LENGTH.test(normalize(value));
}

/** `timer 1h --notify 5m` is not a timer of 65 minutes. */
export function refuseMistakenValues(
  typed: Arguments,
  readTask: (values: string[]) => Task,
): void {
  const allButCommand = textsOf(typed.words).slice(1);
  for (const use of typed.uses) {
    const option = optionNamed(use.name);
    if (!option?.mistakenValue) continue;
    const { inLength, advice = USUAL_ADVICE } = option.mistakenValue;
    const value = valueAfter(use, typed);
    const [_command, ...before] = wordsBefore(use, typed);
    if (!inLength(value) || before.length === 0) continue;
    const taskBefore = ifReadable(() => readTask(before));
    // Words that lack only their time are checked too. They can be read with
    // `at` before the value: `tonight at 1h` can, but `in at 2h` cannot.
    const withAt = allButCommand.toSpliced(before.length, 0, "at");
    const kind = (taskBefore ?? ifReadable(() => readTask(withAt)))?.kind;
    if (!kind || !appliesTo(option, kind)) continue;
    const isMoment = kind === "until" || kind === "since";
    const [_value, ...after] = wordsAfter(use, typed);
    const isBeforeWhole = taskBefore !== undefined;
    const words = { before, isBeforeWhole, value, after };
    const isMistaken = !isMoment || isMistakenInMoment(option, words, readTask);
    if (!isMistaken) continue;
    const message = `${use.rawName} takes no value; ${advice}`;
    readAs("stray word", value, () => refuse(message));
  }
}
