/** Finds a day or a time among words, by a table of patterns. */

export type Groups = Record<string, string | undefined>;

/** One way to write a part of a moment, and what it means. */
export interface WordPattern<T> {
  pattern: string;
  read(groups: Groups): T;
}

/** An offset may follow with no space: 5pm+02, or after a digit, 17:30z. */
const WORD_END = /(?=$|[ ,+]|(?<=\d)z$)/.source;
/** A negative offset may follow only a time: the -10 of dec-10 is not one. */
const TIME_END = `(?:${WORD_END}|(?=-))`;

/** Each stands where a part was read. A typed `TIME` is `time` by now. */
export const MARKERS = ["DAY", "YEAR", "PART", "TIME"] as const;

type Marker = typeof MARKERS[number];

/** Reads the first pattern that matches whole words, and leaves a marker. */
export function extract<T>(
  text: string,
  patterns: WordPattern<T>[],
  marker: Marker,
): { value?: T; rest: string } {
  const end = marker === "TIME" ? TIME_END : WORD_END;
  for (const { pattern, read } of patterns) {
    const words = RegExp(`(?<=^|[ ,])(?:${pattern})${end}`);
    const match = words.exec(text);
    if (!match) continue;
    const rest = text.replace(words, `${marker} `);
    return { value: read(match.groups ?? {}), rest };
  }
  return { rest: text };
}

export function wordsOf(text: string): string[] {
  return text.split(/[ ,]/).filter(Boolean);
}

export const MOMENT_ADVICE =
  "use a form such as 17:30, fri 5pm, 15:00 Berlin, 2030-01-01 09:00, in 2h or 2h ago";
