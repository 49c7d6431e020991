import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { NOW, settingsOf } from "../../dev/rig/parsed.ts";
import { shown } from "../../dev/rig/shown.ts";
import { cityOf } from "../time/zones.ts";

Deno.test("zones, as people type them", () => {
  for (
    const [expected, ...forms] of [
      [
        "09:04:09",
        "America/New_York",
        "america/new york",
        " -4 ",
        "-04:00",
        "UTC-4",
        "gmt -0400",
      ],
      ["18:49:09", "Asia/Kathmandu", "Asia/Katmandu", "+5:45", "+0545", "+545"],
      ["09:04:09", "new york", "New_York", "NEWYORK", "Port-au-Prince", "−4"],
      ["15:04:09", "Zürich", "Europe/Zürich", "zurich", "＋２"],
      ["18:34:09", "Kolkata", "Calcutta"],
      ["10:34:09", "St. John's"],
      ["10:04:09", "São Paulo", "Buenos Aires"],
      ["13:04:09", "UTC", "utc", "GMT", "Z", "+0"],
    ]
  ) {
    for (const form of forms) {
      assertEquals(shown(["-z", form]), [expected], form);
    }
  }
});

Deno.test("every city of Deno's is its zone", () => {
  for (const id of Intl.supportedValuesOf("timeZone")) {
    const [found] = settingsOf(["-z", cityOf(id)], NOW).zones!;
    const epochIn = (zone: string) => new Temporal.ZonedDateTime(0n, zone);
    assert(epochIn(found.id!).equals(epochIn(id)), id);
  }
});
