import {
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "jsr:@std/assert@1.0.19";
import {
  assertMoments,
  refusalOf,
  WEDNESDAY,
  YORK,
} from "../../../dev/rig/moments.ts";
import { readMoment } from "./moment.ts";

const outOfSeason = (place: string, offset: string) =>
  `is out of season then, so use ${place} for the place, or ${offset} for the offset`;

Deno.test("an abbreviation is read when it is in force", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "2pm PST": "2027-03-10T22:00Z",
    "9am JST": "2027-03-11T00:00Z",
    "4 Jul 10am PDT": "2027-07-04T17:00Z",
    "4 Jul 10am cdt": "2027-07-04T15:00Z",
    "4 Jul 10am CET": "2027-07-04T08:00Z",
    "4 Jul 10am Pacific": "2027-07-04T17:00Z",
    "5pm Eastern time": "2027-03-10T22:00Z",
    "5pm Central": "2027-03-10T23:00Z",
    "5pm Mountain": "2027-03-11T00:00Z",
  });
  for (
    const [text, advice, home] of [
      ["4 Jul 10am PST", `PST ${outOfSeason("PT", "UTC-8")}`],
      ["sun 2pm EST", `EST ${outOfSeason("ET", "UTC-5")}`],
      [
        "1 Jul 3pm MST",
        `MST ${outOfSeason("Denver", "UTC-7")}; Phoenix keeps MST all year`,
      ],
      ["1 Jul 3pm ACDT", `ACDT ${outOfSeason("Adelaide", "UTC+10:30")}`],
      ["5pm BST", `BST ${outOfSeason("London", "UTC+1")}`],
      ["5pm IST", "IST is ambiguous, so use Kolkata, Jerusalem or Dublin"],
      [
        "5pm CST",
        "CST is ambiguous, so use Chicago, Shanghai or Havana",
        "America/Chicago",
      ],
      [
        "5pm PST",
        "PST is ambiguous, so use Los Angeles or Manila",
        "Asia/Manila",
      ],
    ]
  ) {
    assertEquals(refusalOf("future", text, home), advice);
  }
});

Deno.test("the abbreviation that date prints is read in the zone that printed it", () => {
  assertMoments("future", "2026-05-04T08:00:30Z", "America/Los_Angeles", {
    "Mon May 11 09:00:00 PDT 2026": "2026-05-11T16:00Z",
    "Sun Nov  1 01:30:00 PST 2026": "2026-11-01T09:30Z",
  });
  assertMoments("future", "2026-05-04T08:00:30Z", "Europe/Berlin", {
    "Mon May 11 09:00:00 CEST 2026": "2026-05-11T07:00Z",
  });
});

Deno.test("in what was printed an abbreviation is exact", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "Sun Jul  4 10:00:00 PST 2027": "2027-07-04T18:00Z",
    "Sun 2027-07-04 10:00:00 CET": "2027-07-04T09:00Z",
    "Sun, 04 Jul 2027 10:00:00 EST": "2027-07-04T15:00Z",
    "Sun 04 Jul 2027 10:00:00 AM MST": "2027-07-04T17:00Z",
    "Sun Nov  7 01:30:00 EST 2027": "2027-11-07T06:30Z",
  });
});

const SEPTEMBER = "2027-09-15T12:00Z";

Deno.test("a timestamp's shared abbreviation is the user's own, if their zone was at that offset then", () => {
  for (
    const [home, text, expected] of [
      ["America/Chicago", "Mon Jan 11 13:00:00 CST 2027", "01-11T19:00"],
      ["America/Chicago", "Sun Mar 14 01:59:59 CST 2027", "03-14T07:59:59"],
      ["America/Denver", "Mon Jul 12 13:00:00 CST 2027", "07-12T19:00"],
      ["America/Mexico_City", "Mon Jul 12 13:00:00 CST 2027", "07-12T19:00"],
      ["Asia/Taipei", "Mon Jul 12 13:00:00 CST 2027", "07-12T05:00"],
      ["Asia/Singapore", "2027-07-12 13:00:00 CST", "07-12T05:00"],
      ["America/Havana", "Mon Jul 12 13:00:00 CDT 2027", "07-12T17:00"],
      ["Asia/Manila", "Mon Jan 11 13:00:00 PST 2027", "01-11T05:00"],
      ["Asia/Singapore", "Mon Jan 11 13:00:00 PST 2027", "01-11T21:00"],
      ["Europe/Dublin", "Mon Jul 12 13:00:00 IST 2027", "07-12T12:00"],
      ["Europe/Dublin", "Sun Mar 28 02:00:00 IST 2027", "03-28T01:00"],
      ["Asia/Jerusalem", "Mon Jan 11 13:00:00 IST 2027", "01-11T11:00"],
      ["Asia/Kolkata", "Mon Jul 12 13:00:00 IST 2027", "07-12T07:30"],
    ]
  ) assertMoments("past", SEPTEMBER, home, { [text]: `2027-${expected}Z` });
  // Both zones have changed their rules since.
  assertMoments("past", SEPTEMBER, "America/Winnipeg", {
    "Tue Feb 10 09:00:00 CST 2026": "2026-02-10T09:00-06:00",
  });
  assertMoments("past", SEPTEMBER, "America/Havana", {
    "Tue Feb 10 09:00:00 CST 2026": "2026-02-10T09:00-05:00",
  });
  // The hour that comes twice.
  assertMoments("past", SEPTEMBER, "America/Chicago", {
    "Sun Nov  1 01:00:00 CST 2026": "2026-11-01T07:00Z",
  });
});

