/** The clock, in one zone or in several. */
import type { Face } from "../../mod.ts";
import type { Settings } from "../options/table.ts";
import { formatDate } from "../time/format.ts";
import { DAY, floorTo } from "../time/lengths.ts";
import {
  daysAfter,
  LOCAL,
  wallAt,
  type Zone,
  zoneName,
} from "../time/zones.ts";
import { Dial } from "./dial.ts";
import { type Ending, statusWithoutEnd } from "./ending.ts";
import { KEYS } from "./keys.ts";
import type { Mode } from "./mode.ts";
import { timeOfDay, type View } from "./view.ts";
import { formatDays, joinTexts } from "./wording.ts";

/** `+1 day` for a zone that is already in the local tomorrow. */
function dayGapOf(wall: number, localDay: number): string {
  const days = daysAfter(localDay, wall);
  if (days === 0) return "";
  return (days > 0 ? "+" : "-") + formatDays(Math.abs(days));
}

export class Clock implements Mode {
  readonly dial = new Dial("system", 0);
  readonly keys = [KEYS.hours, KEYS.date];
  readonly #settings: Settings;
  readonly #view: View;
  readonly #zones: Zone[];

  constructor(settings: Settings, view: View, zones: Zone[]) {
    this.#settings = settings;
    this.#view = view;
    this.#zones = zones;
  }

  faces(reading: number): Face[] {
    const localWall = wallAt(reading, LOCAL);
    return this.#zones.map((zone) => {
      const wall = zone.id ? wallAt(reading, zone) : localWall;
      return this.#faceOf(zone, wall, floorTo(localWall, DAY));
    });
  }

  isOver(): boolean {
    return false;
  }

  partingLines(ending: Ending): string[] {
    return this.status(ending) === 0 ? ["Goodbye!"] : [];
  }

  status(ending: Ending): number {
    return statusWithoutEnd(ending);
  }

  #faceOf(zone: Zone, wall: number, localDay: number): Face {
    const { datePattern, locale } = this.#settings;
    const { date, dayGaps } = this.#view;
    const name = zone.label || this.#zones.length > 1 ? zoneName(zone) : "";
    const dayGap = dayGaps && !date ? dayGapOf(wall, localDay) : "";
    const captions = [
      joinTexts([name, dayGap]),
      date ? formatDate(wall, datePattern, locale) : "",
    ];
    return {
      ...timeOfDay(wall, this.#view),
      captions: captions.filter(Boolean),
    };
  }
}
