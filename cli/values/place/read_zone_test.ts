import {
  assert,
  assertEquals,
  assertMatch,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import { refusalCheck } from "../../../dev/rig/refusals.ts";
import { cityOf } from "../../time/format.ts";
import { HOUR } from "../../time/lengths.ts";
import { offsetAt, wallAt } from "../../time/wall_time.ts";
import { UsageError } from "../refusal.ts";
import { fullNameIfUnclear } from "./find_place.ts";
import { readZone } from "./read_zone.ts";

const timeIn = (zone: string) =>
  new Date(wallAt(Date.parse("2026-05-05T13:04:09Z"), readZone(zone)))
    .toISOString().slice(11, 19);

const refused = refusalCheck("--zone", readZone);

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
      assertEquals(timeIn(form), expected, form);
    }
  }
});

Deno.test("every city of Deno's is its zone", () => {
  for (const id of Intl.supportedValuesOf("timeZone")) {
    const found = readZone(fullNameIfUnclear(cityOf(id)) ?? cityOf(id));
    const epochIn = (zone: string) => new Temporal.ZonedDateTime(0n, zone);
    assert(epochIn(found.id!).equals(epochIn(id)), id);
  }
});

Deno.test("ET, CT, MT and PT follow summer time", () => {
  const hoursAt = (day: string) =>
    ["ET", "ct", "MT", "PT"].map((name) =>
      offsetAt(Date.parse(day), readZone(name)) / HOUR
    );
  assertEquals(hoursAt("2026-01-15"), [-5, -6, -7, -8]);
  assertEquals(hoursAt("2026-07-15"), [-4, -5, -6, -7]);
});

Deno.test("a place is suggested only for a sure typo", () => {
  for (
    const [typed, meant] of [
      ["Sidney", "Sydney"],
      ["Berln", "Berlin"],
      ["Chciago", "Chicago"],
      ["Singapure", "Singapore"],
      ["Asia/Tokio", "Asia/Tokyo"],
    ]
  ) {
    refused(typed, `did you mean "${meant}"?`);
  }
  for (
    const typed of ["MSK", "Nise", "Paros", "Chiang Rai", "Cajamarca", "Lima2"]
  ) {
    refused(typed, "use Asia/Tokyo");
  }
});

Deno.test("a region that contradicts its city is refused, and so is a list", () => {
  refused("Europe/Mumbai", "Asia/Kolkata");
  refused("Europe/Tokyo", "Asia/Tokyo");
  refused("London,Tokyo", "-z London -z Tokyo");
});

Deno.test("only a region is to be left out, and never the first place of a list", () => {
  for (const separator of [",", ", ", " "]) {
    for (
      const places of [
        ["America/New_York", "Europe/Berlin"],
        ["UTC", "Asia/Tokyo"],
        ["+2", "Asia/Tokyo", "America/Argentina/Buenos_Aires"],
      ]
    ) {
      refused(places.join(separator), "-z London -z Tokyo");
    }
  }
  for (const list of ["UTC;Asia/Tokyo", "London/Tokyo", "UTC,Europe/Mumbai"]) {
    refused(list, "name a large city in full");
  }
  for (
    const name of [
      "India/Mumbai",
      "New Zealand/Auckland",
      "North America/Boston",
      "Central America/Panama",
      "West Africa/Lagos",
      "America/Texas/Austin",
      "Europe / Berlin",
    ]
  ) {
    refused(name, "so leave the region out");
  }
});

Deno.test("an abbreviation's advice names a large city that keeps it all year", () => {
  for (
    const [name, city, hours] of [
      ["MST", "Phoenix", -7],
      ["ACST", "Darwin", 9.5],
      ["AEST", "Brisbane", 10],
    ] as const
  ) {
    refused(name, `${city} keeps ${name} all year`);
    for (const day of ["2027-01-15", "2027-07-15"]) {
      assertEquals(offsetAt(Date.parse(day), readZone(city)), hours * HOUR);
    }
  }
});

Deno.test("beside such a city, the advice names a city and not MT", () => {
  refused("MST", "such as Denver; Phoenix keeps");
  refused("MDT", "such as MT");
});

Deno.test("CST as a zone is offered its three meanings, and no other city", () => {
  const { message } = assertThrows(() => readZone("CST"), UsageError);
  // On a machine in Regina, the advice goes on to name "local".
  assertMatch(message, /such as Chicago, Shanghai or Havana(?:$|; "local")/);
});

Deno.test("a label that holds another name with its place is refused as a list", () => {
  for (
    const list of [
      "Alice=Berlin,Bob=Sydney",
      "Alice=Berlin Bob=Sydney",
      "Alice=Berlin=Sydney",
      "Alice=Saint Vincent and Grenadines Bob=Sydney",
      "Alice=Rio    de    Janeiro Bob=Sydney",
      "Alice=America/Argentina/Buenos Aires Bob=Sydney",
      "Alice=New York; Bob=Sydney",
      "Alice=Europe/Berlin/Bob=Sydney",
      "Alice=Paris, France, Bob=Sydney",
      "Alice=+05:30,Bob=Sydney",
      "Alice=EST,Bob=Sydney",
      "Alice=Palo Alto,Bob=Sydney",
      "E=mc2=Berlin,Bob=Sydney",
      "A=local,B=Berlin,C=Sydney",
    ]
  ) {
    refused(list, "-z London -z Tokyo");
  }
});

Deno.test("any other label may have an equals sign, a comma or a place", () => {
  for (
    const label of [
      "E=mc2",
      "E = mc2 lab",
      "E=mc2, Einstein",
      "a=b",
      "x=",
      "Alice, Bob",
      "Paris, TX",
    ]
  ) {
    assertEquals(readZone(`${label}=Berlin`), { id: "Europe/Berlin", label });
  }
});
