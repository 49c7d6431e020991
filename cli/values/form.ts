/** Finds a part of a moment among its words, by a table of forms. */

export type Groups = Record<string, string | undefined>;

/** One way to write a part of a moment, and what it means. */
export interface Form<T> {
  pattern: string;
  read(groups: Groups): T;
}

/** An offset may follow with no space, as in 17:30+02 and 17:30z. */
const WORD_END = "(?=$|[ ,+]|z$)";
/** So may a negative one, but only after a time: dec-10 has none. */
export const TIME_END = "(?=$|[ ,+-]|z$)";

/** Takes the first form that stands in a text as whole words out of it. */
export function take<T>(
  text: string,
  forms: Form<T>[],
  end = WORD_END,
): { value?: T; rest: string } {
  for (const { pattern, read } of forms) {
    const words = RegExp(`(?<=^|[ ,])(?:${pattern})${end}`);
    const match = words.exec(text);
    if (!match) continue;
    // The spaces add up, so a form that wants only one, as `at 9`, cannot span
    // them.
    return { value: read(match.groups ?? {}), rest: text.replace(words, " ") };
  }
  return { rest: text };
}

export const MOMENT_ADVICE =
  "use a form such as 17:30, fri 5pm, 15:00 Berlin or 2030-01-01 09:00";
