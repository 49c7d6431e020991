import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { two } from "../../../dev/rig/arbitraries.ts";
import { assertMoments, refusalOf } from "../../../dev/rig/moments.ts";
import { ifReadable } from "../refusal.ts";
import { readMoment } from "./moment.ts";

const NOW = "2026-12-30T14:05Z";

const refusal = (text: string) => refusalOf("future", text, "UTC", NOW);

Deno.test("a day, a dot and a month are a date where they can be no time", () => {
  assertMoments("future", NOW, "UTC", {
    "31.12": "2026-12-31T00:00Z",
    "thu 31.12 Berlin": "2026-12-30T23:00Z",
    "31.12 23:59": "2026-12-31T23:59Z",
    "at 24.12, 6pm": "2027-12-24T18:00Z",
    "24.12 18:00": "2027-12-24T18:00Z",
    "15.01 18:00": "2027-01-15T18:00Z",
    "6pm, 15.01": "2027-01-15T18:00Z",
    "15.01 17.30": "2027-01-15T17:30Z",
    "15.01 at 17.10": "2027-01-15T17:10Z",
    "5.10 pm 15.01": "2027-01-15T17:10Z",
    "17.10 25.01": "2027-01-25T17:10Z",
    "1.02 at 7 in the evening": "2027-02-01T19:00Z",
  });
  assertMoments("past", NOW, "UTC", { "24.12": "2026-12-24T00:00Z" });
  assertEquals(refusal("31.04"), refusal("31.04."));
});

Deno.test("they are a time where they can be no date", () => {
  assertMoments("future", NOW, "UTC", {
    "17.30": "2026-12-30T17:30Z",
    "17.00": "2026-12-30T17:00Z",
    "0.10": "2026-12-31T00:10Z",
    "5.10pm": "2026-12-30T17:10Z",
    "5.10 p.m. UTC": "2026-12-30T17:10Z",
    "at 17.10": "2026-12-30T17:10Z",
    "fri at 17.10": "2027-01-01T17:10Z",
    "tomorrow 17.05": "2026-12-31T17:05Z",
    "17.05 15.01.": "2027-01-15T17:05Z",
    "7.10 in the evening": "2026-12-30T19:10Z",
  });
});

Deno.test("where they can be both, the refusal names both", () => {
  for (
    const text of [
      "15.01",
      "fri 15.01",
      "on 15.01",
      "15.01 UTC",
      "15.01Z",
      "15.01+01:00",
      "15.01-0500",
      "15.01 Amsterdam",
      "Berlin 15.01",
      "Muscat 15.01",
      "15.01 10.05",
      "15.01 7.10 in the evening",
    ]
  ) {
    assertEquals(
      refusal(text),
      "it could be a time or a date, so use 15:01, or 15.01. with its last dot",
      text,
    );
  }
});

Deno.test("after in, they are no date", () => {
  for (const text of ["in 2.05", "in 2.05 18:00"]) {
    assertMatch(refusal(text), /^use "in" with only a length/);
  }
});

Deno.test("no date of the year, without its last dot, is read as another instant", () => {
  const context = {
    now: Date.parse(NOW),
    home: { id: "UTC" },
    side: "future",
  } as const;
  const read = (text: string) =>
    ifReadable(() => readMoment(text, context).time);
  for (let ahead = 1; ahead <= 365; ahead++) {
    const midnight = Date.UTC(2026, 11, 30 + ahead);
    const date = new Date(midnight);
    const day = date.getUTCDate();
    for (const digits of [`${day}`, two(day)]) {
      const text = `${digits}.${two(date.getUTCMonth() + 1)}`;
      assertEquals(read(text), day >= 24 ? read(`${text}.`) : undefined, text);
      assertEquals(read(`${text} 13:00`), midnight + 13 * 3_600_000, text);
    }
  }
});
