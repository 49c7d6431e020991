/** The time since a moment. It follows the system clock, as `until` does. */
import type { Face } from "../../mod.ts";
import type { Task } from "../options/commands.ts";
import type { Settings } from "../options/option_definitions.ts";
import { formatLength } from "../time/format.ts";
import { floorTo } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";
import { describeTime, labelled, type TimeDescription } from "./captions.ts";
import { Dial } from "./dial.ts";
import { durationFace, WEEKS_ON } from "./duration_face.ts";
import { type Ending, statusWithoutEnd } from "./ending.ts";
import { KEYS } from "./keys.ts";
import type { Mode } from "./mode.ts";
import { precisionOf, type View } from "./view.ts";

type SinceTask = Extract<Task, { kind: "since" }>;

export class Since implements Mode {
  readonly dial: Dial;
  readonly keys = [KEYS.hours];
  readonly status = statusWithoutEnd;
  readonly #settings: Settings;
  readonly #view: View;
  readonly #start: SinceTask;
  readonly #longest: number;

  constructor(settings: Settings, view: View, start: SinceTask, now: Now) {
    this.dial = new Dial("system", start.time);
    this.#settings = settings;
    this.#view = view;
    this.#start = start;
    this.#longest = this.dial.read(now) + WEEKS_ON;
  }

  faces(reading: number): Face[] {
    const { there, here } = this.#whenBegun(reading);
    const readout = {
      ...this.#countAt(reading),
      caption: `Began ${there}`,
      note: this.#start.zone.namesake,
      room: { longest: this.#longest },
    };
    const { captions = [], ...face } = durationFace(readout, this.#view);
    return [{ ...face, captions: here ? [...captions, here] : captions }];
  }

  pipedLine(reading: number): string {
    const { length, sign } = this.#countAt(reading);
    return sign + formatLength(length, precisionOf(this.#view).pattern);
  }

  partingLines(_ending: Ending, now: Now): string[] {
    const reading = this.dial.read(now);
    const { there } = this.#whenBegun(reading);
    const line = `Began ${there}, ${this.pipedLine(reading)} ago`;
    return [labelled(line, this.#settings)];
  }

  /** It has a minus sign if the system clock is set back past its start. */
  #countAt(reading: number): { length: number; sign: string } {
    const count = floorTo(reading, precisionOf(this.#view).unit);
    return { length: Math.abs(count), sign: count < 0 ? "-" : "" };
  }

  #whenBegun(reading: number): TimeDescription {
    const { time, zone } = this.#start;
    return describeTime(time, time + reading, zone, this.#view);
  }
}