Deno.test("if the user's zone was at another offset then, it is ambiguous", () => {
  for (
    const [home, text] of [
      ["Europe/Dublin", "Mon Jan 11 13:00:00 IST 2027"],
      ["Europe/Dublin", "Sun Mar 28 01:59:59 IST 2027"],
      ["Asia/Jerusalem", "Mon Jul 12 13:00:00 IST 2027"],
      ["America/Chicago", "Mon Jul 12 13:00:00 CST 2027"],
      ["America/Chicago", "2027-07-12 13:00:00.123 CST"],
      ["America/Chicago", "2027-07-12 13:00:00 CST"],
      ["America/Chicago", "Sun Nov  1 00:59:59 CST 2026"],
      ["America/Denver", "Mon Jan 11 13:00:00 CST 2027"],
      ["America/Havana", "Mon Jul 12 13:00:00 CST 2027"],
      // In its winter, Havana is at the offset of Chicago's CDT.
      ["America/Havana", "Tue Feb 10 09:00:00 CDT 2026"],
    ]
  ) assertMatch(refusalOf("past", text, home, SEPTEMBER), /is ambiguous/);
});

Deno.test("a rare meaning needs its own zone, and not only its offset", () => {
  for (
    const [home, text] of [
      // Each is at Dublin's, Jerusalem's or Havana's offset, by another name.
      ["Europe/London", "Mon Jul 12 13:00:00 IST 2027"],
      ["Europe/Berlin", "Mon Jul 12 13:00:00 IST 2027"],
      [YORK, "Mon Jan 11 13:00:00 CST 2027"],
    ]
  ) assertMatch(refusalOf("past", text, home, SEPTEMBER), /is ambiguous/);
});

Deno.test("outside a timestamp, Havana's CDT is ambiguous there in any season", () => {
  for (const now of ["2028-01-15T12:00Z", "2028-07-15T12:00Z"]) {
    assertEquals(
      refusalOf("future", "4 Aug 3pm CDT", "America/Havana", now),
      "CDT is ambiguous, so use Chicago or Havana",
    );
  }
});

Deno.test("the user's own timestamp on the wrong side of now is told so", () => {
  const home = "America/Chicago";
  assertMatch(
    refusalOf("future", "Mon Jan 11 13:00:00 CST 2027", home),
    /^it is past.*"since"/,
  );
  assertMatch(
    refusalOf("past", "Mon Dec 13 13:00:00 CST 2027", home),
    /^it is yet to come.*"until"/,
  );
});

Deno.test("the dates offered for next fri 3pm PST are by the time in Los Angeles", () => {
  // On this Friday, 3pm has passed in Manila but not in Los Angeles.
  assertMatch(
    refusalOf("future", "next fri 3pm PST", YORK, "2027-01-15T12:00Z"),
    /^it could be 15 Jan or 22 Jan/,
  );
});

Deno.test("a timestamp's CST is offered a place that kept it then, and keeps it all year", () => {
  const ambiguous = "CST is ambiguous, so use Chicago, Shanghai or Havana";
  const outOfChicago = `CST ${outOfSeason("Chicago", "UTC-6")}`;
  for (
    const [home, day, advice, place] of [
      ["America/Chicago", "2026-07-12", ambiguous, "Mexico City"],
      ["Europe/Berlin", "2026-01-12", ambiguous, "Mexico City"],
      ["America/Chicago", "2020-07-12", ambiguous, "Regina"],
      ["America/Denver", "2026-07-12", outOfChicago, "Mexico City"],
      ["America/Denver", "2020-07-12", outOfChicago, "Regina"],
    ]
  ) {
    assertEquals(
      refusalOf("past", `${day} 13:00:00 CST`, home),
      `${advice}; ${place} keeps CST all year`,
    );
    assertMoments("past", WEDNESDAY, home, {
      [`${day} 13:00:00 ${place}`]: `${day}T13:00-06:00`,
    });
  }
  assertEquals(refusalOf("past", "12 July 2026 3pm CST"), ambiguous);
});

