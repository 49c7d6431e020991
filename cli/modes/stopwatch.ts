/** The stopwatch and its laps. */
import type { Face } from "../../mod.ts";
import type { Settings } from "../options/table.ts";
import type { Now } from "../time/clocks.ts";
import { formatLength } from "../time/format.ts";
import { floorTo, SECOND } from "../time/lengths.ts";
import { Dial } from "./dial.ts";
import { type Ending, statusWithoutEnd } from "./ending.ts";
import { KEYS } from "./keys.ts";
import type { Mode } from "./mode.ts";
import { type Tally, tallyFace, WEEKS_ON } from "./tally.ts";
import { precisionOf, type View } from "./view.ts";
import { labelled } from "./wording.ts";

const HUNDREDTH = SECOND / 100;

function formatHundredths(length: number): string {
  return formatLength(length, "HH:mm:ss.SS");
}

export class Stopwatch implements Mode {
  readonly dial = new Dial("steady", 0);
  readonly keys = [KEYS.pause, KEYS.restart, KEYS.lap];
  readonly #settings: Settings;
  readonly #view: View;
  /** The readings at which laps were taken. */
  #laps: number[] = [];

  constructor(settings: Settings, view: View) {
    this.#settings = settings;
    this.#view = view;
  }

  faces(reading: number): Face[] {
    const length = floorTo(reading, precisionOf(this.#view).unit);
    const tally: Tally = {
      length,
      state: this.dial.paused ? "Paused" : "",
      room: { longest: WEEKS_ON },
    };
    const laps = this.#laps.length;
    if (laps > 0) {
      tally.caption = this.#lapLine(laps - 1);
      tally.note = `Lap ${laps}`;
    }
    return [tallyFace(tally, this.#view)];
  }

  pipedLine(reading: number): string {
    return formatLength(reading, precisionOf(this.#view).pattern);
  }

  isOver(): boolean {
    return false;
  }

  partingLines(_ending: Ending, now: Now): string[] {
    const laps = this.#laps.map((_, index) => this.#lapLine(index));
    const total = `Total  ${formatHundredths(this.dial.read(now))}`;
    return [...laps, labelled(total, this.#settings)];
  }

  status(ending: Ending): number {
    return statusWithoutEnd(ending);
  }

  restart(now: Now): void {
    this.dial.set(0, now);
    this.#laps = [];
  }

  lap(now: Now): void {
    // In the hundredths that are shown, so that laps add up to their total.
    this.#laps.push(floorTo(this.dial.read(now), HUNDREDTH));
  }

  #lapLine(index: number): string {
    const total = this.#laps[index];
    const before = index > 0 ? this.#laps[index - 1] : 0;
    const lap = formatHundredths(total - before);
    return `Lap ${index + 1}  ${lap}  (${formatHundredths(total)})`;
  }
}
