/** The countdown of `timer`, `pomodoro` and `until`. */
import type { Face } from "../../mod.ts";
import type { Task } from "../options/commands.ts";
import type { Settings } from "../options/option_definitions.ts";
import { formatLength } from "../time/format.ts";
import { floorTo, SECOND } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";
import { LOCAL, type Zone } from "../time/wall_time.ts";
import { Alarm } from "./alarm.ts";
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
import type { Emphasis, Key, Milestone, Mode } from "./mode.ts";
import { hasRunOut, Plan, type Stage } from "./plan.ts";
import { isFlashLit, precisionOf, unitOnScreen, type View } from "./view.ts";

type CountdownTask = Extract<Task, { kind: "timer" | "pomodoro" | "until" }>;

const TIME_IS_UP = "Time's up";
/** The reading at which every plan ends. */
const END_OF_LAST_STEP = 0;

function timerKeys({ stageCount }: Plan, { wait }: Settings): Key[] {
  const keys: Key[] = [
    KEYS.pause,
    KEYS.pauseOnly,
    KEYS.restart,
    KEYS.longer,
    KEYS.shorter,
  ];
  if (stageCount > 1) keys.push(KEYS.skip);
  if (wait) keys.push(KEYS.start);
  return keys;
}

export class Countdown implements Mode {
  readonly dial: Dial;
  readonly keys: Key[] = [KEYS.hours];
  readonly controls: CountdownState;
  readonly alarm?: Alarm;
  readonly #settings: Settings;
  readonly #view: View;
  /** The zone in which the caption gives the end. */
  readonly #zone: Zone = LOCAL;

  constructor(settings: Settings, view: View, task: CountdownTask, now: Now) {
    let plan: Plan;
    if (task.kind === "until") {
      // A date that has come ended at its midnight, and has no length left.
      const length = Math.max(0, task.time - now.system);
      plan = new Plan([[{ label: "", length }]], 1);
      // It follows the system clock, so no key but a snooze can move it.
      this.dial = new Dial("system", task.time);
      this.#zone = task.zone;
    } else {
      const eachEndsAtZero = settings.wait && settings.overtime;
      plan = new Plan(task.cycle, task.rounds, eachEndsAtZero);
      this.dial = new Dial("elapsed", now.elapsed - plan.startOf(0));
      this.keys.push(...timerKeys(plan, settings));
    }
    this.controls = new CountdownState(this.dial, plan, settings.wait);
    if (settings.alarm) this.alarm = new Alarm(this.controls, view);
    // In a screensaver, `+` quits like any other key.
    if (settings.alarm && !settings.screensaver) this.keys.push(KEYS.snooze);
    this.#settings = settings;
    this.#view = view;
  }

