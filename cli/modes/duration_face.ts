/** Builds the face that shows a duration, for every mode but the clock. */
import type { Face } from "../../mod.ts";
import { formatLength, formatWall } from "../time/format.ts";
import {
  DAY,
  HOUR,
  HUNDREDTH,
  MINUTE,
  SECOND,
  TENTH,
} from "../time/lengths.ts";
import { joinTexts, withRemark } from "./captions.ts";
import { precisionOf, type View } from "./view.ts";

/** `3d 0h59m`, `1h30m`, `24m` or `45s`, and then its first unit alone. */
function roughLengths(length: number): { rough: string; roughest: string } {
  const days = `${Math.floor(length / DAY)}d`;
  const hours = `${Math.floor(length / HOUR) % 24}h`;
  const minutes = `${Math.floor(length / MINUTE) % 60}m`;
  const seconds = `${Math.floor(length / SECOND) % 60}s`;
  if (length >= DAY) {
    return { rough: `${days} ${hours}${minutes}`, roughest: days };
  }
  if (length >= HOUR) return { rough: hours + minutes, roughest: hours };
  const rough = length >= MINUTE ? minutes : seconds;
  return { rough, roughest: rough };
}

/** A duration and its words. */
export interface Readout {
  length: number;
  /** What the length is rounded to. A tenth or hundredth adds a fraction. */
  unit?: number;
  /** A minus sign, for time past the end. */
  sign?: string;
  /** The length that it counts down from, if it does. */
  from?: number;
  /** Room for a minus sign and for days, so that the digits stay put. */
  room: { sign?: boolean; longest: number };
  /** `Paused`, or whatever else keeps it from counting. */
  state?: string;
  /** What follows the state in the caption. */
  caption?: string;
  /** Words after the caption, on a live screen, if they fit. */
  remark?: string;
  /** A shorter caption, such as `Lap 2`, for when there is only one line. */
  note?: string;
}

/** A count that goes up may be left on for weeks, and keeps room for this. */
export const WEEKS_ON = 30 * DAY;

/**
 * `59:59` or `3d 04:00:00`. A timer of an hour starts at 60:00, and one of a day
 * at 24:00:00, so that its layout does not change after the first second.
 */
function lengthDigits({ length, from }: Readout, view: View): string {
  const { pattern } = precisionOf(view);
  const isAtStart = from !== undefined && length >= from;
  if (view.seconds && length < HOUR) return formatLength(length, "mm:ss");
  if (view.seconds && isAtStart && length === HOUR) return "60:00";
  const digits = formatLength(length, pattern);
  return isAtStart && length === DAY ? digits.replace("1d 00", "24") : digits;
}

function fractionOf({ length, unit }: Readout): string {
  if (unit === HUNDREDTH) return formatWall(length, ".SS");
  return unit === TENTH ? formatWall(length, ".S") : "";
}

/** Pads with blank digits where a sign or a digit of the days may appear. */
function padDigits(digits: string, { sign = "", room }: Readout): string {
  const dayDigits = digits.indexOf("d");
  const mostDayDigits = String(Math.floor(room.longest / DAY)).length;
  const forDays = dayDigits === -1 ? 0 : Math.max(0, mostDayDigits - dayDigits);
  const forSign = room.sign && !sign ? 1 : 0;
  return " ".repeat(forDays + forSign) + sign + digits;
}

/** Between a state and the caption that follows it. */
const CAPTION_GAP = "   ";

export function durationFace(readout: Readout, view: View): Face {
  const { length, state, sign = "", caption, remark, note } = readout;
  const bare = lengthDigits(readout, view);
  // Without this, hours and minutes would look like MM:SS.
  const suffix = view.seconds ? undefined : "h:min";
  const digits = padDigits(bare + fractionOf(readout), readout);
  const { rough, roughest } = roughLengths(length);
  const brief = [
    joinTexts([digits, suffix, state, note]),
    joinTexts([digits, suffix, state]),
    joinTexts([sign + bare, suffix, state]),
    joinTexts([sign + rough, state]),
    sign + rough,
    sign + roughest,
  ];
  const captions = [joinTexts([state, caption], CAPTION_GAP)];
  const face: Face = { digits, suffix, captions, brief };
  return remark && view.live ? withRemark(face, remark) : face;
}
