/** Takes out of a word what differs only by keyboard or habit. */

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

/** Not all of Unicode's normal form, which would make 52 of 5². */
function asciiTwin(character: string): string {
  if (/\s/.test(character)) return " ";
  if (/\p{Nd}/u.test(character)) return asciiDigit(character);
  if (FULL_WIDTH.test(character)) return character.normalize("NFKC");
  return LOOKALIKES[character] ?? character;
}

/** A value without the differences that mean nothing: `１７：３０ ` is `17:30`. */
export function tidy(text: string): string {
  return text.replace(/[^ -~]/gu, asciiTwin).trim().toLowerCase();
}

/** `1.5` or `1,5`. */
export function decimalOf(text: string): number {
  return Number(text.replace(",", "."));
}
