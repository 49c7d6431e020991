import { assert, assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS, two } from "../../../dev/rig/arbitraries.ts";
import { refusalCheck } from "../../../dev/rig/refusals.ts";
import { inZone } from "../../time/zone_changes.ts";
import { ifReadable, UsageError } from "../refusal.ts";
import type { Side } from "./calendar.ts";
import { readMoment } from "./moment.ts";

/** Reads a moment at a time of day in UTC, on Tuesday 5 May 2026. */
function readerAt(clock: string, side: Side) {
  const now = Date.parse(`2026-05-05T${clock}Z`);
  return (text: string) =>
    new Date(readMoment(text, { now, home: { id: "UTC" }, side }).time)
      .toISOString().slice(8, 16);
}

const [until, since] = [readerAt("14:05", "future"), readerAt("14:05", "past")];
const untilRefused = refusalCheck("time", until);
const sinceRefused = refusalCheck("time", since);

const EITHER_HALF = "it could be either half of the day";

Deno.test("with no day, a time is read only if it is the nearer of its two readings", () => {
  for (const time of ["4:30", "11:59", "12:30", "4:30:15"]) {
    untilRefused(time, EITHER_HALF);
  }
  for (const text of ["3.30", "3:30 ET", "3:30 +01:00", "at 3:30"]) {
    untilRefused(text, "use 3:30am (03:30) or 3:30pm (15:30)");
  }
  sinceRefused("1:15", EITHER_HALF);
  assertEquals(["9:00", "12:00"].map(since), ["05T09:00", "05T12:00"]);
  assertEquals(["1:15", "11:00 ET"].map(until), ["06T01:15", "05T15:00"]);
  assertEquals(readerAt("23:00", "future")("6:30"), "06T06:30");
});

Deno.test("a time that says which half it is in is always read", () => {
  for (const text of ["4:30am", "04:30", "04h30", "4:30 in the morning"]) {
    assertEquals(until(text), "06T04:30", text);
  }
  for (const text of ["2026-05-06T04:30", "2026-05-06 4:30:00"]) {
    assertEquals(until(text), "06T04:30", text);
  }
  for (const text of ["10:30Z", "11:30+01:00", "10:30:00Z"]) {
    assertEquals(until(text), "06T10:30", text);
  }
});

Deno.test("with a day, the hours 1 to 6 are refused", () => {
  for (const day of ["fri", "tomorrow", "25 Dec", "2030-01-01", "Jan 1,2030"]) {
    for (const time of ["1:00", "3:30", "6:59"]) {
      untilRefused(`${time} ${day}`, EITHER_HALF);
    }
  }
  untilRefused("July 20 at 4:30, 2027", EITHER_HALF);
  untilRefused("Jul 20 4:30 ET 2027", EITHER_HALF);
  assertEquals(["tomorrow 7:00", "fri 12:00", "fri 0:30"].map(until), [
    "06T07:00",
    "08T12:00",
    "08T00:30",
  ]);
  untilRefused("today 12:30", "it is past");
});

Deno.test("a morning that is past is refused, however today is named", () => {
  const advice =
    'morning time is past, so add pm, as in 7:30pm (19:30), or use "since"';
  for (
    const day of [
      "today",
      "tue",
      "5 May at",
      "tue 5 May",
      "the 5th",
      "2026-05-05",
    ]
  ) {
    untilRefused(`${day} 7:30`, advice);
    assertEquals(until(`${day} 7:30pm`), "05T19:30");
    assertEquals(since(`${day} 7:30`), "05T07:30");
  }
  untilRefused("tue at 7", "morning time is past");
  assertEquals(
    ["wed 7:30", "tue 07:30", "tue 7:30am", "12 May 7:30", "tue 12:30"].map(
      until,
    ),
    ["06T07:30", "12T07:30", "12T07:30", "12T07:30", "12T12:30"],
  );
  assertEquals(since("mon 9:00"), "04T09:00");
  assertEquals(readerAt("20:00", "future")("tue 7:30"), "12T07:30");
  assertEquals(readerAt("06:00", "past")("tue 7:30"), "28T07:30");
});

Deno.test("today's evening is no rival to another day's morning", () => {
  // That is 5 June.
  assertEquals(until("fri 5th 7:30"), "05T07:30");
  untilRefused("fri 5th 3:30", EITHER_HALF);
  // It is 10:00 on Wednesday in Auckland, so this is Thursday there.
  assertEquals(
    readerAt("22:00", "future")("tomorrow 9:00 Auckland"),
    "06T21:00",
  );
});

Deno.test("a date on its right weekday is not told of another, on either side", () => {
  for (const text of ["tue 5 May 08:30", "mon 4 May 5pm", "mon 4th 9:00"]) {
    untilRefused(text, "it is past");
  }
  for (const text of ["tue 5 May 18:30", "wed 6 May 9:00"]) {
    sinceRefused(text, "it is yet to come");
  }
  untilRefused("tue 28 April", "it is past");
  sinceRefused("tue 12 May", "it is yet to come");
  untilRefused("thu 5 May 8:30", "another weekday");
  sinceRefused("thu 5 May 8:30", "another weekday");
});

Deno.test("if the other reading is on the wrong side of now, the written one is taken", () => {
  const sinceMorning = readerAt("10:25", "past");
  for (const day of ["today", "2026-05-05", "tue 5 May"]) {
    assertEquals(sinceMorning(`${day} 5:15`), "05T05:15");
  }
  refusalCheck("time", sinceMorning)("yesterday 5:15", EITHER_HALF);
  refusalCheck("time", readerAt("18:00", "past"))("today 5:15", EITHER_HALF);
});

