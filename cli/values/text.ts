/** Reads what any value has: a limit on its length, and perhaps a label. */
import { readAs, type Reader, refuse } from "./refusal.ts";

/** In code points. Some readers would take seconds over a few thousand. */
const LONGEST_TEXT = 200;

export function refuseIfLong(text: string, longest = LONGEST_TEXT): void {
  if ([...text].length > longest) refuse(`use at most ${longest} characters`);
}

/**
 * The `Home=` of `Home=local`, which does not count towards the value's length.
 * What a label has beyond its own limit is not matched, and so does count.
 */
const LABEL = RegExp(`.{0,${LONGEST_TEXT}}=`, "su");

/** Like `readAs`, but a value that is too long never reaches the reader. */
export function readValue<T>(what: string, text: string, reader: Reader<T>): T {
  return readAs(what, text, () => {
    refuseIfLong(text.replace(LABEL, ""));
    return reader(text);
  });
}

/** Reads users' own text, such as a label. */
export function readText(text: string): string {
  refuseIfLong(text);
  const controls = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_C}]/gu;
  return text.replace(controls, " ");
}

/** `Home=local` has a label and a value, and `local` only a value. */
export function splitLabel(text: string): { label: string; value: string } {
  const sign = text.lastIndexOf("=");
  if (sign === -1) return { label: "", value: text };
  const label = readText(text.slice(0, sign).trim());
  return { label, value: text.slice(sign + 1) };
}
