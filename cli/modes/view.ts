/** How the time is shown, which keys can change. */
import type { Face } from "../../mod.ts";
import type { Settings } from "../options/option_definitions.ts";
import { DEFAULT_INK, type Ink } from "../options/palette.ts";
import { formatWall } from "../time/format.ts";
import { floorTo, MINUTE, SECOND, TENTH } from "../time/lengths.ts";
import type { Dial } from "./dial.ts";

/** How the time is shown. It starts from the settings, and keys change it. */
export interface View {
  seconds: boolean;
  /** Whether tenths follow the seconds, when those are shown. */
  tenths: boolean;
  hour12: boolean;
  date: boolean;
  ink: Ink;
  blink: boolean;
  keysShown: boolean;
  /**
   * False for a frame that stays: `--once`, and the last line of `--inline`.
   * Such a frame does not blink or flash, and names no key.
   */
  live: boolean;
}

export function viewOf(settings: Settings): View {
  return {
    seconds: settings.precision !== "minutes",
    tenths: settings.precision === "tenths",
    hour12: settings.hour12 ?? false,
    date: Boolean(settings.date || settings.datePattern),
    ink: settings.color?.ink ?? DEFAULT_INK,
    blink: settings.blink ?? false,
    keysShown: false,
    live: true,
  };
}

export function timeOfDay(wall: number, { seconds, hour12 }: View): Face {
  const rest = seconds ? ":mm:ss" : ":mm";
  if (!hour12) return { digits: formatWall(wall, `HH${rest}`) };
  // A blank first digit keeps the others in place.
  const digits = formatWall(wall, `hh${rest}`).replace(/^0/, " ");
  return { digits, suffix: formatWall(wall, "a") };
}

/** The smallest unit that a view shows of a length, and the pattern for it. */
export function precisionOf(
  { seconds }: View,
): { unit: number; pattern: string } {
  return seconds
    ? { unit: SECOND, pattern: "HH:mm:ss" }
    : { unit: MINUTE, pattern: "HH:mm" };
}

/** The smallest unit on the screen, which unlike a pipe's lines may show tenths. */
export function unitOnScreen(view: View): number {
  return view.seconds && view.tenths ? TENTH : precisionOf(view).unit;
}

/** How long blinking colons are lit, and how long they are dark. */
const BLINK = SECOND / 2;

/** The milliseconds between two frames on the screen. */
export function periodOf(view: View): number {
  return Math.min(unitOnScreen(view), view.blink ? BLINK : SECOND);
}

export function areColonsLit(
  { blink, live }: View,
  dial: Dial,
  reading: number,
): boolean {
  if (!blink || !live || dial.isStillAt(reading)) return true;
  return reading - floorTo(reading, SECOND) < BLINK;
}

/** A flash is lit every other second, which leaves each of them readable. */
export function isFlashLit({ live }: View, secondsFlashing: number): boolean {
  return live && secondsFlashing % 2 === 0;
}
