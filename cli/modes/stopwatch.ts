/** The stopwatch and its laps. */
import type { Face } from "../../mod.ts";
import type { Settings } from "../options/option_definitions.ts";
import { formatLength } from "../time/format.ts";
import { floorTo, HUNDREDTH } from "../time/lengths.ts";
import type { Now } from "../time/system_clocks.ts";
import { labelled } from "./captions.ts";
import { Dial, evenFlips, type Flips } from "./dial.ts";
import { durationFace, type Readout, WEEKS_ON } from "./duration_face.ts";
import { type Ending, statusWithoutEnd } from "./ending.ts";
import { KEYS } from "./keys.ts";
import type { Controls, Mode } from "./mode.ts";
import { precisionOf, unitOnScreen, type View } from "./view.ts";

function formatHundredths(length: number): string {
  return formatLength(length, "HH:mm:ss.SS");
}

export class Stopwatch implements Mode {
  readonly dial: Dial;
  readonly keys = [KEYS.pause, KEYS.pauseOnly, KEYS.restart, KEYS.lap];
  readonly controls: Controls = this;
  readonly status = statusWithoutEnd;
  readonly #settings: Settings;
  readonly #view: View;
  /** The reading that it starts, and restarts, from. */
  readonly #from: number;
  /** The readings at which laps were taken. */
  #laps: number[] = [];
  /** The laps and total of each run that a restart ended, and an empty line. */
  readonly #earlierLines: string[] = [];

  constructor(settings: Settings, view: View, from: number) {
    this.dial = new Dial("elapsed", -from);
    this.#settings = settings;
    this.#view = view;
    this.#from = from;
  }

  faces(reading: number): Face[] {
    const { paused } = this.dial;
    const unit = paused && this.#view.seconds
      ? HUNDREDTH
      : unitOnScreen(this.#view);
    const readout: Readout = {
      length: floorTo(reading, unit),
      unit,
      state: paused ? "Paused" : "",
      room: { longest: this.#from + WEEKS_ON },
    };
    const laps = this.#laps.length;
    if (laps > 0) {
      readout.caption = this.#lapLine(this.#laps, laps - 1);
      readout.note = `Lap ${laps}`;
    }
    return [durationFace(readout, this.#view)];
  }

  pipedLine(reading: number): string {
    return formatLength(reading, precisionOf(this.#view).pattern);
  }

  partingLines(_ending: Ending, now: Now): string[] {
    return [...this.#earlierLines, ...this.#linesOfRun(now)];
  }

  /** While paused it shows the exact reading, not the last whole second. */
  flips(reading: number, period: number): Flips {
    const flips = evenFlips(reading, period);
    return this.dial.paused ? { ...flips, last: reading } : flips;
  }

  togglePause(now: Now): void {
    this.dial.togglePause(now);
  }

  restart(now: Now): void {
    const hasCounted = this.dial.read(now) - this.#from >= HUNDREDTH;
    if (hasCounted) this.#earlierLines.push(...this.#linesOfRun(now), "");
    this.dial.set(this.#from, now);
    this.#laps = [];
  }

  lap(now: Now): void {
    this.#laps.push(this.#hundredthsAt(now));
  }

  /** In the hundredths that are shown, so that laps add up to their total. */
  #hundredthsAt(now: Now): number {
    return floorTo(this.dial.read(now), HUNDREDTH);
  }

  /** The laps and the total of the present run. */
  #linesOfRun(now: Now): string[] {
    const end = this.#hundredthsAt(now);
    const lastLap = this.#laps.at(-1);
    const hasLastStretch = lastLap !== undefined && end > lastLap;
    const laps = hasLastStretch ? [...this.#laps, end] : this.#laps;
    const lines = laps.map((_, index) => this.#lapLine(laps, index));
    const total = `Total  ${formatHundredths(end)}`;
    return [...lines, labelled(total, this.#settings)];
  }

  #lapLine(laps: number[], index: number): string {
    const total = laps[index];
    const before = laps[index - 1] ?? floorTo(this.#from, HUNDREDTH);
    const lap = formatHundredths(total - before);
    return `Lap ${index + 1}  ${lap}  (${formatHundredths(total)})`;
  }
}
