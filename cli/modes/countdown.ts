/** The countdown, of a timer or to a moment. */
import type { Face } from "../../mod.ts";
import type { Settings } from "../options/table.ts";
import type { Now } from "../time/clocks.ts";
import { formatLength } from "../time/format.ts";
import { floorTo, LONGEST, SECOND } from "../time/lengths.ts";
import { LOCAL, type Zone } from "../time/zones.ts";
import { Dial, evenFlips, type Flips } from "./dial.ts";
import { type Ending, STATUSES } from "./ending.ts";
import { KEYS } from "./keys.ts";
import type { Alarm, Key, Mode } from "./mode.ts";
import { Plan, type Stage } from "./plan.ts";
import { type Tally, tallyFace, WEEKS_ON } from "./tally.ts";
import { nameInView, precisionOf, type View } from "./view.ts";
import { type When, whenIs } from "./when.ts";
import { joinTexts, labelled } from "./wording.ts";

/** What makes a countdown a timer, or one that ends at a time of day. */
interface Course {
  dial: Dial;
  keys: Key[];
  plan: Plan;
  /** Where its end is told. */
  zone: Zone;
}

export class Countdown implements Mode {
  readonly dial: Dial;
  readonly keys: Key[];
  readonly #settings: Settings;
  readonly #view: View;
  readonly #plan: Plan;
  readonly #zone: Zone;
  /**
   * The stage that keys last lengthened, and by how much. That turns the dial
   * back, but never into an earlier stage.
   */
  #stretch = { index: 0, by: 0 };
  /** How many stages were over when `news` was last asked for. */
  #stagesOver = 0;
  /** The system time at which it ran out, which no later pause may move. */
  #endedAt?: number;

  constructor(settings: Settings, view: View, course: Course) {
    this.dial = course.dial;
    this.keys = course.keys;
    this.#settings = settings;
    this.#view = view;
    this.#plan = course.plan;
    this.#zone = course.zone;
  }

