/** Reads a timer's steps and its rounds. */
import type { Step } from "../time/rounds.ts";
import { readCount } from "./count.ts";
import { readDuration, refuseSpareWords } from "./duration.ts";
import { normalize } from "./normalize.ts";
import { refuse } from "./refusal.ts";
import { splitLabel } from "./text.ts";

export const MOST_STEPS = 24;
const MOST_ROUNDS = 9999;

/** A space, a slash or a times sign. */
const BETWEEN_NUMBERS = /[ /x×*]/;

/** `25m 5m`, `25/5` and `3x3min` are no one length, but may be meant as steps. */
export function readStepLength(text: string): number {
  refuseSpareWords(text);
  const words = normalize(text).split(BETWEEN_NUMBERS);
  const numbers = words.filter((word) => /\d/.test(word));
  const stepAdvice =
    "use one length such as 1h30m, or steps such as Work=25m Break=5m --repeat 4";
  return readDuration(text, numbers.length > 1 ? stepAdvice : undefined);
}

/** `repeat=4` could be four rounds, or a step of four seconds. */
function refuseIfLikeRounds(label: string, value: string): void {
  const namesRounds = ["repeat", "rounds"].includes(normalize(label));
  const isWholeNumber = /^\d+$/.test(normalize(value));
  if (!namesRounds || !isWholeNumber) return;
  const count = Number(normalize(value));
  refuse(`use --repeat ${count} for rounds, or ${label}=${count}s for a step`);
}

/** True for `Rest` and `Coffee break`, but not `Forest` or `Rest of the exam`. */
function namesRest(label: string): boolean {
  const lastWord = normalize(label).match(/[\p{L}\d]+/gu)?.at(-1);
  return lastWord === "break" || lastWord === "rest";
}

/** `Work=25m`. Once `--repeat` has given the rounds, `Repeat=10` is a step too. */
export function readStep(text: string, areRoundsGiven = false): Step {
  const { label, value } = splitLabel(text);
  const hidesAnotherStep = /= *\d/.test(label);
  if (hidesAnotherStep) refuse("give each step as a word of its own");
  const length = readStepLength(value);
  if (length === 0) refuse("use a length above 0");
  if (!areRoundsGiven) refuseIfLikeRounds(label, value);
  return { label, length, isRest: namesRest(label) };
}

/** A word with `=` starts a step: `Work=1h`, `30m`, `Rest=5m` are two. */
export function groupSteps(words: string[]): string[] {
  const steps: string[] = [];
  for (const word of words) {
    if (word.includes("=") || steps.length === 0) steps.push(word);
    else steps[steps.length - 1] += ` ${word}`;
  }
  return steps;
}

/** Whether a later word starts a number: `1h 15m` may be one length or two. */
export function hasUnnamedSecond(words: string[]): boolean {
  const startsWithNumber = (word: string): boolean =>
    /^[\d.][^=]*$/.test(normalize(word));
  return words.slice(1).some(startsWithNumber);
}

export function readRounds(text: string): number {
  const advice = `use a whole number from 1 to ${MOST_ROUNDS}`;
  const rounds = readCount(text, advice);
  return rounds <= MOST_ROUNDS ? rounds : refuse(advice);
}
