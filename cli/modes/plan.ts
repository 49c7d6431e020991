/** Works out at which reading each of a countdown's steps ends. */
import {
  type Cycle,
  lengthOfRounds,
  lengthOfSteps,
  type Step,
} from "../time/rounds.ts";
import { joinTexts } from "./captions.ts";

/** A step in one of its rounds. */
export interface Stage extends Step {
  /** From 0, through all the rounds. */
  index: number;
  /** From 1. */
  round: number;
  /** `Break 2/4`, or nothing for a plain timer. */
  name: string;
  /** The reading at which it ends: 0 for the last. */
  end: number;
}

/** Whether the present stage is at its zero, or in overtime. */
export function hasRunOut(reading: number): boolean {
  return reading >= 0;
}

/** The stages of a countdown, in order. The last one ends at reading 0. */
export class Plan {
  /**
   * With both `--wait` and `--overtime`, every stage ends at reading 0 and
   * counts on as the last one does. Only a key then leads to another stage.
   */
  readonly eachEndsAtZero: boolean;
  readonly rounds: number;
  readonly stageCount: number;
  readonly longestStep: number;
  readonly #cycle: Cycle;
  readonly #length: number;
  readonly #stepsPerRound: number;

  constructor(cycle: Cycle, rounds: number, eachEndsAtZero = false) {
    this.eachEndsAtZero = eachEndsAtZero;
    this.#cycle = cycle;
    this.#stepsPerRound = cycle[0].length;
    this.#length = lengthOfRounds(cycle, rounds);
    this.rounds = rounds;
    this.stageCount = this.#stepsPerRound * rounds;
    this.longestStep = Math.max(...cycle.flat().map(({ length }) => length));
  }

  stage(index: number): Stage {
    const roundsBefore = Math.floor(index / this.#stepsPerRound);
    const round = roundsBefore + 1;
    const position = index % this.#stepsPerRound;
    const steps = this.#cycle[roundsBefore % this.#cycle.length];
    const step = steps[position];
    const restOfRound = lengthOfSteps(steps.slice(position + 1));
    const laterRounds = this.#length - lengthOfRounds(this.#cycle, round);
    const name = joinTexts([
      step.label || (steps.length > 1 ? `Step ${position + 1}` : ""),
      this.rounds > 1 ? `${round}/${this.rounds}` : "",
    ]);
    const end = this.eachEndsAtZero ? 0 : -restOfRound - laterRounds;
    return { ...step, index, round, name, end };
  }

  /** The reading at which a stage begins. */
  startOf(index: number): number {
    const { end, length } = this.stage(index);
    return end - length;
  }

  /** The stage at a reading, from `earliest` on. Overtime is no new stage. */
  indexAt(reading: number, earliest: number): number {
    if (this.eachEndsAtZero) return earliest;
    // A binary search, since there may be thousands of rounds.
    let [first, last] = [earliest, this.stageCount - 1];
    while (first < last) {
      const middle = Math.floor((first + last) / 2);
      if (this.stage(middle).end <= reading) first = middle + 1;
      else last = middle;
    }
    return first;
  }
}
