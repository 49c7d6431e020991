/** Lays a countdown's steps and rounds on a dial. */
import { lengthOfSteps, type Step } from "../time/lengths.ts";
import { joinTexts } from "./wording.ts";

/** A step in one of its rounds. */
export interface Stage extends Step {
  /** From 0, through all the rounds. */
  index: number;
  /** `Break 2/4`, or nothing for a plain timer. */
  name: string;
  /** The reading at which it ends: 0 for the last. */
  end: number;
}

/** Steps and rounds, laid end to end on a dial that reads zero after the last. */
export class Plan {
  readonly length: number;
  readonly stageCount: number;
  readonly longestStep: number;
  readonly #steps: Step[];
  readonly #rounds: number;

  constructor(steps: Step[], rounds: number) {
    this.length = lengthOfSteps(steps) * rounds;
    this.stageCount = steps.length * rounds;
    this.longestStep = Math.max(...steps.map(({ length }) => length));
    this.#steps = steps;
    this.#rounds = rounds;
  }

  stage(index: number): Stage {
    const steps = this.#steps;
    const round = Math.floor(index / steps.length) + 1;
    const position = index % steps.length;
    const { label, length } = steps[position];
    const restOfRound = lengthOfSteps(steps.slice(position + 1));
    const laterRounds = (this.#rounds - round) * lengthOfSteps(steps);
    const name = joinTexts([
      label || (steps.length > 1 ? `Step ${position + 1}` : ""),
      this.#rounds > 1 ? `${round}/${this.#rounds}` : "",
    ]);
    return { label, length, index, name, end: -restOfRound - laterRounds };
  }

  /** The first stage before the start, and the last after the end. */
  indexAt(reading: number): number {
    if (reading >= 0) return this.stageCount - 1;
    const elapsed = Math.max(0, this.length + reading);
    const roundsDone = Math.floor(elapsed / lengthOfSteps(this.#steps));
    let index = Math.min(roundsDone, this.#rounds - 1) * this.#steps.length;
    while (this.stage(index).end <= reading) index++;
    return index;
  }
}
