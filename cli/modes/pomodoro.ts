/** The pomodoro: a timer that also says how many rounds were done. */
import type { Now } from "../time/system_clocks.ts";
import { Countdown } from "./countdown.ts";
import type { Ending } from "./ending.ts";

export class Pomodoro extends Countdown {
  /** It goes without saying that work and breaks take turns. */
  override nextStepAt(): undefined {
    return undefined;
  }

  override partingLines(ending: Ending, now: Now): string[] {
    return [...super.partingLines(ending, now), this.#roundsLine(now)];
  }

  /** A round is done once its work has run out, even if `+` then adds to it. */
  #roundsLine(now: Now): string {
    const reading = this.dial.read(now);
    const stage = this.controls.stageAt(reading);
    const { plan: { rounds }, skippedWork } = this.controls;
    const isWorkOver = stage.isRest || this.controls.isDoneAt(reading);
    const done = (isWorkOver ? stage.round : stage.round - 1) - skippedWork;
    const total = rounds === 1 ? "1 round" : `${rounds} rounds`;
    const line = `${done} of ${total} done`;
    return skippedWork > 0 ? `${line}, ${skippedWork} skipped` : line;
  }
}
