/** For tests that read a moment at a given time and place. */
import { assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import type { Side } from "../../cli/values/moment/calendar.ts";
import { readMoment } from "../../cli/values/moment/moment.ts";
import { UsageError } from "../../cli/values/refusal.ts";

/** A Wednesday afternoon in New York, four days before summer time. */
export const WEDNESDAY = "2027-03-10T14:20:30-05:00";
export const YORK = "America/New_York";

/** Each row is a text, and the instant that it must be read as. */
export function assertMoments(
  side: Side,
  now: string,
  home: string,
  rows: Record<string, string>,
) {
  const context = { side, now: Date.parse(now), home: { id: home } };
  for (const [text, expected] of Object.entries(rows)) {
    assertEquals(
      new Date(readMoment(text, context).time),
      new Date(expected),
      text,
    );
  }
}

export function refusalOf(
  side: Side,
  text: string,
  home = YORK,
  now = WEDNESDAY,
) {
  const context = { side, now: Date.parse(now), home: { id: home } };
  return assertThrows(() => readMoment(text, context), UsageError).message;
}
