/** The default colour, the colour of warnings, and those of the number keys. */
import { type Color, colorAt, COLORS } from "../values/color.ts";

/** Gives text its colour. */
export type Ink = Color["ink"];

/**
 * A teal, which can be read on white as well as black. Cut down to eight
 * colours it becomes cyan, so the red of a warning still shows.
 */
export const DEFAULT_INK: Ink = colorAt(30).ink;
export const WARNING_INK: Ink = COLORS.red.ink;

/** The terminal's first eight, in its order, which the keys 0 to 7 follow. */
export const NUMBERED_INKS: Ink[] = Object.values(COLORS).slice(0, 8)
  .map(({ ink }) => ink);
