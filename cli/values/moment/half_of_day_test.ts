import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { oneOf, RUNS, two } from "../../../dev/rig/arbitraries.ts";
import { refusalCheck } from "../../../dev/rig/refusals.ts";
import { inZone } from "../../time/zone_changes.ts";
import { ifReadable } from "../refusal.ts";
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

Deno.test("with no day, a time is read only if it is the nearer of its two readings", () => {
  for (const time of ["4:30", "11:59", "12:30", "4:30:15"]) {
    untilRefused(time, `use ${time}am or ${time}pm`);
  }
  for (const text of ["3.30", "3:30 ET", "3:30 +01:00", "3:30Z", "at 3:30"]) {
    untilRefused(text, "use 3:30am or 3:30pm");
  }
  untilRefused("12:00", "use noon or midnight");
  refusalCheck("time", since)("1:15", "use 1:15am or 1:15pm");
  assertEquals(["9:00", "12:00"].map(since), ["05T09:00", "05T12:00"]);
  assertEquals(["1:15", "11:00 ET"].map(until), ["06T01:15", "05T15:00"]);
  assertEquals(readerAt("23:00", "future")("6:30"), "06T06:30");
});

Deno.test("a time that says which half it is in is always read", () => {
  for (const text of ["4:30am", "04:30", "4h30", "4:30 in the morning"]) {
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
      untilRefused(`${time} ${day}`, `use ${time}am or ${time}pm`);
    }
  }
  assertEquals(["tomorrow 7:00", "fri 12:00", "fri 0:30"].map(until), [
    "06T07:00",
    "08T12:00",
    "08T00:30",
  ]);
  untilRefused("today 12:30", "it is past");
});

Deno.test("at night, 4:00 to 4:59 is refused", () => {
  for (const text of ["tonight at 4", "4 tonight", "fri night 4:00"]) {
    untilRefused(text, "use 4:00am or 4:00pm");
  }
  untilRefused("tonight at 4:59", "use 4:59am or 4:59pm");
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

Deno.test("no time that is open to doubt is read as the farther of its readings", () => {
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
        const text = `${hour}${mark}${two(minute)} ${named ?? ""}`;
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
