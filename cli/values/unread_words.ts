/** Finds the words of a value that were not read, for a refusal to name. */
import { quote } from "./refusal.ts";

/** Trying every run of more words than this would be slow. */
const MOST_WORDS_TO_TRY = 8;

/**
 * The first words that are outside the longest run that `isKnown` accepts: the
 * `sharp` of `New York sharp`. With no such run, that is all of them.
 */
export function unreadWords(
  text: string,
  isKnown: (run: string) => boolean,
): string {
  const words = text.trim().split(/\s+/);
  if (isKnown(words.join(" "))) return "";
  if (words.length > MOST_WORDS_TO_TRY) return words.join(" ");
  for (let count = words.length - 1; count > 0; count--) {
    for (let start = 0; start + count <= words.length; start++) {
      if (!isKnown(words.slice(start, start + count).join(" "))) continue;
      return (start > 0 ? words.slice(0, start) : words.slice(count)).join(" ");
    }
  }
  return words.join(" ");
}

/** Unread words are quoted beside the whole value, so they get less room. */
const LONGEST_QUOTE = 16;

export function quoteUnread(words: string): string {
  return quote(words, LONGEST_QUOTE);
}
