/** How a reader refuses a word: in one line, with advice. */

/** A mistake on the command line. */
export class UsageError extends Error {}

/** A mistake for which the parser looks for a corrected command to suggest. */
export class CorrectableError extends UsageError {
  /** `Cannot read duration "5pm"`, once that is known. */
  subject = "";
}

export type Reader<T> = (text: string) => T;

export function refuse(advice: string): never {
  throw new UsageError(advice);
}

/** The advice is shown only if no corrected command line is found. */
export function refuseOrSuggestCommand(advice: string): never {
  throw new CorrectableError(advice);
}

/** With `segclock: ` before it, a message stays under 160 characters. */
export const LONGEST_MESSAGE = 149;
const LONGEST_QUOTE = 40;

/** Quotes the start of a user's text, with invisible characters escaped. */
export function quote(text: string, longest = LONGEST_QUOTE): string {
  const unseen = /[\p{C}\p{Zl}\p{Zp}]/u;
  let shown = "";
  for (const character of text) {
    const code = character.codePointAt(0)!.toString(16);
    const spelled = unseen.test(character) ? `\\u{${code}}` : character;
    if (shown.length + spelled.length > longest) return `"${shown}..."`;
    shown += spelled;
  }
  return `"${shown}"`;
}

/** `a, b or c`. */
export function listOfChoices(choices: readonly string[]): string {
  const allButLast = choices.slice(0, -1).join(", ");
  return [allButLast, choices.at(-1)].filter(Boolean).join(" or ");
}

/** A guess is never cut short: it must work as it stands. */
export function didYouMean(...guesses: string[]): string {
  return `did you mean ${listOfChoices(guesses.map((guess) => `"${guess}"`))}?`;
}

/** Runs a reader, and adds to its refusal what was being read. */
export function readAs<T>(what: string, text: string, reader: Reader<T>): T {
  try {
    return reader(text);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const allButText = `Cannot read ${what} "...": ${error.message}`;
    const room = Math.min(LONGEST_MESSAGE - allButText.length, LONGEST_QUOTE);
    const subject = `Cannot read ${what} ${quote(text, room)}`;
    if (error instanceof CorrectableError) error.subject = subject;
    error.message = `${subject}: ${error.message}`;
    throw error;
  }
}

/** For the platform's parsers, which refuse with a RangeError. */
export function ifValid<T>(parser: () => T): T | undefined {
  try {
    return parser();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** What one of our readers gives, or nothing if it refuses. */
export function ifReadable<T>(reader: () => T): T | undefined {
  try {
    return reader();
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

export function isReadable(reader: () => unknown): boolean {
  return ifReadable(() => {
    reader();
    return true;
  }) ?? false;
}
