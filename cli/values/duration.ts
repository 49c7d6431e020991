/** Reads a length of time. */
import { DAY, HOUR, LONGEST, MINUTE, SECOND, WEEK } from "../time/lengths.ts";
import { decimalOf, isBareNumber, normalize } from "./normalize.ts";
import { isReadable, refuse, refuseOrSuggestCommand } from "./refusal.ts";
import { quoteUnread, unreadWords } from "./unread_words.ts";

/** Largest first, which is the order that they are typed in. */
const UNITS = [
  { length: WEEK, names: ["w", "wk", "wks", "week", "weeks"] },
  { length: DAY, names: ["d", "day", "days"] },
  { length: HOUR, names: ["h", "hr", "hrs", "hour", "hours"] },
  { length: MINUTE, names: ["m", "min", "mins", "minute", "minutes"] },
  { length: SECOND, names: ["s", "sec", "secs", "second", "seconds"] },
];

/** `90` or `1.5`: seconds. */
function lengthOfNumber(word: string): number | undefined {
  return /^\d*\.?\d+$/.test(word) ? Number(word) * SECOND : undefined;
}

/** `10:00`, `1:30:00` or `00:04.52`. Only the first number may reach 60. */
function lengthOfClock(word: string): number | undefined {
  if (!/^\d+(:[0-5]\d){1,2}(\.\d+)?$/.test(word)) return undefined;
  const [seconds, minutes, hours = 0] = word.split(":").map(Number).reverse();
  return hours * HOUR + minutes * MINUTE + seconds * SECOND;
}

/** `1.5h`, `30 min` or `an hour`, and the spaces, comma or `and` after it. */
const TERM = /^(?:(?<amount>\d*[.,]?\d+)|an? ) *(?<name>[a-z]+)[ ,]*(?:and +)?/;

/** What follows the last unit: the `30` of `1h30`, or `4:00:00` after `2d`. */
function lengthOfTail(tail: string, lastUnit: number): number | undefined {
  if (tail === "") return 0;
  if (lastUnit >= DAY && /^\d+:\d\d(\.\d+)?$/.test(tail)) {
    refuse(
      "it could end in minutes or seconds, so use a form such as 2d 4:00:00",
    );
  }
  if (lastUnit >= DAY && tail.includes(":")) return lengthOfClock(tail);
  const nextUnit = UNITS.find(({ length }) => length < lastUnit);
  if (!nextUnit || !/^\d\d?$/.test(tail)) return undefined;
  const length = Number(tail) * nextUnit.length;
  return length < lastUnit ? length : undefined;
}

/** `25m`, `1h30` or `1 hour and 30 minutes`. */
function lengthOfTerms(word: string): number | undefined {
  let rest = word;
  let length = 0;
  let lastUnit: number | undefined;
  for (const unit of UNITS) {
    const term = TERM.exec(rest)?.groups;
    if (!term || !unit.names.includes(term.name)) continue;
    length += decimalOf(term.amount ?? "1") * unit.length;
    rest = rest.replace(TERM, "");
    lastUnit = unit.length;
  }
  const tail = lastUnit ? lengthOfTail(rest, lastUnit) : undefined;
  return tail === undefined ? undefined : length + tail;
}

const LENGTH_ADVICE = "use a form such as 90, 25m, 1h30m or 10:00";

/** A length in any form. It takes the `.30` of `1.30h` for decimals. */
function lengthOf(word: string, advice = LENGTH_ADVICE): number {
  const likeThousands = /[1-9]\d*,\d{3}(?!\d)/;
  if (likeThousands.test(word)) {
    refuse("that comma could mark thousands or decimals, so use 1500 or 1.5");
  }
  // `25,5` and `0:40,20` are often meant as two lengths.
  const commaWithNoUnit = /(?:^|\d),\d+$/;
  if (commaWithNoUnit.test(word)) {
    refuse(
      "a comma needs a unit; use a form such as 1m30s, or name two lengths, as in work=25m break=5m",
    );
  }
  const length = lengthOfNumber(word) ?? lengthOfClock(word) ??
    lengthOfTerms(word) ??
    refuseOrSuggestCommand(advice);
  return length <= LONGEST ? Math.round(length) : refuse("use at most 9999d");
}

/** `1.30h` or `2,45 min`, but not `1.00h`, nor the quarter of `1.25h`. */
const LIKE_CLOCK =
  /^(?<whole>\d*)[.,](?!00|25)(?<part>[0-5]\d) *(?<unit>[hm])[a-z]*[ ,]*$/;

/** What a clock counts after its hours, and after its minutes. */
const SMALLER_UNIT: Record<string, { name: string; letter: string }> = {
  h: { name: "minutes", letter: "m" },
  m: { name: "seconds", letter: "s" },
};

/** Those who write `17.30` for a time also write `1.30h` for 90 minutes. */
function refuseIfLikeClock(word: string): void {
  const groups = LIKE_CLOCK.exec(word)?.groups;
  if (!groups || !isLength(word)) return;
  const [whole, part] = [Number(groups.whole), Number(groups.part)];
  const { name, letter } = SMALLER_UNIT[groups.unit];
  const wholeUnits = whole > 0 ? `${whole}${groups.unit}` : "";
  const asClock = `${wholeUnits}${part}${letter}`;
  // Whole hundredths keep rounding errors out of the advice.
  const hundredths = whole * 100 + part;
  const asDecimals = `${hundredths * 60 / 100}${letter}`;
  refuse(
    `the ${groups.part} could be ${name} or decimals, so use ${asClock} or ${asDecimals}`,
  );
}

export function readDuration(text: string, advice?: string): number {
  const word = normalize(text);
  refuseIfLikeClock(word);
  return lengthOf(word, advice);
}

/** Elsewhere a bare number is seconds, but `--warn 5` is meant as minutes. */
export function readWarning(text: string): number {
  const length = readDuration(text, "use a form such as 5m, 30s or 1:30");
  if (length === 0 || !isBareNumber(text)) return length;
  // The advice below must not offer `0.45m`.
  refuseIfLikeClock(`${normalize(text)}m`);
  const number = length / SECOND;
  refuseOrSuggestCommand(
    `it could be minutes or seconds, so use ${number}m or ${number}s`,
  );
}

/** Also true for `1.30h`, so that `readDuration` gets to name its meanings. */
function isLength(text: string): boolean {
  return isReadable(() => lengthOf(normalize(text)));
}

/** True for `25m`, but not for `90` or `10:00`. */
export function hasUnits(text: string): boolean {
  return /[a-z]/i.test(normalize(text)) && isLength(text);
}

/**
 * Refuses `10m pasta` by naming `pasta`. Spare words with a digit, as in
 * `25m 5m`, are left for the caller, which has better advice for them.
 */
export function refuseSpareWords(text: string): void {
  const spare = unreadWords(text, isLength);
  if (!spare || /\d/.test(normalize(spare))) return;
  const word = quoteUnread(spare);
  refuseOrSuggestCommand(
    `${word} was not read; use a form such as 30m, 1h30 or 1:30:00; a caption takes --label`,
  );
}
