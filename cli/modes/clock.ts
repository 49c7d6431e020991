/** The clock, in one zone or in several. */
import type { Face } from "../../mod.ts";
import type { Settings } from "../options/table.ts";
import { type Dated, formatDate } from "../time/dates.ts";
import { DAY, floorTo } from "../time/lengths.ts";
import { daysAfter, LOCAL, wallAt, type Zone } from "../time/zones.ts";
import { Dial } from "./dial.ts";
import { type Ending, statusWithoutEnd } from "./ending.ts";
import { KEYS } from "./keys.ts";
import type { Mode } from "./mode.ts";
import { nameInView, timeOfDay, type View } from "./view.ts";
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
      const dated = {
        time: reading,
        wall,
        zone,
        locale: this.#settings.locale,
      };
      return this.#faceOf(dated, floorTo(localWall, DAY));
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

  #faceOf(dated: Dated, localDay: number): Face {
    const { zone, wall } = dated;
    const { datePattern, style } = this.#settings;
    const { date, onScreen } = this.#view;
    const needsName = zone.label || this.#zones.length > 1 ||
      (onScreen && zone.namesake);
    const name = needsName ? nameInView(zone, this.#view) : "";
    // A script that reads a piped frame gets the same captions at every hour.
    const saysDayGap = !date && (onScreen || style === "text");
    const captions = [
      joinTexts([name, saysDayGap ? dayGapOf(wall, localDay) : ""]),
      date ? formatDate(dated, datePattern) : "",
    ];
    return {
      ...timeOfDay(wall, this.#view),
      captions: captions.filter(Boolean),
    };
  }
}
