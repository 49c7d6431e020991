/** Reads users' own text, such as a label. */
import { refuse } from "./refusal.ts";

const LONGEST_TEXT = 200;

export function readText(text: string): string {
  if ([...text].length > LONGEST_TEXT) {
    refuse(`use at most ${LONGEST_TEXT} characters`);
  }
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
