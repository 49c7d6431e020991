/** Reads one of a few names. */
import type { Style } from "../../mod.ts";
import { listOfChoices, mismatch } from "./refusal.ts";
import { refuseIfSlip } from "./slips.ts";
import { tidy } from "./typing.ts";

export function readChoice<T extends string>(text: string, choices: T[]): T {
  const choice = choices.find((choice) => choice === tidy(text));
  if (choice) return choice;
  refuseIfSlip(tidy(text), choices);
  mismatch(`use ${listOfChoices(choices)}`);
}

export function readStyle(text: string): Style {
  return readChoice(text, ["led", "line", "ascii", "text"]);
}
