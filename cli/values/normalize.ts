/** Normalizes typed text: letter case, accents and other keyboards' digits. */
import { withoutAccents } from "../time/ascii.ts";

/** Every script has its digits in a run from zero to nine. */
function asciiDigit(digit: string): string {
  const isDigit = (code: number): boolean =>
    /\p{Nd}/u.test(String.fromCodePoint(code));
  const code = digit.codePointAt(0)!;
  let firstOfRun = code;
  while (isDigit(firstOfRun - 1)) firstOfRun--;
  return String((code - firstOfRun) % 10);
}

/** Signs that other keyboards have for ours. */
const LOOKALIKES: Record<string, string> = {
  "∶": ":",
  "꞉": ":",
  "﹕": ":",
  "−": "-",
  "٫": ".",
};
const FULL_WIDTH = /[！-～]/;

/** NFKC is used only on full-width characters: it would turn 5² into 52. */
function asciiTwin(character: string): string {
  if (/\s/.test(character)) return " ";
  if (/\p{Nd}/u.test(character)) return asciiDigit(character);
  if (FULL_WIDTH.test(character)) return character.normalize("NFKC");
  return LOOKALIKES[character] ?? character;
}

/** `１７：３０` is `17:30`. Letters keep their case. */
export function withAsciiTwins(text: string): string {
  return text.replace(/[^ -~]/gu, asciiTwin);
}

/** A value without the differences that mean nothing, such as letter case. */
export function normalize(text: string): string {
  return withAsciiTwins(text).trim().toLowerCase();
}

/** `1.5` or `1,5`. */
export function decimalOf(text: string): number {
  return Number(text.replace(",", "."));
}

/** `St. John's`, `Saint Johns` and `St_Johns` all become `stjohns`. */
export function lettersOf(name: string): string {
  return withoutAccents(name).toLowerCase()
    .replace(/^the[ _]/, "")
    .replace(/^saint[ _]/, "st")
    .replaceAll("&", "and")
    .replace(/[ _.,'-]/g, "");
}

/**
 * Makes a search of things by name that ignores case, accents and punctuation.
 * The things are listed at the first search, since most commands make none.
 */
export function searchByLetters<T>(
  listThings: () => T[],
  nameOf: (thing: T) => string,
): (typed: string) => T | undefined {
  let byLetters: Map<string, T[]> | undefined;
  return (typed) => {
    byLetters ??= Map.groupBy(
      listThings(),
      (thing) => lettersOf(nameOf(thing)),
    );
    return byLetters.get(lettersOf(typed))?.[0];
  };
}

/** `90` or `1.5`, which could count anything. */
export function isBareNumber(text: string): boolean {
  return /^[\d.,]+$/.test(normalize(text));
}
