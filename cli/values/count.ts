/** Reads whole numbers from 1. */
import { normalize } from "./normalize.ts";
import { refuse } from "./refusal.ts";

export function readCount(
  text: string,
  advice = "use a whole number from 1",
): number {
  const upToNineDigits = /^0*[1-9]\d{0,8}$/;
  const word = normalize(text);
  return upToNineDigits.test(word) ? Number(word) : refuse(advice);
}

export function readCorner(text: string): { row: number; column: number } {
  const advice = "use ROW,COL from 1, such as 2,10";
  const counts = normalize(text).split(",");
  if (counts.length !== 2) refuse(advice);
  const [row, column] = counts.map((count) => readCount(count, advice));
  return { row, column };
}