  faces(reading: number, now: Now): Face[] {
    const { name, end, length } = this.#stageAt(reading);
    const { paused } = this.dial;
    const verb = reading > 0 ? "Ended" : "Ends";
    const when = this.#whenOver(reading, now);
    const caption = paused ? "" : `${verb} ${when.there}`;
    const { overtime } = this.#settings;
    const tally: Tally = {
      ...this.#countAt(reading),
      state: paused ? "Paused" : "",
      caption,
      note: name,
      from: reading < 0 ? length : undefined,
      room: {
        sign: overtime,
        longest: reading < 0 ? this.#plan.longestStep : WEEKS_ON,
      },
    };
    const face = tallyFace(tally, this.#view);

    const captions = [...face.captions ?? []];
    if (name) captions.unshift(name);
    if (when.here) captions.push(`(${when.here} local time)`);
    const progress = 1 - (end - reading) / Math.max(length, 1);
    return [{ ...face, captions, progress }];
  }

  pipedLine(reading: number): string {
    const { sign } = this.#countAt(reading);
    const { label } = this.#stageAt(reading);
    return joinTexts([sign + this.#countText(reading), label]);
  }

  isOver(reading: number): boolean {
    return reading >= 0 && !this.#settings.overtime;
  }

  partingLines(_ending: Ending, now: Now): string[] {
    return [labelled(this.#outcome(now), this.#settings)];
  }

  status(ending: Ending): number {
    return ending === "quit" && this.#hasRunOut() ? 0 : STATUSES[ending];
  }

  /** A step may be no whole number of seconds, so each flips from its end. */
  flips(reading: number, period: number): Flips {
    const { end, length } = this.#stageAt(reading);
    const { last, next } = evenFlips(reading, period, end);
    // Its first flip is its start, unless the clock was set back past that.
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

  news(reading: number, now: Now): string | undefined {
    this.#endedAt = reading >= 0 ? this.#endOf(reading, now) : undefined;
    const { index, name } = this.#stageAt(reading);
    const before = this.#stagesOver;
    this.#stagesOver = reading >= 0 ? this.#plan.stageCount : index;
    if (this.#stagesOver <= before) return undefined;
    return labelled(this.#hasRunOut() ? "Time's up" : name, this.#settings);
  }

  restart(now: Now): void {
    this.#stretch = { index: 0, by: 0 };
    this.dial.set(-this.#plan.length, now);
  }

  /** The last step has no next, so only time can end a countdown. */
  skip(now: Now): void {
    const { index, end } = this.#stageAt(this.dial.read(now));
    if (index + 1 < this.#plan.stageCount) this.dial.set(end, now);
  }

  /** In overtime it counts from now: what has ended cannot end a little later. */
  lengthen(by: number, now: Now): void {
    const reading = this.dial.read(now);
    const { index, end } = this.#stageAt(reading);
    const turned = Math.min(reading, 0) - by;
    const wouldEndIt = by < 0 && turned > end - SECOND;
    const wouldBeTooLong = turned < -LONGEST;
    if (wouldEndIt || wouldBeTooLong) return;
    this.#stretch = { index, by: this.#stretchOf(index) + by };
    this.dial.set(turned, now);
  }

  #hasRunOut(): boolean {
    return this.#stagesOver === this.#plan.stageCount;
  }

  #stretchOf(index: number): number {
    return index === this.#stretch.index ? this.#stretch.by : 0;
  }

  #stageAt(reading: number): Stage {
    const index = Math.max(this.#plan.indexAt(reading), this.#stretch.index);
    const stage = this.#plan.stage(index);
    return { ...stage, length: stage.length + this.#stretchOf(index) };
  }

  /** What is left is rounded up, so that it says zero only at the end. */
  #countAt(reading: number): { length: number; sign: string } {
    const { unit } = precisionOf(this.#view);
    if (this.#settings.overtime && reading >= SECOND) {
      return { length: floorTo(reading, unit), sign: "-" };
    }
    const left = Math.max(0, this.#stageAt(reading).end - reading);
    return { length: Math.ceil(left / unit) * unit, sign: "" };
  }

  #countText(reading: number): string {
    const { length } = this.#countAt(reading);
    return formatLength(length, precisionOf(this.#view).pattern);
  }

  /** The system time at which the stage ends, or ended. */
  #endOf(reading: number, now: Now): number {
    const byDial = this.dial.zeroTime(now) + this.#stageAt(reading).end;
    return reading >= 0 ? this.#endedAt ?? byDial : byDial;
  }

  /** When the stage ends in the countdown's zone and, if that is another, here. */
  #whenOver(reading: number, now: Now): { there: string; here?: string } {
    const end = this.#endOf(reading, now);
    const seenAt = this.dial.zeroTime(now) + reading;
    const whenIn = (zone: Zone): When => whenIs(end, seenAt, zone, this.#view);
    const { day, time } = whenIn(this.#zone);
    // That it is today goes without saying.
    const there = joinTexts([day === "today" ? "" : day, time]);
    if (!this.#zone.id) return { there };
    const local = whenIn(LOCAL);
    return {
      there: `${there} ${nameInView(this.#zone, this.#view)}`,
      here: joinTexts([local.day, local.time]),
    };
  }

  #outcome(now: Now): string {
    const reading = this.dial.read(now);
    if (!this.#hasRunOut()) {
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

export function timerCourse(plan: Plan, now: Now): Course {
  const keys: Key[] = [
    KEYS.pause,
    KEYS.restart,
    KEYS.longer,
    KEYS.shorter,
    KEYS.hours,
  ];
  if (plan.stageCount > 1) keys.push(KEYS.skip);
  const dial = new Dial("steady", now.steady + plan.length);
  return { dial, keys, plan, zone: LOCAL };
}

/** It follows the system clock, so no key can pause or move it. */
export function untilCourse(end: number, zone: Zone, now: Now): Course {
  const plan = new Plan([{ label: "", length: end - now.system }], 1);
  return { dial: new Dial("system", end), keys: [KEYS.hours], plan, zone };
}
