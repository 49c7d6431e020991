/** Finds the name that a slip of the hand was meant for. */
import { didYouMean, refuse } from "./refusal.ts";

/**
 * How many letters must be added, dropped, changed or swapped with the next.
 */
function slipsBetween(a: string, b: string): number {
  // slips[i][j] is that count for the first i letters of a and j letters of b.
  const slips: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    slips.push([i]);
    for (let j = 1; j <= b.length; j++) {
      if (i === 0) {
        slips[i][j] = j;
        continue;
      }
      const added = slips[i][j - 1] + 1;
      const dropped = slips[i - 1][j] + 1;
      const changed = slips[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] &&
        a[i - 2] === b[j - 1];
      const swapped = isSwap ? slips[i - 2][j - 2] + 1 : Infinity;
      slips[i][j] = Math.min(added, dropped, changed, swapped);
    }
  }
  return slips[a.length][b.length];
}

/** The name that a word is a slip for. Only a long word may have two slips. */
export function nearestName(
  word: string,
  names: readonly string[],
): string | undefined {
  if (word.length < 3) return undefined;
  const isWithin = (name: string, slips: number): boolean =>
    name.length >= 3 && Math.abs(word.length - name.length) <= slips &&
    slipsBetween(word, name.toLowerCase()) <= slips;
  const closest = names.find((name) => isWithin(name, 1));
  if (closest || word.length < 7) return closest;
  return names.find((name) => isWithin(name, 2));
}

/** Refuses a word with the name that it is a slip for, if there is one. */
export function refuseIfSlip(word: string, names: readonly string[]): void {
  const name = nearestName(word, names);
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
export function isSureSlip(word: string, name: string): boolean {
  if (word.length < 5 || word[0] !== name[0]) return false;
  if (soundOf(word) === soundOf(name)) return true;
  const isNear = Math.abs(word.length - name.length) <= 1;
  if (!isNear || slipsBetween(word, name) > 1) return false;
  const isLong = word.length >= 8;
  const hasOtherVowel = consonantsOf(word) === consonantsOf(name);
  const isSwap = sortedLetters(word) === sortedLetters(name);
  const lacksInnerLetter = word.length < name.length &&
    word.at(-1) === name.at(-1);
  return isSwap || lacksInnerLetter || (isLong && hasOtherVowel);
}
