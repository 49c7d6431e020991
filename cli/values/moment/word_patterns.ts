/** Finds a day or a time among words, by a table of patterns. */

export type Groups = Record<string, string | undefined>;

/** One way to write a part of a moment, and what it means. */
export interface WordPattern<T> {
  pattern: string;
  read(groups: Groups): T;
}

/** An offset may follow with no space, as in 17:30+02 and 17:30z. */
const WORD_END = "(?=$|[ ,+]|z$)";
/** A negative offset may follow only a time: the -10 of dec-10 is not one. */
export const TIME_END = "(?=$|[ ,+-]|z$)";

/** Reads the first pattern that matches whole words, and removes them. */
export function extract<T>(
  text: string,
  patterns: WordPattern<T>[],
  end = WORD_END,
): { value?: T; rest: string } {
  for (const { pattern, read } of patterns) {
    const words = RegExp(`(?<=^|[ ,])(?:${pattern})${end}`);
    const match = words.exec(text);
    if (!match) continue;
    // The extra space keeps the words on each side from matching, as in `at 9`.
    return { value: read(match.groups ?? {}), rest: text.replace(words, " ") };
  }
  return { rest: text };
}

export const MOMENT_ADVICE =
  "use a form such as 17:30, fri 5pm, 15:00 Berlin or 2030-01-01 09:00";
