/** Puts together the lines that modes say. */
import type { Settings } from "../options/table.ts";

/** The texts that are not empty, with `separator` between them. */
export function joinTexts(
  texts: (string | undefined)[],
  separator = " ",
): string {
  return texts.filter(Boolean).join(separator);
}

/** Between the things that share a caption. */
export const CAPTION_GAP = "   ";

export function formatDays(days: number): string {
  return days === 1 ? "1 day" : `${days} days`;
}

export function labelled(line: string, { label }: Settings): string {
  return joinTexts([label, line], ": ");
}
