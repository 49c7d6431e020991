import { assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { DAY, HOUR } from "./lengths.ts";
import { LocalTimeError, offsetsOnWindows } from "./windows_zone.ts";
import { type OffsetAt, offsetByDeno } from "./zone_changes.ts";

const YEARS = [2026, 2027, 2028, 2031, 2036];

/** The C library with no `TZ`: one year's rules of a zone, in every year. */
const rulesOf = (id: string, year: number) => (time: number) =>
  offsetByDeno(new Date(time).setUTCFullYear(year), id);
/** With a `TZ` that has summer time: each year's US rules. */
const usRules = (hours: number) => (time: number) =>
  offsetByDeno(time, "America/New_York") + (5 + hours) * HOUR;
const fixed = (hours: number) => () => hours * HOUR;

/** The hours ahead of UTC on a day, for a clock that was started on `start`. */
function hoursOn(day: string, id: string, library: OffsetAt, start = day) {
  const offsetAt = offsetsOnWindows(library, id, Date.parse(start));
  return offsetAt(Date.parse(day)) / HOUR;
}

/** In January, July and December. */
function hoursIn(year: number, id: string, library: OffsetAt) {
  return ["01-15", "07-15", "12-23"]
    .map((day) => hoursOn(`${year}-${day}`, id, library));
}

Deno.test("Windows' own rules win over Deno's, and over our corrections", () => {
  for (const year of YEARS) {
    // In Canada, Deno takes Windows' Pacific Time for Vancouver, and so on.
    for (
      const [id, windows, winter] of [
        ["America/Vancouver", "America/Los_Angeles", -8],
        ["America/Edmonton", "America/Denver", -7],
        ["America/Winnipeg", "America/Chicago", -6],
      ] as const
    ) {
      assertEquals(
        hoursIn(year, id, rulesOf(windows, year)),
        [winter, winter + 1, winter],
        `${id} in ${year}`,
      );
    }
    // Laws that neither Deno nor we know of.
    assertEquals(hoursIn(year, "Europe/Berlin", fixed(2)), [2, 2, 2]);
    assertEquals(hoursIn(year, "Asia/Kolkata", fixed(6)), [6, 6, 6]);
  }
});

Deno.test("a zone that Deno does not know, with a name or with none, is Windows'", () => {
  for (const year of YEARS) {
    for (const id of ["UTC", "Etc/Unknown"]) {
      assertEquals(hoursIn(year, id, fixed(-7)), [-7, -7, -7]);
      const berlin = rulesOf("Europe/Berlin", year);
      assertEquals(hoursIn(year, id, berlin), [1, 2, 1]);
    }
  }
});

Deno.test("a change of clocks that is a few days off is Windows', whenever the clock was started", () => {
  for (const year of YEARS) {
    const berlin = rulesOf("Europe/Berlin", year);
    for (const daysLate of [-2, -1, 1, 2]) {
      const library = (time: number) => berlin(time - daysLate * DAY);
      for (let day = 21; day <= 31; day++) {
        const noon = `${year}-03-${day}T12:00Z`;
        for (const start of [noon, `${year}-03-01`]) {
          assertEquals(
            hoursOn(noon, "Europe/Berlin", library, start),
            library(Date.parse(noon)) / HOUR,
            `${daysLate} days late, on ${noon}, from ${start}`,
          );
        }
      }
    }
  }
});

Deno.test("Deno gives the other years only where they agree in this one", () => {
  for (const year of YEARS) {
    const start = `${year}-12-23`;
    const york = rulesOf("America/New_York", year);
    assertEquals(york(Date.parse("2005-03-20")), -4 * HOUR);
    assertEquals(hoursOn("2005-03-20", "America/New_York", york, start), -5);
    const pacific = rulesOf("America/Los_Angeles", year);
    const january = `${year + 1}-01-15`;
    assertEquals(hoursOn(january, "America/Vancouver", pacific, start), -8);
  }
});

Deno.test("a misread TZ, or UTC, does not put a known zone off", () => {
  const libraries = {
    "Europe/Rome": usRules(0),
    "CET-1CEST": usRules(1),
    "PST8PDT": usRules(-8),
    "UTC": fixed(0),
  };
  for (const [tz, library] of Object.entries(libraries)) {
    for (const year of YEARS) {
      for (
        const [id, ...hours] of [
          ["Europe/London", 0, 1, 0],
          ["Europe/Berlin", 1, 2, 1],
          ["America/Vancouver", -7, -7, -7],
          ["Asia/Kolkata", 5.5, 5.5, 5.5],
        ] as const
      ) {
        const days = ["03-20", "07-15", "12-23"];
        assertEquals(
          days.map((day) => hoursOn(`${year}-${day}`, id, library)),
          hours,
          `${tz} in ${id} in ${year}`,
        );
      }
    }
  }
});

Deno.test("a misread TZ is refused in a zone with no name", () => {
  for (const year of YEARS) {
    assertThrows(
      () => hoursIn(year, "Etc/Unknown", usRules(0)),
      LocalTimeError,
    );
  }
});
