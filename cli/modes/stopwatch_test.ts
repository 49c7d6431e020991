import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { RUNS } from "../../dev/rig/arbitraries.ts";
import { appOf, NOW } from "../../dev/rig/parsed.ts";
import { frameAt, simulate } from "../../dev/rig/simulate.ts";
import { DAY, HOUR, MINUTE } from "../time/lengths.ts";

Deno.test("a stopwatch leaves its laps and its total", () => {
  const { code, frames, left } = simulate("stopwatch", {
    events: [[1259, "l"], [4001, "l"], [4500, "q"]],
  });
  assertMatch(frames.at(-1)!.lines[1], /^Lap 2 /);
  assertEquals([code, ...left.split("\n")], [
    0,
    "Lap 1  00:00:01.25  (00:00:01.25)",
    "Lap 2  00:00:02.75  (00:00:04.00)",
    "Lap 3  00:00:00.50  (00:00:04.50)",
    "Total  00:00:04.50",
  ]);
});

Deno.test("a stopwatch starts, and restarts, from its value", () => {
  const { flips, left } = simulate("stopwatch 10m", {
    events: [[1500, "r"], [1600, HOUR], [2750, "q"]],
  });
  assertEquals(flips, ["0 10:00", "1000 10:01", "1500 10:00", "2500 01:10:01"]);
  assertEquals(left, "Total  00:10:01.50\n\nTotal  01:10:01.25");
});

Deno.test("a paused stopwatch shows the hundredths of its total", () => {
  const { flips, left } = simulate("stopwatch", {
    events: [[1259, "p"], [5000, "p"], [5500, " "], [5600, "q"]],
  });
  assertEquals(flips.slice(2), [
    "1259 00:01.25",
    "5000 00:01",
    "5500 00:01.75",
  ]);
  assertEquals(left, "Total  00:00:01.75");
});

Deno.test("the first lap counts from the stopwatch's start", () => {
  assertEquals(
    simulate("stopwatch 10m", { events: [[1000, "l"], [3000, "lq"]] }).left,
    "Lap 1  00:00:01.00  (00:10:01.00)\nLap 2  00:00:02.00  (00:10:03.00)\nTotal  00:10:03.00",
  );
});

Deno.test("a restart keeps the run that it ended, above an empty line", () => {
  const { frames, left } = simulate("stopwatch -l Swim", {
    events: [[1000, "l"], [1500, HOUR], [2000, "r"], [2500, "r"], [3500, "l"], [
      4000,
      "q",
    ]],
  });
  assertEquals(frameAt({ frames }, 2000).lines, ["00:00", "Swim"]);
  assertEquals(left.split("\n"), [
    "Lap 1  00:00:01.00  (00:00:01.00)",
    "Lap 2  01:00:01.00  (01:00:02.00)",
    "Swim: Total  01:00:02.00",
    "",
    "Swim: Total  00:00:00.50",
    "",
    "Lap 1  00:00:01.00  (00:00:01.00)",
    "Lap 2  00:00:00.50  (00:00:01.50)",
    "Swim: Total  00:00:01.50",
  ]);
});

Deno.test("a run that counted nothing is not kept", () => {
  const { left } = simulate("stopwatch 10m", {
    events: [[1000, "p"], [2000, "r"], [3000, "rp"], [5000, "q"]],
  });
  assertEquals(left, "Total  00:10:01.00\n\nTotal  00:10:02.00");
});

Deno.test("a stopwatch starts from any lap or total that it prints", () => {
  const sleep = fc.oneof(fc.nat(MINUTE), fc.nat(DAY), fc.nat(4000 * DAY));
  fc.assert(
    fc.property(sleep, sleep, (first, second) => {
      const { left } = simulate("stopwatch", {
        events: [[10, first], [20, "l"], [30, second], [40, "q"]],
      });
      const printed = left.match(/(?:\d+d )?\d\d:[\d:.]+/g)!;
      assertEquals(printed.length, 5, left);
      for (const length of printed) {
        const { mode, began } = appOf(["stopwatch", ...length.split(" ")], NOW);
        assertEquals(mode.partingLines("quit", began), [`Total  ${length}`]);
      }
    }),
    { ...RUNS, numRuns: 100 },
  );
});

Deno.test("from a fraction, the digits flip when the next second is full", () => {
  const { flips } = simulate("stopwatch 01:40:01.85", {
    events: [[1200, "q"]],
  });
  assertEquals(flips, ["0 01:40:01", "150 01:40:02", "1150 01:40:03"]);
});
