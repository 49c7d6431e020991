/** Finds the name that a misspelt word was meant to be. */
import { didYouMean, refuse } from "./refusal.ts";

/** How many letters must be added, dropped, changed or swapped. */
function editDistance(a: string, b: string): number {
  // edits[i][j] is that count for the first i letters of a and j letters of b.
  const fromNoLetters = Array.from({ length: b.length + 1 }, (_, j) => j);
  const edits = [fromNoLetters];
  for (let i = 1; i <= a.length; i++) {
    edits.push([i]);
    for (let j = 1; j <= b.length; j++) {
      const added = edits[i][j - 1] + 1;
      const dropped = edits[i - 1][j] + 1;
      const changed = edits[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] &&
        a[i - 2] === b[j - 1];
      const swapped = isSwap ? edits[i - 2][j - 2] + 1 : Infinity;
      edits[i][j] = Math.min(added, dropped, changed, swapped);
    }
  }
  return edits[a.length][b.length];
}

/** The name that is one edit from a word, or two edits from a long word. */
export function closestName(
  word: string,
  names: readonly string[],
): string | undefined {
  if (word.length < 3) return undefined;
  const isWithin = (name: string, edits: number): boolean =>
    name.length >= 3 && Math.abs(word.length - name.length) <= edits &&
    editDistance(word, name.toLowerCase()) <= edits;
  const closest = names.find((name) => isWithin(name, 1));
  if (closest || word.length < 7) return closest;
  return names.find((name) => isWithin(name, 2));
}

/** Refuses a word with "did you mean", if it is a typo for one of the names. */
export function refuseIfTypo(word: string, names: readonly string[]): void {
  const name = closestName(word, names);
  if (name) refuse(didYouMean(name));
}

/** `Sidney` and `Sydney`, or `Talin` and `Tallinn`, give the same. */
function soundOf(word: string): string {
  const doubledLetter = /(.)\1/g;
  return word.replaceAll("y", "i").replace(doubledLetter, "$1");
}

function consonantsOf(word: string): string {
  return word.replace(/[aeiou]/g, "");
}

function sortedLetters(word: string): string {
  return [...word].sort().join("");
}

/**
 * A stricter test, for places: one letter turns many a town into another, as
 * Parma into Palma. Both names are in lower case.
 */
export function isSureTypo(word: string, name: string): boolean {
  if (word.length < 5 || word[0] !== name[0]) return false;
  if (soundOf(word) === soundOf(name)) return true;
  const isNear = Math.abs(word.length - name.length) <= 1;
  if (!isNear || editDistance(word, name) > 1) return false;
  const isLong = word.length >= 8;
  const hasOtherVowel = consonantsOf(word) === consonantsOf(name);
  const isSwap = sortedLetters(word) === sortedLetters(name);
  const lacksInnerLetter = word.length < name.length &&
    word.at(-1) === name.at(-1);
  return isSwap || lacksInnerLetter || (isLong && hasOtherVowel);
}
