import { assertEquals } from "jsr:@std/assert@1.0.19";
import type { Script } from "../../dev/rig/scripted_world.ts";
import { simulate } from "../../dev/rig/simulate.ts";

Deno.test("when room runs out, days and Paused go last", () => {
  const events: Script["events"] = [[1500, " "], [2000, "q"]];
  for (
    const [line, columns, rows, running, paused] of [
      ["timer 73h", 11, 1, "3d 00:59:59", "3d 0h59m P…"],
      ["timer 73h", 10, 1, "3d 0h59m", "3d 0h59m"],
      ["timer 73h", 10, 4, "3d 0h59m", "3d 0h59m"],
      ["timer 73h", 4, 1, "3d", "3d"],
      ["timer 90m", 6, 1, "1h29m", "1h29m"],
      [
        "timer 25m -l Dissertation",
        20,
        1,
        "24:59 Dissertation",
        "24:59 Paused Disser…",
      ],
      ["timer 25m -l Dissertation", 12, 2, "24:59 Disse…", "24:59 Paused"],
      ["stopwatch -l Dissertation", 10, 1, "00:01 Dis…", "1s Paused"],
    ] as const
  ) {
    const { frames } = simulate(line, { events, window: [columns, rows] });
    const seen = [1000, 1500].map((time) =>
      frames.findLast(({ at }) => at <= time)!.lines.join()
    );
    assertEquals(seen, [running, paused]);
  }
});

Deno.test("tenths follow sleep, run into overtime, and go with the seconds", () => {
  const played = simulate("timer 1m --tenths --overtime", {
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
