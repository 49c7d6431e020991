/** How a reader refuses a word: in one line, with advice. */

/** A mistake on the command line. */
export class UsageError extends Error {}

/** Text that has none of a reader's forms, and may be meant for another. */
export class Mismatch extends UsageError {
  /** `Cannot read duration "5pm"`, once that is known. */
  subject = "";
}

export type Reader<T> = (text: string) => T;

export function refuse(advice: string): never {
  throw new UsageError(advice);
}

export function mismatch(advice: string): never {
  throw new Mismatch(advice);
}

/** So that a whole message stays under 160 characters. */
const LONGEST_QUOTE = 40;

/** A user's text for an error message: its start, with the unseen spelled out. */
export function quote(text: string): string {
  const unseen = /[\p{C}\p{Zl}\p{Zp}]/u;
  let shown = "";
  for (const character of text) {
    const code = character.codePointAt(0)!.toString(16);
    const spelled = unseen.test(character) ? `\\u{${code}}` : character;
    if (shown.length + spelled.length > LONGEST_QUOTE) return `"${shown}..."`;
    shown += spelled;
  }
  return `"${shown}"`;
}

export function didYouMean(guesses: string[]): string {
  const all = guesses.map(quote).join(" or ");
  const fits = all.length <= LONGEST_QUOTE;
  return `did you mean ${fits ? all : quote(guesses[0])}?`;
}

export const LONGEST_TEXT = 200;
/** Room for the longest label and a value, and little enough to read at once. */
export const LONGEST_ARGUMENT = 1000;
export const TOO_LONG = `use at most ${LONGEST_TEXT} characters`;

/** Runs a reader, and adds to its refusal what was being read. */
export function readAs<T>(what: string, text: string, reader: Reader<T>): T {
  try {
    return text.length > LONGEST_ARGUMENT ? refuse(TOO_LONG) : reader(text);
  } catch (error) {
    const subject = `Cannot read ${what} ${quote(text)}`;
    if (error instanceof Mismatch) error.subject = subject;
    if (error instanceof UsageError) {
      error.message = `${subject}: ${error.message}`;
    }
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

export function isRead(reader: () => unknown): boolean {
  try {
    reader();
    return true;
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}
