/** Builds the texts of captions and parting lines. */
import type { Face } from "../../mod.ts";
import type { Settings } from "../options/option_definitions.ts";
import { toAscii } from "../time/ascii.ts";
import { formatWall, fullZoneName } from "../time/format.ts";
import {
  dayAt,
  daysAfter,
  LOCAL,
  wallAt,
  type Zone,
} from "../time/wall_time.ts";
import { timeOfDay, type View } from "./view.ts";

/** The texts that are not empty, with `separator` between them. */
export function joinTexts(
  texts: (string | undefined)[],
  separator = " ",
): string {
  return texts.filter(Boolean).join(separator);
}

/**
 * Adds words to a caption, by default the last. They are the first to go if it
 * does not fit.
 */
export function withRemark(face: Face, remark: string, index = -1): Face {
  const { captions = [] } = face;
  const caption = captions.at(index)!;
  const longer = `${caption}, ${remark}`;
  const fallbacks = [caption, ...face.shorter?.get(caption) ?? []];
  return {
    ...face,
    captions: captions.with(index, longer),
    shorter: new Map(face.shorter).set(longer, fallbacks),
  };
}

/** With `--style ascii`, text outside a frame is 7-bit too. */
export function inStyle(text: string, { style }: Settings): string {
  return style === "ascii" ? toAscii(text) : text;
}

/** A parting line or a notification, after the label if there is one. */
export function labelled(line: string, settings: Settings): string {
  return inStyle(joinTexts([settings.label, line], ": "), settings);
}

const NEAR_DAYS = new Map([[-1, "yesterday"], [0, "today"], [1, "tomorrow"]]);

/** A time in words. A day that is not near is a date in `time` instead. */
interface InWords {
  /** `yesterday`, `today` or `tomorrow`. */
  day?: string;
  /** `at 17:30:00`, `at 3:30 AM` or `at 2030-01-01 09:00:00`. */
  time: string;
}

function dayAndTime(
  time: number,
  now: number,
  zone: Zone,
  view: View,
): InWords {
  const wall = wallAt(time, zone);
  const day = NEAR_DAYS.get(daysAfter(dayAt(now, zone), wall));
  const date = day ? "" : formatWall(wall, "yyyy-MM-dd");
  const { digits, suffix } = timeOfDay(wall, view);
  return { day, time: joinTexts(["at", date, digits.trim(), suffix]) };
}

/** `tomorrow at 09:00 Tokyo`, and for a named zone the local time too. */
export interface TimeDescription {
  there: string;
  here?: string;
}

export function describeTime(
  time: number,
  now: number,
  zone: Zone,
  view: View,
): TimeDescription {
  const when = dayAndTime(time, now, zone, view);
  // That it is today goes without saying.
  const there = joinTexts([when.day === "today" ? "" : when.day, when.time]);
  if (!zone.id) return { there };
  const local = dayAndTime(time, now, LOCAL, view);
  return {
    there: `${there} ${fullZoneName(zone)}`,
    here: `(${joinTexts([local.day, local.time])} local time)`,
  };
}
