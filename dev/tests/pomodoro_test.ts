/** The pomodoro, and steps that wait, in the scripted world. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import { MINUTE } from "../../cli/time/lengths.ts";
import { test } from "../rig/command.ts";
import { frameAt, play, textAt } from "../rig/play.ts";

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

test("sleep lands a pomodoro in its step, and a clock set back does not", async () => {
  for (
    const [minutes, step, left, done] of [
      [10, "Work 1/9", "14:59", 0],
      [26, "Break 1/9", "03:59", 1],
      [131, "Work 5/9", "23:59", 4],
      [246, "Long break 8/9", "13:59", 8],
      [-90, "Work 1/9", "24:59", 0],
    ] as const
  ) {
    const played = await play("pomodoro --repeat 9", {
      events: [[500, minutes * MINUTE], [1500, "q"]],
    });
    assertEquals([played.code, played.left], [
      1,
      `Stopped, 00:${left} left of ${step}\n${done} of 9 rounds done`,
    ]);
  }
});

test("a pomodoro has a timer's keys and options", async () => {
  const played = await play(
    "pomodoro --repeat 1 --overtime --notify -l Essay",
    {
      events: [[100, "+"], [200, "p"], [300, "np"], [400, 6 * MINUTE], [
        2000,
        "q",
      ]],
    },
  );
  assertEquals([100, 200].map((at) => textAt(played, at)), [
    "26:00 | Essay | Work | Ends at 10:26:00",
    "26:00 | Essay | Work | Paused",
  ]);
  assertEquals(played.notifications, [
    "segclock: Essay: Break",
    "segclock: Essay: Time's up",
  ]);
  assertEquals([played.code, played.left.split("\n")[1]], [
    0,
    "1 of 1 round done",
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
  for (const key of [" ", "\r", "\n", "p"]) {
    const played = await play("timer A=1.5 B=2.005 C=1 --wait --blink", {
      events: [[500, "\r"], [9000, key], [20_000, key]],
    });
    assertEquals([1500, 8999, 9005].map((at) => textAt(played, at)), [
      "00:03 | B | Space to start",
      "00:03 | B | Space to start",
      "00:02 | B | Ends at 10:00:11",
    ]);
    assertEquals([frameAt(played, 1500).dim, frameAt(played, 9005).dim], [
      true,
      false,
    ]);
    assertEquals([played.rings, played.code], [[1500, 11_005, 21_000], 0]);
  }
});

test("sleep, before a step ends or while the next waits, takes nothing from it", async () => {
  const played = await play("pomodoro --wait", {
    events: [[500, 180 * MINUTE], [2000, 60 * MINUTE], [3000, -7 * MINUTE], [
      4000,
      " ",
    ], [5500, "q"]],
  });
  assertEquals(textAt(played, 3999), "05:00 | Break 1/4 | Space to start");
  assertEquals([played.bells, played.code, played.left], [
    1,
    1,
    "Stopped, 00:04:59 left of Break 1/4\n1 of 4 rounds done",
  ]);
});

test("a step that waits can be lengthened, shortened, skipped and restarted", async () => {
  const played = await play("timer A=1 B=3m C=2m --wait", {
    events: [
      [2000, "+"],
      [4000, "--"],
      [6000, "n"],
      [8000, "r"],
      [9500, "n "],
      [10_600, "q"],
    ],
  });
  assertEquals(
    [3900, 5900, 7900, 8000, 9400, 10_500].map((at) => textAt(played, at)),
    [
      "04:00 | B | Space to start",
      "02:00 | B | Space to start",
      "02:00 | C | Space to start",
      "00:01 | A | Ends at 10:00:09",
      "03:00 | B | Space to start",
      "01:59 | C | Ends at 10:02:09",
    ],
  );
});
