/** The countdown of `timer`, `pomodoro` and `until`. */
import type { Face } from "../../mod.ts";
import type { Task } from "../options/commands.ts";
import type { Settings } from "../options/option_definitions.ts";
import { formatLength } from "../time/format.ts";
import { floorTo, MINUTE, SECOND } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";
import { LOCAL, type Zone } from "../time/wall_time.ts";
import {
  describeTime,
  joinTexts,
  labelled,
  type TimeDescription,
} from "./captions.ts";
import { CountdownState } from "./countdown_state.ts";
import { Dial, evenFlips, type Flips } from "./dial.ts";
import { durationFace, type Readout, WEEKS_ON } from "./duration_face.ts";
import { type Ending, STATUSES } from "./ending.ts";
import { KEYS } from "./keys.ts";
import type { Alarm, Key, Milestone, Mode } from "./mode.ts";
import { Plan, type Stage } from "./plan.ts";
import { precisionOf, unitOnScreen, type View } from "./view.ts";

type CountdownTask = Extract<Task, { kind: "timer" | "pomodoro" | "until" }>;

function timerKeys({ stageCount }: Plan, { wait }: Settings): Key[] {
  const keys: Key[] = [KEYS.pause, KEYS.restart, KEYS.longer, KEYS.shorter];
  if (stageCount > 1) keys.push(KEYS.skip);
  if (wait) keys.push(KEYS.start);
  return keys;
}

/** `--warn 5` is often meant as minutes, so a short warning is spelt out. */
function warningRemark({ warning }: Settings): string {
  if (!warning || warning >= MINUTE) return "";
  return `warns ${warning / SECOND}s before`;
}

export class Countdown implements Mode {
  readonly dial: Dial;
  readonly keys: Key[] = [KEYS.hours];
  readonly controls: CountdownState;
  readonly #settings: Settings;
  readonly #view: View;
  /** The zone in which the caption gives the end. */
  readonly #zone: Zone = LOCAL;

  constructor(settings: Settings, view: View, task: CountdownTask, now: Now) {
    let plan: Plan;
    if (task.kind === "until") {
      // It follows the system clock, so no key can pause or move it.
      plan = new Plan([[{ label: "", length: task.end - now.system }]], 1);
      this.dial = new Dial("system", task.end);
      this.#zone = task.zone;
    } else {
      plan = new Plan(task.cycle, task.rounds);
      this.dial = new Dial("elapsed", now.elapsed + plan.length);
      this.keys.push(...timerKeys(plan, settings));
    }
    this.controls = new CountdownState(this.dial, plan, settings.wait);
    this.#settings = settings;
    this.#view = view;
  }

  faces(reading: number, now: Now): Face[] {
    const { name, end, length } = this.#stageAt(reading);
    const state = this.#stateAt(reading);
    const verb = reading > 0 ? "Ended" : "Ends";
    const when = this.#whenOver(reading, now);
    const unit = unitOnScreen(this.#view);
    const readout: Readout = {
      ...this.#countAt(reading, unit),
      unit,
      state,
      caption: state ? "" : `${verb} ${when.there}`,
      remark: state || reading >= 0 ? "" : warningRemark(this.#settings),
      note: name || this.#zone.namesake,
      from: reading < 0 ? length : undefined,
      room: {
        sign: this.#settings.overtime,
        longest: reading < 0 ? this.controls.plan.longestStep : WEEKS_ON,
      },
    };
    const face = durationFace(readout, this.#view);

    const captions = [...face.captions ?? []];
    if (name) captions.unshift(name);
    if (when.here) captions.push(when.here);
    const progress = 1 - (end - reading) / Math.max(length, 1);
    return [{ ...face, captions, progress }];
  }

  pipedLine(reading: number): string {
    const { sign } = this.#countAt(reading, SECOND);
    const { label } = this.#stageAt(reading);
    return joinTexts([sign + this.#countText(reading), label]);
  }

  isOver(reading: number): boolean {
    return reading >= 0 && !this.#settings.overtime;
  }

  partingLines(ending: Ending, now: Now): string[] {
    return [labelled(this.#outcome(ending, now), this.#settings)];
  }

  status(ending: Ending, now: Now): number {
    const isInOvertime = this.dial.read(now) >= 0;
    return ending === "quit" && isInOvertime ? 0 : STATUSES[ending];
  }

  /** A step may last 1.3 s, so its seconds are counted back from its end. */
  flips(reading: number, period: number): Flips {
    const { stop } = this.dial;
    if (reading >= stop) return { last: stop, next: Infinity };
    const { end, length } = this.#stageAt(reading);
    const { last, next } = evenFlips(reading, period, end);
    // A step's first flip is its start, unless the clock was set back past it.
    const start = Math.min(end - length, reading);
    return { last: Math.max(last, start), next };
  }

  alarm(reading: number): Alarm | undefined {
    const { overtime, warning } = this.#settings;
    if (overtime && reading >= 0) {
      // Every other second, which leaves each of them readable.
      const isEvenSecond = Math.floor(reading / SECOND) % 2 === 0;
      return isEvenSecond && !this.dial.paused ? "flash" : "red";
    }
    const left = this.#stageAt(reading).end - reading;
    return warning && left <= warning ? "red" : undefined;
  }

  isResting(reading: number): boolean {
    return reading < 0 && Boolean(this.#stageAt(reading).isRest);
  }

  milestoneAt(reading: number): Milestone {
    const { index, name } = this.#stageAt(reading);
    const hasRunOut = reading >= 0;
    return {
      count: hasRunOut ? index + 1 : index,
      message: labelled(hasRunOut ? "Time's up" : name, this.#settings),
    };
  }

  #stageAt(reading: number): Stage {
    return this.controls.stageAt(reading);
  }

  #stateAt(reading: number): string {
    if (this.controls.isWaitingAt(reading)) return "Space to start";
    return this.dial.paused ? "Paused" : "";
  }

  /** What is left is rounded up, so that it says zero only at the end. */
  #countAt(reading: number, unit: number): { length: number; sign: string } {
    if (this.#settings.overtime && reading >= Math.min(unit, SECOND)) {
      return { length: floorTo(reading, unit), sign: "-" };
    }
    const left = Math.max(0, this.#stageAt(reading).end - reading);
    return { length: Math.ceil(left / unit) * unit, sign: "" };
  }

  #countText(reading: number): string {
    const { unit, pattern } = precisionOf(this.#view);
    return formatLength(this.#countAt(reading, unit).length, pattern);
  }

  #whenOver(reading: number, now: Now): TimeDescription {
    const end = this.controls.endTime(now) + this.#stageAt(reading).end;
    const seenAt = this.dial.zeroTime(now) + reading;
    return describeTime(end, seenAt, this.#zone, this.#view);
  }

  #outcome(ending: Ending, now: Now): string {
    const reading = this.dial.read(now);
    if (reading < 0 && ending !== "done") {
      const { name } = this.#stageAt(reading);
      const left = `Stopped, ${this.#countText(reading)} left`;
      return name ? `${left} of ${name}` : left;
    }
    const over = Math.max(0, reading);
    const timeIsUp = `Time's up ${this.#whenOver(over, now).there}`;
    if (!this.#settings.overtime) return timeIsUp;
    return `${timeIsUp}, ${formatLength(over, "HH:mm:ss")} over`;
  }
}
