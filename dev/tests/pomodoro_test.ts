/** The pomodoro, and steps that wait, in the scripted world. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import { MINUTE } from "../../cli/time/lengths.ts";
import { test } from "../rig/command.ts";
import { play } from "../rig/play.ts";
import { frameAt, textAt } from "../rig/simulate.ts";

test("a pomodoro runs four rounds, and its breaks are inverse with no colour too", async () => {
  const played = await play("pomodoro work=2s break=1s long=3s", {}, {
    NO_COLOR: "1",
  });
  const starts = [0, ...played.rings.slice(0, -1)].map((at) =>
    frameAt(played, at)
  );
  assertEquals(
    starts.map(({ at, lines, inverse }) => [at, lines[0], lines[2], inverse]),
    [
      [0, "00:02", "Work 1/4", false],
      [2000, "00:01", "Break 1/4", true],
      [3000, "00:02", "Work 2/4", false],
      [5000, "00:01", "Break 2/4", true],
      [6000, "00:02", "Work 3/4", false],
      [8000, "00:01", "Break 3/4", true],
      [9000, "00:02", "Work 4/4", false],
      [11_000, "00:03", "Long break 4/4", true],
    ],
  );
  assertEquals([played.code, played.left], [
    0,
    "Time's up at 10:00:14\n4 of 4 rounds done",
  ]);
});

test("a pomodoro pipes as steps do", async () => {
  const { code, writes } = await play("pomodoro", {
    piped: true,
    events: [[500, 116 * MINUTE], [1500, 20 * MINUTE]],
  });
  assertEquals([code, ...writes.map(({ text }) => text)], [
    0,
    "00:25:00 Work\n",
    "00:13:59 Long break\n",
    "00:00:00 Long break\n",
  ]);
});

test("with --wait a step rings, stands at its full length, and starts on a key", async () => {
  for (const key of [" ", "\r", "\n"]) {
    const played = await play("timer A=1.5 B=2.005 C=1 --wait --blink", {
      events: [[500, "\r"], [9000, key], [20_000, key]],
    });
    assertEquals([1500, 8999, 9005].map((at) => textAt(played, at)), [
      "00:03 | B, then C | Space to start",
      "00:03 | B, then C | Space to start",
      "00:02 | B, then C | Ends at 10:00:11",
    ]);
    assertEquals([frameAt(played, 1500).dim, frameAt(played, 9005).dim], [
      true,
      false,
    ]);
    assertEquals([played.rings, played.code], [[1500, 11_005, 21_000], 0]);
  }
});
