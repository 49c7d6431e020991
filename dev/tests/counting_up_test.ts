/** The time since a moment, and tenths, in the scripted world. */
import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { test } from "../rig/command.ts";
import { play } from "../rig/play.ts";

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

test("a pipe gets a line a second, with --tenths or --inline as without", async () => {
  const { writes } = await play("timer 2 --tenths --inline", { piped: true });
  assertEquals(writes.map(({ at, text }) => `${at} ${text}`), [
    "0 00:00:02\n",
    "1000 00:00:01\n",
    "2000 00:00:00\n",
  ]);
});
