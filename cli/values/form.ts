/** Finds a part of a moment among its words, by a table of forms. */

export type Groups = Record<string, string | undefined>;

/** One way to write a part of a moment, and what it means. */
export interface Form<T> {
  pattern: string;
  read(groups: Groups): T;
}

/** Takes the first form that stands in a text as whole words out of it. */
export function take<T>(
  text: string,
  forms: Form<T>[],
): { value?: T; rest: string } {
  // A time may run straight into its offset, as in 17:30+02 and 17:30z.
  const wordEnd = "(?=$|[ ,+-]|z$)";
  for (const { pattern, read } of forms) {
    const words = RegExp(`(?<=^|[ ,])(?:${pattern})${wordEnd}`);
    const match = words.exec(text);
    if (match) {
      return {
        value: read(match.groups ?? {}),
        rest: text.replace(words, " "),
      };
    }
  }
  return { rest: text };
}

export const MOMENT_ADVICE =
  "use a form such as 17:30, fri 5pm, 15:00 Berlin or 2030-01-01 09:00";