Deno.test("a city is not said to keep an abbreviation at a time when it did not", () => {
  assertEquals(
    refusalOf("past", "15 Jan 1990 2pm AEST"),
    `AEST ${outOfSeason("Sydney", "UTC+10")}`,
  );
});

Deno.test("China's CST is not offered a city that keeps Chicago's", () => {
  // China had summer time in 1988.
  assertMatch(
    refusalOf("past", "1988-07-15 14:00:00 CST", "Asia/Singapore"),
    /use Shanghai for the place, or UTC\+8 for the offset(?:$|; "local")/,
  );
});

/** Ways to write one deadline that no program prints, with ZONE in each. */
const DEADLINES = [
  "July 20, 2027 11:59 PM ZONE",
  "July 20, 2027 11:59:00 PM ZONE",
  "2027-07-20 23:59:00 ZONE",
  "Tuesday, 20 July 2027, 23:59:00 ZONE",
  "Tues 20 July 2027 23:59:00 ZONE",
  "Tue 20 July 2027 23:59 ZONE",
  "23:59:00 ZONE Tue 20 July 2027",
  "Jul 20 23:59:00 ZONE 2027",
  "Tue Jul 20 23:59 ZONE 2027",
  "23:59 ZONE 20 July,2027",
  "23:59 ZONE 20 July, 2027",
];

Deno.test("what was not printed is refused out of season", () => {
  for (const deadline of DEADLINES) {
    const inZone = (name: string) => deadline.replace("ZONE", name);
    assertEquals(
      refusalOf("future", inZone("EST")),
      `EST ${outOfSeason("ET", "UTC-5")}`,
    );
    assertMoments("future", WEDNESDAY, YORK, {
      [inZone("EDT")]: "2027-07-20T23:59-04:00",
      [inZone("GMT")]: "2027-07-20T23:59Z",
    });
    const hasSeconds = deadline.includes(":59:00");
    if (hasSeconds) {
      assertMatch(refusalOf("future", inZone("CET")), /^CET is out of season/);
    } else {
      assertMoments("future", WEDNESDAY, YORK, {
        [inZone("CET")]: "2027-07-20T23:59+02:00",
      });
    }
  }
});

Deno.test("CET, EET, MET and WET follow summer time, but not in a timestamp", () => {
  for (
    const [name, city, hours] of [
      ["CET", "Berlin", 1],
      ["MET", "Berlin", 1],
      ["EET", "Athens", 2],
      ["WET", "Lisbon", 0],
    ] as const
  ) {
    const [winter, summer] = [`+0${hours}:00`, `+0${hours + 1}:00`];
    assertMoments("future", WEDNESDAY, YORK, {
      [`20 July 2pm ${name}`]: `2027-07-20T14:00${summer}`,
      [`Tuesday 20 July 2027 14:00 ${name}`]: `2027-07-20T14:00${summer}`,
      [`Tue 20 July 2027 14:00:00 ${name}`]: `2027-07-20T14:00${winter}`,
      [`2027-12-20 14:00:00 ${name}`]: `2027-12-20T14:00${winter}`,
    });
    for (const day of ["Tuesday 20 July 2027", "2027-07-20"]) {
      assertStringIncludes(
        refusalOf("future", `${day} 14:00:00 ${name}`),
        `${name} ${outOfSeason(city, `UTC+${hours}`)}`,
      );
    }
  }
});

Deno.test("a timestamp with a fraction of a second was printed", () => {
  assertMoments("future", WEDNESDAY, YORK, {
    "2027-07-15 14:00:00.123 MST": "2027-07-15T21:00:00.123Z",
    "2027-07-15 14:00:00,123 EST": "2027-07-15T19:00:00.123Z",
    "2027-07-15 14:00:00.000 CET": "2027-07-15T13:00Z",
    "2027-07-15 14:00:59.999 EET": "2027-07-15T12:00:59.999Z",
    "2027-07-15 14:59:59.912 EST": "2027-07-15T19:59:59.912Z",
  });
  assertMoments("future", WEDNESDAY, "Europe/London", {
    "2027-07-15 14:00:00.123 GMT": "2027-07-15T14:00:00.123Z",
  });
  for (
    const text of [
      "2027-07-15 14:00:00 EST",
      "15 July 14:00:00.123 EST",
      "14:00:00,15 July 2027 EST",
      "2027-07-15 23:59:59.9 EST",
      "2027-07-15 16:59:59,99 EST",
      "July 15, 2027 11:59:59.999 PM EST",
    ]
  ) assertMatch(refusalOf("future", text), /out of season/);
});

