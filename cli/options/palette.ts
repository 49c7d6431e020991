/** The default colour, the colour of warnings, and those of the number keys. */
import { type Color, COLORS } from "../values/color.ts";

/** Gives text its colour. */
export type Ink = Color["ink"];

export const DEFAULT_INK: Ink = COLORS.yellow.ink;
export const WARNING_INK: Ink = COLORS.red.ink;

/** The terminal's first eight, in its order, which the keys 0 to 7 follow. */
export const NUMBERED_INKS: Ink[] = Object.values(COLORS).slice(0, 8)
  .map(({ ink }) => ink);
