import { assertEquals } from "jsr:@std/assert@1.0.19";
import { HOUR } from "./lengths.ts";
import { offsetsOnWindows } from "./windows_zone.ts";
import { offsetByDeno } from "./zone_changes.ts";

const NOW = Date.parse("2026-12-23T12:00Z");

/** The C library with no `TZ`: one year's rules of a zone, in every year. */
const rulesOf = (id: string) => (time: number) =>
  offsetByDeno(new Date(time).setUTCFullYear(2026), id);
/** With a `TZ` that has summer time: each year's US rules. */
const usRules = (hours: number) => (time: number) =>
  offsetByDeno(time, "America/New_York") + (5 + hours) * HOUR;
const fixed = (hours: number) => () => hours * HOUR;

function hoursOn(day: string, id: string, library: (time: number) => number) {
  return offsetsOnWindows(library, id, NOW)(Date.parse(day)) / HOUR;
}

Deno.test("Windows' own rules win over Deno's, and over our corrections", () => {
  assertEquals(hoursOn("2026-12-23", "Etc/Unknown", fixed(-7)), -7);
  // A law that neither Deno nor we know of.
  assertEquals(hoursOn("2026-12-23", "Europe/Berlin", fixed(2)), 2);
  // In Canada, Deno takes Windows' Pacific Time for Vancouver.
  const pacific = rulesOf("America/Los_Angeles");
  assertEquals(hoursOn("2026-12-23", "America/Vancouver", pacific), -8);
});

Deno.test("where they agree this year, Deno gives the other years", () => {
  const library = rulesOf("America/New_York");
  assertEquals(library(Date.parse("2005-03-20")), -4 * HOUR);
  assertEquals(hoursOn("2005-03-20", "America/New_York", library), -5);
});

Deno.test("no TZ puts a known zone off", () => {
  const libraries = {
    "Europe/Rome": usRules(0),
    "CET-1CEST": usRules(1),
    "PST8PDT": usRules(-8),
    "UTC": fixed(0),
    "JST-9": fixed(9),
  };
  for (const [tz, library] of Object.entries(libraries)) {
    for (
      const [id, ...hours] of [
        ["Europe/London", 0, 1, 0],
        ["Europe/Berlin", 1, 2, 1],
        ["America/Vancouver", -7, -7, -7],
        ["Asia/Kolkata", 5.5, 5.5, 5.5],
      ] as const
    ) {
      const days = ["2026-03-20", "2026-07-15", "2026-12-23"];
      assertEquals(days.map((day) => hoursOn(day, id, library)), hours, tz);
    }
  }
});
