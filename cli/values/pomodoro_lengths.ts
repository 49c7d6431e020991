/** Reads the lengths of a pomodoro, and lays them out as rounds. */
import { MINUTE } from "../time/lengths.ts";
import type { Cycle } from "../time/rounds.ts";
import { readChoice } from "./choice.ts";
import { readDuration, refuseSpareWords } from "./duration.ts";
import { normalize } from "./normalize.ts";
import { refuse, refuseOrSuggestCommand } from "./refusal.ts";
import { splitLabel } from "./text.ts";
import { groupSteps, hasUnnamedSecond } from "./timer_steps.ts";

const USUAL = { work: 25 * MINUTE, break: 5 * MINUTE, long: 15 * MINUTE };

type Lengths = typeof USUAL;

/** In the order that people give them in. */
export const POMODORO_PARTS = Object.keys(USUAL) as (keyof Lengths)[];

const NAME_EACH = "name each length once, as in work=50m break=10m long=30m";

/** Here a bare number is minutes. `25,5` gets no unit, and so is refused. */
function readLength(text: string): number {
  refuseSpareWords(text);
  const isMinutes = /^[\d.]+$/.test(normalize(text));
  const word = isMinutes ? `${text}m` : text;
  const length = readDuration(
    word,
    "use a form such as 50, 50m or work=50m break=10m long=30m",
  );
  return length > 0 ? length : refuse("use a length above 0");
}

/** As in `25 x4`, `4x 25` or `4 x 25`. */
const TIMES_SIGN = /[x×*]\d|\d[x×*]| [x×*] /;

function readLengths(words: string[]): Lengths {
  if (TIMES_SIGN.test(normalize(words.join(" ")))) {
    refuseOrSuggestCommand(
      "use --repeat for the rounds, as in pomodoro 25 --repeat 4",
    );
  }
  if (hasUnnamedSecond(words)) refuseOrSuggestCommand(NAME_EACH);
  const given: Partial<Lengths> = {};
  for (const text of groupSteps(words)) {
    const { label, value } = splitLabel(text);
    const part = readChoice(label || "work", POMODORO_PARTS);
    if (part in given) refuse(NAME_EACH);
    given[part] = readLength(value);
  }
  const long = Math.max(USUAL.long, given.break ?? 0);
  return { ...USUAL, long, ...given };
}

/** Four rounds of work and a break, of which the last break is long. */
export function readPomodoro(words: string[]): Cycle {
  const lengths = readLengths(words);
  const work = { label: "Work", length: lengths.work };
  const short = { label: "Break", length: lengths.break, isRest: true };
  const long = { label: "Long break", length: lengths.long, isRest: true };
  return [[work, short], [work, short], [work, short], [work, long]];
}
