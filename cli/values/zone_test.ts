import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { NOW, offsetOf, refused, settingsOf } from "../../dev/rig/parsed.ts";
import { shown } from "../../dev/rig/shown.ts";
import { HOUR } from "../time/lengths.ts";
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
      ["18:34:09", "Kolkata", "Calcutta", "Asia/Mumbai", "asia/new delhi"],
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

Deno.test("ET, CT, MT and PT follow summer time", () => {
  const hoursAt = (day: string) =>
    ["ET", "ct", "MT", "PT"].map((name) =>
      offsetOf(name)(Date.parse(day)) / HOUR
    );
  assertEquals(hoursAt("2026-01-15"), [-5, -6, -7, -8]);
  assertEquals(hoursAt("2026-07-15"), [-4, -5, -6, -7]);
});

Deno.test("a place is suggested only for a sure slip", () => {
  for (
    const [typed, meant] of [
      ["Sidney", "Sydney"],
      ["Berln", "Berlin"],
      ["Chciago", "Chicago"],
      ["Singapure", "Singapore"],
      ["Asia/Tokio", "Asia/Tokyo"],
    ]
  ) {
    refused(["-z", typed], typed, `did you mean "${meant}"?`);
  }
  for (
    const typed of ["MSK", "Nise", "Paros", "Chiang Rai", "Cajamarca", "Lima2"]
  ) {
    refused(["-z", typed], typed, "use Asia/Tokyo");
  }
});

Deno.test("a region that contradicts its city is refused, and so is a list", () => {
  refused(["-z", "Europe/Mumbai"], "Europe/Mumbai", "Asia/Kolkata");
  refused(["-z", "Europe/Tokyo"], "Europe/Tokyo", "Asia/Tokyo");
  refused(["-z", "London,Tokyo"], "London,Tokyo", "-z London -z Tokyo");
});