  faces(reading: number, now: Now): Face[] {
    const { name, end, length } = this.#stageAt(reading);
    const when = this.#whenOver(end, reading, now);
    const unit = unitOnScreen(this.#view);
    const readout: Readout = {
      ...this.#countAt(reading, unit),
      unit,
      ...this.#wordsAt(reading, now, when.there),
      from: hasRunOut(reading) ? undefined : length,
      room: {
        sign: this.#settings.overtime,
        longest: hasRunOut(reading) ? WEEKS_ON : this.controls.plan.longestStep,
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

  shouldExit(reading: number): boolean {
    return this.#hasStoppedAtZero(reading) && !this.alarm;
  }

  partingLines(ending: Ending, now: Now): string[] {
    return [labelled(this.#outcome(ending, now), this.#settings)];
  }

  status(ending: Ending, now: Now): number {
    const isFinished = this.#isFinishedAt(this.dial.read(now));
    return ending === "quit" && isFinished ? 0 : STATUSES[ending];
  }

  /** A step may last 1.3 s, so its seconds are counted back from its end. */
  flips(reading: number, period: number): Flips {
    const { stop } = this.dial;
    if (reading >= stop) return { last: stop, next: Infinity };
    // At zero, frames come only on whole seconds, where `--blink` lights the
    // colons. So once the alarm is answered, nothing changes.
    if (this.#staysAtZero(reading)) return evenFlips(reading, SECOND);
    const { end, length } = this.#stageAt(reading);
    const { last, next } = evenFlips(reading, period, end);
    // A step's first flip is its start, unless the clock was set back past it.
    const start = Math.min(end - length, reading);
    return { last: Math.max(last, start), next };
  }

  emphasisAt(reading: number, now: Now): Emphasis {
    return {
      isRed: this.#isRedAt(reading),
      isInverse: this.#isInverseAt(reading, now),
    };
  }

  hintsAt(reading: number): string[] {
    const hints = this.#staysAtZero(reading) ? ["q quits"] : [];
    if (this.controls.isOverrunningAt(reading)) {
      // In a pause, `Space to continue` would read as the way to resume.
      hints.push(this.dial.paused ? "p resumes" : "Space to continue");
    }
    if (this.#canSnoozeAt(reading)) hints.push("+ snoozes");
    return hints;
  }

  nextStepAt(reading: number): string | undefined {
    const stage = this.#stageAt(reading);
    if (this.controls.isLast(stage)) return undefined;
    const { label } = this.controls.plan.stage(stage.index + 1);
    return label === stage.label ? undefined : label;
  }

  /** Space and `+` each have two rows in `KEYS`, of which at most one works. */
  disabledKeysAt(reading: number): Key[] {
    const isWaiting = this.controls.isWaitingAt(reading);
    const spaceStarts = isWaiting || this.controls.isOverrunningAt(reading);
    // During a snooze, `+` adds a minute. In a timer that is `KEYS.longer`. An
    // `until` does not have that key, so it keeps `KEYS.snooze`.
    const plusSnoozes = this.#canSnoozeAt(reading) ||
      (!this.keys.includes(KEYS.longer) && this.controls.isDoneAt(reading));
    const disabled: Key[] = [
      spaceStarts ? KEYS.pause : KEYS.start,
      plusSnoozes ? KEYS.longer : KEYS.snooze,
    ];
    if (isWaiting || this.#staysAtZero(reading)) {
      disabled.push(KEYS.pause, KEYS.pauseOnly);
    }
    const isLast = this.controls.isLast(this.#stageAt(reading));
    if (plusSnoozes && isLast) disabled.push(KEYS.skip);
    return disabled;
  }

  milestoneAt(reading: number): Milestone {
    const { index, name } = this.#stageAt(reading);
    if (!hasRunOut(reading)) {
      return { count: index, message: labelled(name, this.#settings) };
    }
    const news = this.#isFinishedAt(reading) ? TIME_IS_UP : `${name} has ended`;
    return { count: index + 1, message: labelled(news, this.#settings) };
  }

  #stageAt(reading: number): Stage {
    return this.controls.stageAt(reading);
  }

  /** Whether the last step has run out. */
  #isFinishedAt(reading: number): boolean {
    return hasRunOut(reading) && this.controls.isLast(this.#stageAt(reading));
  }

  /** Whether it has reached zero, and does not count on. */
  #hasStoppedAtZero(reading: number): boolean {
    return hasRunOut(reading) && !this.#settings.overtime;
  }

  #staysAtZero(reading: number): boolean {
    return this.#hasStoppedAtZero(reading) && this.alarm !== undefined;
  }

  /** Whether the end of the present step will ring until a key. */
  #endsWithAlarm(reading: number): boolean {
    if (!this.alarm) return false;
    return this.#settings.wait || this.controls.isLast(this.#stageAt(reading));
  }

  /** `+` snoozes from zero on, and at a waiting step whose alarm is on. */
  #canSnoozeAt(reading: number): boolean {
    if (!this.alarm || !this.keys.includes(KEYS.snooze)) return false;
    if (this.controls.isWaitingAt(reading)) return this.alarm.isOn(reading);
    return hasRunOut(reading);
  }

  #isRedAt(reading: number): boolean {
    const { overtime, warning } = this.#settings;
    if (overtime && hasRunOut(reading)) return true;
    // An alarm is in the user's colour, even after a warning.
    if (this.#staysAtZero(reading) || this.alarm?.isOn(reading)) return false;
    const left = this.#stageAt(reading).end - reading;
    return warning ? left <= warning : false;
  }

  #isInverseAt(reading: number, now: Now): boolean {
    if (this.alarm?.isOn(reading)) return this.alarm.isFlashing(reading, now);
    if (!hasRunOut(reading)) return Boolean(this.#stageAt(reading).isRest);
    // Overtime flashes by itself only if it has no alarm for a key to answer.
    if (!this.#settings.overtime || this.alarm) return false;
    const secondsOver = Math.floor(reading / SECOND);
    return !this.dial.paused && isFlashLit(this.#view, secondsOver);
  }

  /** `when` is the time at which the step ends, as in `at 10:20:00`. */
  #wordsAt(reading: number, now: Now, when: string): Partial<Readout> {
    const note = this.#stageAt(reading).name || this.#zone.namesake;
    if (this.controls.isWaitingAt(reading)) {
      return { state: this.#view.live ? "Space to start" : "", note };
    }
    if (this.dial.paused) return { state: "Paused", note };
    if (this.alarm && hasRunOut(reading)) {
      return {
        caption: `${TIME_IS_UP} ${when}`,
        note: joinTexts([TIME_IS_UP, note]),
      };
    }
    // The frame at zero itself still says `Ends`.
    if (reading > 0) return { caption: `Ended ${when}`, note };
    const remark = this.#remarkAt(reading, now);
    const word = this.#endsWithAlarm(reading) ? "Alarm" : "Ends";
    return { caption: `${word} ${when}`, remark, note };
  }

  /** Before the last step: `all done at 10:45:00`. */
  #remarkAt(reading: number, now: Now): string | undefined {
    // With `--wait`, nobody knows when the last step will end.
    if (this.#settings.wait) return undefined;
    if (this.controls.isLast(this.#stageAt(reading))) return undefined;
    const { there } = this.#whenOver(END_OF_LAST_STEP, reading, now);
    return `${this.alarm ? "alarm" : "all done"} ${there}`;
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

  /**
   * The time of day at which the dial reads `end`, in words. Whether that is
   * `tomorrow` depends on the day of the frame, which is built for `reading`
   * and may be due just after `now`.
   */
  #whenOver(end: number, reading: number, now: Now): TimeDescription {
    const time = this.controls.endTime(now) + end;
    const seenAt = this.dial.zeroTime(now) + reading;
    return describeTime(time, seenAt, this.#zone, this.#view);
  }

  #outcome(ending: Ending, now: Now): string {
    const reading = this.dial.read(now);
    const { name } = this.#stageAt(reading);
    if (!hasRunOut(reading) && ending !== "done") {
      const left = `Stopped, ${this.#countText(reading)} left`;
      return name ? `${left} of ${name}` : left;
    }
    const over = Math.max(0, reading);
    const overtime = `${formatLength(over, "HH:mm:ss")} over`;
    if (this.controls.isOverrunningAt(reading)) {
      return `Stopped, ${name} ran ${overtime}`;
    }
    const { there } = this.#whenOver(END_OF_LAST_STEP, over, now);
    const timeIsUp = `${TIME_IS_UP} ${there}`;
    return this.#settings.overtime ? `${timeIsUp}, ${overtime}` : timeIsUp;
  }
}
