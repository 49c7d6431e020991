/** Reads one of a few names. */
import type { Style } from "../../mod.ts";
import { normalize } from "./normalize.ts";
import { listOfChoices, refuseOrSuggestCommand } from "./refusal.ts";
import { refuseIfTypo } from "./typos.ts";

export function readChoice<T extends string>(text: string, choices: T[]): T {
  const choice = choices.find((choice) => choice === normalize(text));
  if (choice) return choice;
  refuseIfTypo(normalize(text), choices);
  refuseOrSuggestCommand(`use ${listOfChoices(choices)}`);
}

export function readStyle(text: string): Style {
  return readChoice(text, ["led", "line", "ascii", "text"]);
}