Deno.test("a refusal gives each reading in both spellings, where it has two", () => {
  for (
    const [text, advice] of Object.entries({
      "4:30": "4:30am (04:30) or 4:30pm (16:30)",
      "10:30": "10:30am (10h30) or 10:30pm (22:30)",
      "12:30": "12:30am (00:30) or 12:30pm (12h30)",
      "12:00": "noon or midnight",
      "4:30:15": "4:30:15am (04:30:15) or 4:30:15pm (16:30:15)",
      "10:30:15": "10:30:15am or 10:30:15pm",
      "12:30:15": "12:30:15am or 12:30:15pm",
    })
  ) {
    assertThrows(() => until(text), UsageError, `so use ${advice}`);
  }
});

Deno.test("every spelling that is offered is read as its own half, at any hour", () => {
  for (let hour = 1; hour <= 12; hour++) {
    // Just after the written time, the other reading is the nearer.
    const read = readerAt(`${two(hour)}:45`, "future");
    const { message } = assertThrows(() => read(`${hour}:30`), UsageError);
    const spellings = message.match(/\d+[:h]30(?:[ap]m)?/g)!;
    const [am, pm] = [0, 12].map((half) => `${two(hour % 12 + half)}:30`);
    for (const clock of ["00:10", "06:10", "12:10", "18:10"]) {
      const times = spellings.map(readerAt(clock, "future"));
      assertEquals(times.map((time) => time.slice(3)), [am, am, pm, pm]);
    }
  }
});

Deno.test("UTC and Z count to 24, but GMT and a home in UTC do not", () => {
  for (
    const text of [
      "11:00 UTC",
      "11:00 (utc)",
      "UTC 11:00",
      "11:00Z",
      "at 11 UTC",
    ]
  ) {
    assertEquals(until(text), "06T11:00", text);
  }
  assertEquals(
    ["3:30Z", "fri 3:30 UTC", "tue 7:30 UTC", "3:30pm UTC", "7:30 tonight UTC"]
      .map(until),
    ["06T03:30", "08T03:30", "12T07:30", "05T15:30", "05T19:30"],
  );
  for (const text of ["11:00", "11:00 GMT", "11:00 UTC+1"]) {
    untilRefused(text, EITHER_HALF);
  }
});

Deno.test("at night, 4:00 to 4:59 is refused", () => {
  for (const text of ["tonight at 4", "4 tonight", "fri night 4:00"]) {
    untilRefused(text, "use 4:00am (04:00) or 4:00pm (16:00)");
  }
  untilRefused("tonight at 4:59", "use 4:59am (04:59) or 4:59pm (16:59)");
  assertEquals(
    ["3:59", "4:30am", "04:30", "4:30pm", "5:00"]
      .map((time) => until(`tonight at ${time}`)),
    ["06T03:59", "06T04:30", "06T04:30", "05T16:30", "05T17:00"],
  );
});

/** The nearest instant on a side of now with that time, by Temporal alone. */
function nearest(now: number, zone: string, side: Side, time: string) {
  const today = inZone(now, zone).toPlainDate();
  const instants = [-1, 0, 1].flatMap((days) => {
    const wall = today.add({ days }).toPlainDateTime(time);
    const [early, late] = (["earlier", "later"] as const).map((
      disambiguation,
    ) => wall.toZonedDateTime(zone, { disambiguation }));
    const isSkipped = !early.toPlainDateTime().equals(wall);
    return isSkipped ? [late] : [early, late];
  }).map(({ epochMilliseconds }) => epochMilliseconds);
  return side === "future"
    ? instants.find((instant) => instant > now)!
    : instants.findLast((instant) => instant <= now)!;
}

Deno.test("no time whose half is unsure is read as the farther of its readings", () => {
  // All but the first are within two days of a change of some zone's clocks.
  const days = ["06-15", "03-13", "03-27", "04-02", "10-02", "10-30", "11-06"];
  const instant = fc.tuple(oneOf(...days), fc.nat(48 * 60)).map((
    [day, minutes],
  ) => Date.parse(`2027-${day}`) + minutes * 60_000);
  const zone = oneOf(
    "America/New_York",
    "Europe/Berlin",
    "Australia/Lord_Howe",
    "Asia/Kathmandu",
  );
  const counts = { read: 0, refused: 0 };
  fc.assert(
    fc.property(
      fc.record({
        now: instant,
        side: oneOf<Side[]>("future", "past"),
        home: zone,
        named: fc.option(zone, { freq: 2 }),
        hour: fc.integer({ min: 1, max: 12 }),
        minute: fc.nat(59),
        mark: oneOf(":", "."),
      }),
      ({ now, side, home, named, hour, minute, mark }) => {
        // Without `at`, 5.10 could be a date.
        const at = mark === "." ? "at " : "";
        const text = `${at}${hour}${mark}${two(minute)} ${named ?? ""}`;
        const [written, other] = [hour, (hour + 12) % 24].map((hour) =>
          nearest(now, named ?? home, side, `${two(hour)}:${two(minute)}`)
        );
        const isNearer = Math.abs(written - now) < Math.abs(other - now);
        const time = ifReadable(() =>
          readMoment(text, { now, side, home: { id: home } }).time
        );
        assertEquals(time, isNearer ? written : undefined, text);
        counts[isNearer ? "read" : "refused"]++;
      },
    ),
    { ...RUNS, numRuns: 2000 },
  );
  assert(Math.min(counts.read, counts.refused) > 700, JSON.stringify(counts));
});

Deno.test("an hour that am or pm cannot follow is told to add its minutes", () => {
  untilRefused("0", "add the minutes, as in 0:00");
  untilRefused("13", "add the minutes, as in 13:00");
});