Deno.test("what openssl prints is read, and no other year before a zone", () => {
  for (const home of [YORK, "Europe/London"]) {
    assertMoments("future", WEDNESDAY, home, {
      "Apr 30 12:26:11 2027 GMT": "2027-04-30T12:26:11Z",
      "Jul  3 04:05:06 2030 GMT": "2030-07-03T04:05:06Z",
      "notAfter=Apr 30 12:26:11 2027 GMT": "2027-04-30T12:26:11Z",
    });
  }
  for (
    const text of [
      "Jan 15 at 3:30 p.m. (2030 GMT)",
      "Jan 15 at 3:30:00 p.m. 2030 GMT",
      "Jan 15 15:30 2030 GMT",
      "Jan 15 15:30:00 (2030 GMT)",
      "Jan 15 15:30:00 2030 EST",
      "Jan 15 (2030 GMT)",
    ]
  ) assertMatch(refusalOf("future", text), /2030.* is no day/);
});

Deno.test("a rare or shared abbreviation needs a year and seconds, and its season", () => {
  assertMoments("future", WEDNESDAY, "America/Chicago", {
    "2029-01-01 09:00:00 CST": "2029-01-01T09:00-06:00",
    "2029-01-01 09:00:00 AST": "2029-01-01T09:00-04:00",
    "2029-07-01 09:00:00 CAT": "2029-07-01T09:00+02:00",
  });
  for (
    const [text, advice] of [
      ["9am CST Jan 1,2029", /CST is ambiguous/],
      ["Jan 1 9am CST 2029", /CST is ambiguous/],
      ["Jul 1 9am CAT 2029", /"CAT" is no day/],
      ["2029-07-01 09:00:00 CST", /CST is ambiguous/],
      ["2029-07-01 09:00:00 AST", /out of season then, so use Halifax/],
    ] as const
  ) assertMatch(refusalOf("future", text, "America/Chicago"), advice);
});

Deno.test("a printed EET is exact while Athens is on summer time, wherever it is read", () => {
  for (
    const home of ["Africa/Cairo", "Europe/Kaliningrad", "Europe/Athens", YORK]
  ) {
    assertMoments("future", WEDNESDAY, home, {
      "Sat Apr 10 10:00:00 EET 2027": "2027-04-10T08:00Z",
      "Tue 2027-07-20 10:00:00 EET": "2027-07-20T08:00Z",
    });
  }
});

Deno.test("GMT is refused in summer where it is the user's winter time", () => {
  const july = "2027-07-15T12:00Z";
  for (const home of ["Europe/London", "Europe/Dublin", "Europe/Lisbon"]) {
    for (const text of ["5pm GMT", "5pm (gmt)", "2027-07-20 17:00:00 GMT"]) {
      assertEquals(
        refusalOf("future", text, home, july),
        `GMT ${outOfSeason("London", "UTC")}`,
      );
    }
    assertMatch(refusalOf("past", "9am GMT", home, july), /out of season/);
    assertMatch(refusalOf("future", "1 Jul 5pm GMT", home), /out of season/);
    assertMoments("future", july, home, {
      "5pm London": "2027-07-15T16:00Z",
      "5pm UTC": "2027-07-15T17:00Z",
      "5pm GMT+1": "2027-07-15T16:00Z",
      "1 Dec 5pm GMT": "2027-12-01T17:00Z",
      "Tue, 20 Jul 2027 17:00:00 GMT": "2027-07-20T17:00Z",
    });
  }
  for (
    const home of [
      "UTC",
      "Africa/Accra",
      "Africa/Lagos",
      "Atlantic/Azores",
      "Europe/Berlin",
    ]
  ) {
    assertMoments("future", july, home, { "5pm GMT": "2027-07-15T17:00Z" });
  }
  // Morocco is on UTC now, but in 2025 it was an hour ahead in winter too.
  assertMoments("past", july, "Africa/Casablanca", {
    "1 July 2025 5pm GMT": "2025-07-01T17:00Z",
  });
});

Deno.test("only what was printed at the user's own offset loses its caption", () => {
  const context = {
    now: Date.parse(WEDNESDAY),
    home: { id: YORK },
    side: "future",
  } as const;
  const zoneOf = (text: string) => readMoment(text, context).zone;
  assertEquals(zoneOf("Tue Jul 20 10:00:00 EDT 2027"), undefined);
  assertEquals(zoneOf("Tue 2027-07-20 10:00:00 EDT"), undefined);
  assertEquals(zoneOf("2027-07-20 10:00:00.123 EDT"), undefined);
  assertEquals(zoneOf("Tue 2027-07-20 10:00:00 PDT")?.place, "PDT");
  assertEquals(zoneOf("Jul 20 10am EDT 2027")?.place, "EDT");
  assertEquals(zoneOf("Tue 2027-07-20 10:00:00 Office=EDT")?.label, "Office");
});
