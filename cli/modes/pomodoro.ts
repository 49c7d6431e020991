/** The pomodoro: a timer that also says how many rounds were done. */
import type { Now } from "../time/clocks.ts";
import { Countdown } from "./countdown.ts";
import type { Ending } from "./ending.ts";

export class Pomodoro extends Countdown {
  override partingLines(ending: Ending, now: Now): string[] {
    const { round, isRest } = this.controls.stageAt(this.dial.read(now));
    const { rounds } = this.controls.plan;
    // A round is done when its work is.
    const done = isRest ? round : round - 1;
    const tally = `${done} of ${rounds} ${
      rounds === 1 ? "round" : "rounds"
    } done`;
    return [...super.partingLines(ending, now), tally];
  }
}
