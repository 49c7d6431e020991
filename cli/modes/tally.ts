/** The face of a length of time, for the modes that count. */
import type { Face } from "../../mod.ts";
import { formatWall } from "../time/format.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../time/lengths.ts";
import type { View } from "./view.ts";
import { CAPTION_GAP, formatDays, joinTexts } from "./wording.ts";

/** Under an hour it is MM:SS, so hours and minutes must say what they are. */
function lengthDigits(length: number, { seconds }: View): Face {
  if (!seconds) return { digits: formatWall(length, "HH:mm"), suffix: "h:min" };
  return { digits: formatWall(length, length < HOUR ? "mm:ss" : "HH:mm:ss") };
}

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

/** What a timer or stopwatch shows. */
export interface Tally {
  length: number;
  paused: boolean;
  /** A minus sign, for time past the end. */
  sign?: string;
  /** What follows the days and "Paused" in the caption. */
  caption?: string;
  /** A few words that stand for that when there is only one line. */
  note?: string;
}

/** Whole days go into the caption, and are the last to go from a brief. */
export function tallyFace(tally: Tally, view: View): Face {
  const { length, paused, sign = "", caption, note } = tally;
  const { digits, suffix } = lengthDigits(length, view);
  const days = Math.floor(length / DAY);
  const state = paused ? "Paused" : "";
  const exact = joinTexts([days > 0 ? `${days}d` : "", digits, suffix]);
  const { rough, roughest } = roughLengths(length);
  const brief = [
    joinTexts([exact, state, note]),
    joinTexts([exact, state]),
    joinTexts([rough, state]),
    rough,
    roughest,
  ];
  const texts = [days > 0 ? formatDays(days) : "", state, caption];
  return {
    digits: sign + digits,
    suffix,
    captions: [joinTexts(texts, CAPTION_GAP)],
    brief: brief.map((line) => sign + line),
  };
}
