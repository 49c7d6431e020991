/** The time since a moment, a stopwatch's start and tenths, in the scripted world. */
import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { HOUR } from "../../cli/time/lengths.ts";
import { test } from "../rig/command.ts";
import { play } from "../rig/play.ts";

test("since counts up on the second, and follows sleep and the system clock", async () => {
  const played = await play("since 9am -l Shift", {
    events: [[1000, 24 * HOUR], [2000, -26 * HOUR], [3000, 3 * HOUR], [
      4000,
      " rq",
    ]],
  });
  assertEquals(played.flips, [
    "0 01:00:00",
    "600 01:00:01",
    "1600 1d 01:00:02",
    "2600 -59:57",
    "3600 02:00:04",
  ]);
  assertEquals(played.frames[2].lines.slice(1), [
    "Shift",
    "Began yesterday at 09:00:00",
  ]);
  assertEquals([played.code, played.left], [
    0,
    "Shift: Began at 09:00:00, 02:00:04 ago",
  ]);
});

test("since prints once, in text or in segments", async () => {
  assertEquals(
    (await play("since 2026-01-01 --once", { piped: true })).left,
    "124d 10:00:00",
  );
  const { left } = await play("since yesterday 9am Tokyo --once --style=led", {
    window: [80, 24],
  });
  assertMatch(
    left,
    /█[^]*\nBegan yesterday at 09:00:00 Tokyo\n\(yesterday at 00:00:00 local time\)$/,
  );
});

test("a stopwatch starts, and restarts, from its value", async () => {
  const { flips, left } = await play("stopwatch 10m", {
    events: [[1500, "r"], [1600, HOUR], [2750, "q"]],
  });
  assertEquals(flips, ["0 10:00", "1000 10:01", "1500 10:00", "2500 01:10:01"]);
  assertEquals(left, "Total  01:10:01.25");
});

test("a paused stopwatch shows the hundredths of its total", async () => {
  const { flips, left } = await play("stopwatch", {
    events: [[1259, "p"], [5000, "p"], [5500, " "], [5600, "q"]],
  });
  assertEquals(flips.slice(2), [
    "1259 00:01.25",
    "5000 00:01",
    "5500 00:01.75",
  ]);
  assertEquals(left, "Total  00:00:01.75");
});

test("tenths come ten to a second, each at its time", async () => {
  const tenths = Array.from({ length: 31 }, (_, tenth) => tenth);
  const up = await play("stopwatch --tenths", { events: [[3050, "q"]] });
  assertEquals(
    up.flips,
    tenths.map((n) => `${n * 100} 00:0${(n / 10).toFixed(1)}`),
  );
  const down = await play("timer 3 --tenths");
  assertEquals(
    down.flips,
    tenths.map((n) => `${n * 100} 00:0${(3 - n / 10).toFixed(1)}`),
  );
  assertEquals([down.code, down.rings], [0, [3000]]);
});

test("tenths follow sleep, run into overtime, and go with the seconds", async () => {
  const played = await play("timer 1m --tenths --overtime", {
    events: [[150, 59_700], [450, "s"], [900, "q"]],
  });
  assertEquals(played.flips, [
    "0 01:00.0",
    "100 00:59.9",
    "200 00:00.1",
    "300 00:00.0",
    "400 -00:00.1",
    "450 00:00 h:min",
  ]);
});

test("a pipe gets a line a second, with --tenths or --inline as without", async () => {
  const { writes } = await play("timer 2 --tenths --inline", { piped: true });
  assertEquals(writes.map(({ at, text }) => `${Math.round(at)} ${text}`), [
    "0 00:00:02\n",
    "1000 00:00:01\n",
    "2000 00:00:00\n",
  ]);
});
