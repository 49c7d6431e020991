import { assertEquals } from "jsr:@std/assert@1.0.19";
import { HOUR } from "./lengths.ts";
import { offsetAt } from "./wall_time.ts";

Deno.test("a zone is corrected under each of its names, from the change on", () => {
  for (
    const [change, before, after, ...names] of [
      ["2026-09-20T01:00Z", 1, 0, "Africa/Casablanca", "Africa/El_Aaiun"],
      ["2026-11-01T05:00Z", -4, -4, "America/Havana", "cuba"],
      ["2027-11-07T05:00Z", -4, -5, "America/Havana"],
      ["2026-11-01T07:00Z", -5, -5, "America/Winnipeg", "Canada/Central"],
      [
        "2026-11-01T08:00Z",
        -6,
        -6,
        "America/Edmonton",
        "America/Yellowknife",
        "America/Inuvik",
      ],
      ["2026-11-01T09:00Z", -7, -7, "America/Vancouver", "Canada/Pacific"],
      ["2025-11-02T09:00Z", -7, -8, "America/Vancouver"],
      ["2026-11-01T09:00Z", -7, -8, "America/Los_Angeles"],
      ["2021-03-28T00:00Z", 2, 3, "Europe/Chisinau"],
      ["2022-03-27T01:00Z", 2, 3, "Europe/Chisinau"],
      ["2029-03-25T01:00Z", 2, 3, "Europe/Chisinau", "Europe/Tiraspol"],
      ["2050-10-30T01:00Z", 3, 2, "Europe/Chisinau"],
    ] as const
  ) {
    for (const name of names) {
      const hours = [-1, 0].map((ms) =>
        offsetAt(Date.parse(change) + ms, { id: name }) / HOUR
      );
      assertEquals(hours, [before, after], `${name} at ${change}`);
    }
  }
});
