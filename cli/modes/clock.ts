/** The clock, in one zone or in several. */
import type { Face } from "../../mod.ts";
import type { Settings } from "../options/option_definitions.ts";
import { type Dated, dateForms } from "../time/dates.ts";
import { fullZoneName } from "../time/format.ts";
import {
  dayAt,
  daysAfter,
  LOCAL,
  wallAt,
  type Zone,
} from "../time/wall_time.ts";
import { joinTexts } from "./captions.ts";
import { Dial } from "./dial.ts";
import { type Ending, statusWithoutEnd } from "./ending.ts";
import { KEYS } from "./keys.ts";
import type { Mode } from "./mode.ts";
import { timeOfDay, type View } from "./view.ts";

/** `+1 day` and `+1d`, for a zone that is already in the local tomorrow. */
function dayGapForms({ time, wall }: Dated): string[] {
  const days = daysAfter(dayAt(time, LOCAL), wall);
  if (days === 0) return [];
  const signed = days > 0 ? `+${days}` : `${days}`;
  const unit = Math.abs(days) === 1 ? "day" : "days";
  return [`${signed} ${unit}`, `${signed}d`];
}

/** `+1 day` appears at midnight, so it may use only room that is spare. */
function withPassingNote(time: Face, notes: string[]): Face {
  const { digits, suffix } = time;
  const withoutSeconds = digits.slice(0, "HH:MM".length);
  const lines = notes.map((note) => joinTexts([digits, suffix, note]));
  return { ...time, brief: [...lines, digits, withoutSeconds] };
}

export class Clock implements Mode {
  readonly dial = new Dial("system", 0);
  readonly keys = [KEYS.hours, KEYS.date];
  readonly status = statusWithoutEnd;
  readonly #settings: Settings;
  readonly #view: View;
  readonly #zones: Zone[];

  constructor(settings: Settings, view: View, zones: Zone[]) {
    this.#settings = settings;
    this.#view = view;
    this.#zones = zones;
  }

  faces(reading: number): Face[] {
    return this.#zones.map((zone) =>
      this.#faceOf({
        time: reading,
        wall: wallAt(reading, zone),
        zone,
        locale: this.#settings.locale,
        asciiOnly: this.#settings.style === "ascii",
      })
    );
  }

  partingLines(ending: Ending): string[] {
    return this.status(ending) === 0 ? ["Goodbye!"] : [];
  }

  #nameOf(zone: Zone): string {
    const needsName = zone.label || zone.namesake || this.#zones.length > 1;
    return needsName ? fullZoneName(zone) : "";
  }

  #faceOf(dated: Dated): Face {
    const { zone, wall } = dated;
    const { date } = this.#view;
    const time = timeOfDay(wall, this.#view);
    const name = this.#nameOf(zone);
    const mayHaveGap = zone.id && !date;
    const gaps = mayHaveGap ? dayGapForms(dated) : [];
    const names = [...gaps.map((gap) => joinTexts([name, gap])), name];
    if (mayHaveGap && !name) return withPassingNote(time, names);

    const dates = date ? dateForms(dated, this.#settings.datePattern) : [];
    const captions = [names, dates].filter(([longest]) => longest);
    const shorter = new Map(
      captions.map(([longest, ...rest]) => [longest, rest]),
    );
    return {
      ...time,
      captions: captions.map(([longest]) => longest),
      shorter,
    };
  }
}
